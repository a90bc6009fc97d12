import type { Settings } from '../settings/settings';
import type { Contents } from '../verdicts/elements';
import { walkKey } from './element-walkers';
import type { Site } from './sites';

/**
 * Sites that share helpers. A site's number fits a byte, which keeps every check short: those that
 * throw the argument exception count up from 0, the others down from -1.
 */
export interface Bank {
  readonly index: number;
  readonly argumentException: string;
  readonly stateException: string;
  /** What its checks look into; undefined when they test the value itself. */
  readonly contents: Contents | undefined;
  /** The sites that checks use. */
  readonly argumentSites: Site[];
  readonly stateSites: Site[];
  /** The sites of each kind that have a place here, used or not, and the characters in their messages. */
  readonly reserved: { argument: number; state: number; characters: number };
  needsInstanceHelper: boolean;
  needsStaticHelper: boolean;
  /** Pool indexes, once the helpers are linked. */
  helpers: { readonly instance: number; readonly static: number; readonly fail: number };
}

export const NO_HELPERS: Bank['helpers'] = { instance: 0, static: 0, fail: 0 };

export interface Numbered {
  readonly bank: Bank;
  readonly number: number;
}

interface BankEntry {
  readonly bank: Bank;
  number: number | undefined;
}

const SITES_PER_KIND = 128;
/** At three bytes a character, with room for the formats, this keeps a table within one string constant. */
const MAX_CHARACTERS = 19_000;

/** Whether no check uses the bank. */
export function isIdle({ argumentSites, stateSites }: Bank): boolean {
  return argumentSites.length + stateSites.length === 0;
}

/** The used sites from 0 up, and then the others, ending with site -1. */
export function sitesInOrder({ argumentSites, stateSites }: Bank): Site[] {
  return argumentSites.concat(stateSites.toReversed());
}

export class Banks {
  readonly all: Bank[] = [];
  /** The bank that takes further sites: under '' the plain ones, else by custom exception or kind of contents. */
  private readonly open = new Map<string, Bank>();
  /** By the site's serial. */
  private readonly entries: (BankEntry | undefined)[] = [];

  constructor(private readonly settings: Settings) {}

  /** Gives a site its bank. It costs the class no bytes until `number` is asked for it. */
  reserve(site: Site): Bank {
    return this.entryOf(site).bank;
  }

  number(site: Site): Numbered {
    const entry = this.entryOf(site);
    const { bank } = entry;
    entry.number ??=
      site.kind === 'argument' ? bank.argumentSites.push(site) - 1 : -bank.stateSites.push(site);
    return { bank, number: entry.number };
  }

  private entryOf(site: Site): BankEntry {
    return (this.entries[site.serial] ??= { bank: this.bankWithRoom(site), number: undefined });
  }

  private bankWithRoom({ kind, message, exception, subject: { contents } }: Site): Bank {
    const key = contents ? walkKey(contents) : (exception ?? '');
    let characters = 0;
    for (let i = 0; i < message.length; i++) characters += message[i].length;
    let bank = this.open.get(key);
    if (
      bank === undefined ||
      bank.reserved[kind] === SITES_PER_KIND ||
      bank.reserved.characters + characters > MAX_CHARACTERS
    ) {
      bank = {
        index: this.all.length,
        argumentException: exception ?? this.settings.argumentException,
        stateException: exception ?? this.settings.returnException,
        contents,
        argumentSites: [],
        stateSites: [],
        reserved: { argument: 0, state: 0, characters: 0 },
        needsInstanceHelper: false,
        needsStaticHelper: false,
        helpers: NO_HELPERS,
      };
      this.all.push(bank);
      this.open.set(key, bank);
    }
    bank.reserved[kind]++;
    bank.reserved.characters += characters;
    return bank;
  }
}
