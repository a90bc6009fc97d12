// A class that a weaver has rewritten after us keeps the checks that it had, and its bytes no longer show
// whether those are the right ones. So a file in the build's folder remembers which settings they came from.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { binaryName } from '../classfile/names';
import { count } from '../cli/output';
import type { CommandOptions } from '../config/options';
import { NotNullError } from '../errors';
import { ioError } from '../files/io-errors';
import { readText } from '../files/text-file';
import { isArmed } from '../instrument/disarm';
import { readOriginal } from '../instrument/original';
import { HELPER_PREFIX } from '../model/helper-prefix';
import type { Settings } from '../settings/settings';
import type { LoadedClass } from '../workspace/class-store';
import { PLUGIN_OPTIONS } from './plugin-options';
import type { Request } from './protocol';
import { classFilesOf } from './request-inputs';

interface Checks {
  /** The digest of the settings that they came from. */
  readonly settings: string;
  /** Whether the class was ever seen with a check that does something. */
  readonly armed: boolean;
}

interface History {
  /** Those of the last run, and so of each class that has been woven since. */
  readonly settings: string;
  readonly woven: Readonly<Record<string, Checks | undefined>>;
}

/** These differ between builds that make the same checks, or count in another way. */
const NOT_IN_DIGEST = new Set(
  'classpath sources generated records known onNull instrument strict allowMissing'.split(' '),
);
/** Only the helper that records reads this variable. */
const SIGN_OF_RECORDING = 'NOTNULL_RECORDS';

/** The classes of one run that another tool has rewritten since they got their checks. */
export class WovenClasses {
  private readonly seen = new Map<string, { armed: boolean; records: boolean }>();

  constructor(private readonly settings: Settings) {}

  observe({ rewritten, owner: { file } }: LoadedClass): void {
    if (!rewritten) return;
    const armed = isArmed(file);
    this.seen.set(file.name, { armed, records: armed && file.bytes.includes(SIGN_OF_RECORDING) });
  }

  /** Brings the history up to date, and says why the classes must not be packaged, if so. */
  settle(path: string | undefined, options: CommandOptions): string | undefined {
    const { enabled, onNull } = this.settings;
    const before = path === undefined ? undefined : readHistory(path);
    // A run with the checks off makes none.
    const now = enabled ? digest(options, this.settings) : (before?.settings ?? '');
    const woven: Record<string, Checks> = {};
    const stale: string[] = [];
    const recording: string[] = [];
    for (const [name, { armed, records }] of this.seen) {
      const had = before?.woven[name] ?? { settings: before?.settings || now, armed };
      woven[name] = { settings: had.settings || now, armed: had.armed || armed };
      if (records && onNull.kind !== 'record') recording.push(name);
      else if (woven[name].settings !== now || (had.armed && !armed)) stale.push(name);
    }
    if (path !== undefined) writeHistory(path, { settings: now, woven });
    if (!enabled) return undefined;
    if (recording.length > 0) return refusal(recording, 'still record nulls and never throw');
    return stale.length > 0 ? refusal(stale, 'are those of other settings') : undefined;
  }
}

function refusal([first, ...others]: readonly string[], fault: string): string {
  const more = others.length === 0 ? '' : ` and ${count(others.length, 'other class', 'other classes')}`;
  return (
    `notnull: the checks in ${binaryName(first)}${more} ${fault}. They cannot be changed, because another ` +
    'tool rewrote the class files after they were added. Clean, and then build again'
  );
}

function digest(options: CommandOptions, { onNull, known }: Settings): string {
  const shaping = Object.entries(options)
    .filter(([key, value]) => value && PLUGIN_OPTIONS[key].shapesClasses && !NOT_IN_DIGEST.has(key))
    .map(([key, value]) => JSON.stringify([key, [value].flat()]));
  const text = known.path !== undefined && existsSync(known.path) ? readText(known.path) : '';
  const entries = text.split(/[\r\n]+/).map((line) => line.replace(/(^|\s)#.*/, '').trim());
  const folder = onNull.kind === 'record' && options.records;
  const facts = [onNull, folder, shaping.sort(), entries.filter(Boolean).sort()];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex');
}

/** Without a history, as after a build by an earlier release, a class is given the benefit of the doubt. */
function readHistory(path: string): History | undefined {
  try {
    const history = JSON.parse(readFileSync(path, 'utf8')) as History;
    return history.woven ? history : undefined;
  } catch {
    return undefined;
  }
}

function writeHistory(path: string, history: History): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(history));
  } catch (error) {
    throw ioError(`write ${path}`, error);
  }
}

/**
 * Whether a tool has renamed the helpers, whose prefix then survives only as a string in their code. Such classes
 * look unchecked, but may have lost their nullable annotations, so new checks could be wrong.
 */
export function isObfuscated(request: Request): boolean {
  return classFilesOf(request).some((path) => {
    try {
      const { file, rewritten } = readOriginal(readFileSync(path));
      return !rewritten && file.bytes.includes(HELPER_PREFIX);
    } catch (error) {
      // The run that follows reports a file that is damaged or cannot be read.
      if (ioError('read it', error) instanceof NotNullError) return false;
      throw error;
    }
  });
}
