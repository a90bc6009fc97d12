import type { Message } from './messages';

/**
 * All the messages of one bank in one string constant, which the JVM does not even intern until a
 * check fails. Split at the separator, it gives the phrases, the formats of the argument sites
 * from 0 up, and those of the other sites, ending with site -1. A format's arguments are the phrases.
 */
export interface MessageTable {
  readonly text: string;
  readonly separator: string;
  readonly phraseCount: number;
}

export function messageTable(
  argumentSites: readonly Message[],
  stateSites: readonly Message[],
): MessageTable {
  const phrases: string[] = [];
  const formats: string[] = [];
  for (let i = 0; i < argumentSites.length; i++) formats.push(formatOf(argumentSites[i], phrases));
  for (let i = stateSites.length - 1; i >= 0; i--) formats.push(formatOf(stateSites[i], phrases));

  const parts = phrases.concat(formats);
  const all = parts.join('');
  // Control and private-use characters mean nothing in a regular expression.
  let separator = '\n';
  for (let code = 0xe000; all.includes(separator); code++) separator = String.fromCharCode(code);
  return { text: parts.join(separator), separator, phraseCount: phrases.length };
}

function formatOf(message: Message, phrases: string[]): string {
  let format = '';
  for (let i = 0, next = 0; i < message.length; i += 2) {
    let index = phrases.indexOf(message[i]);
    if (index < 0) index = phrases.push(message[i]) - 1;
    // A plain %s takes the next argument in order, and is shorter.
    format += index === next ? '%s' : `%${index + 1}$s`;
    if (index === next) next++;
    if (i + 1 < message.length)
      format += message[i + 1].includes('%') ? message[i + 1].replaceAll('%', '%%') : message[i + 1];
  }
  return format;
}
