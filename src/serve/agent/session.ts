import { count } from '../../cli/output';
import { type Diagnostic, diagnosticOf } from '../../diagnostics';
import { NotNullError } from '../../errors';
import { shown } from '../../files/paths';
import { HELPER_PREFIX } from '../../model/helper-prefix';
import { printable } from '../../printable';
import { describe } from '../../workspace/class-store';
import type { CheckedRoot } from './checked-root';
import { jarPathOf, placeAtUrl } from './place';
import type { Message, ReplyKind, Start } from './protocol';
import { Roots } from './roots';

/** The process's side of the talk with one JVM. */
export class Session {
  private roots!: Roots;
  /** By the number that the JVM knows them by. */
  private readonly opened: (readonly CheckedRoot[])[] = [];
  /** Class loaders that search the same places share a number. */
  private readonly numbers = new Map<string, number>();
  private latest: { readonly root: CheckedRoot; readonly path: string } | undefined = undefined;
  private reply: Buffer[] = [];

  answer([kind, ...parts]: Message): Message {
    this.reply = [];
    this.latest = undefined;
    try {
      const request = kind.toString();
      if (request === 'start') this.start(JSON.parse(parts[0].toString()) as Start);
      else if (request === 'open') this.open(parts.map(String));
      else this.check(this.opened[Number(parts[0].toString())], parts[1].toString(), parts[2], parts.at(3));
    } catch (error) {
      this.send('stop', `notnull: error: ${printable(diagnosticOf(error, false).message)}`);
    }
    return this.reply;
  }

  /** For the time between an answer and the next request. */
  workAhead(): void {
    this.latest?.root.workAhead(this.latest.path);
  }

  private start(start: Start): void {
    this.roots = new Roots(start, (warning) => this.warn(warning));
  }

  private open([url, seesClasspath, ...urls]: readonly string[]): void {
    const place = placeAtUrl(url);
    if (place === undefined) return;
    const key = JSON.stringify([place, seesClasspath, urls]);
    let number = this.numbers.get(key);
    if (number !== undefined) {
      // A new loader for the same places is how a framework restarts an application that was compiled again.
      for (const root of this.opened[number]) root.forgetFiles();
    } else {
      try {
        const roots = this.roots.open(place, { seesClasspath: seesClasspath === 'true', urls });
        for (const message of roots.flatMap(({ warnings }) => warnings)) this.warn({ message });
        this.numbers.set(key, (number = this.opened.push(roots) - 1));
      } catch (error) {
        return this.warnOfFailure(shown(jarPathOf(place)), error, 'its classes load as they are', false);
      }
    }
    if (this.opened[number].length > 0) this.send('root', String(number));
  }

  private check(
    roots: readonly CheckedRoot[],
    name: string,
    given: Buffer,
    running: Buffer | undefined,
  ): void {
    for (const root of roots) {
      const { location, settings } = root;
      let path: string | undefined;
      const file = (): string => describe({ ...location, path: path ?? location.path });
      try {
        path = root.pathOf(name);
        if (path === undefined) continue;
        const { bytes, checks, warnings } = running ? root.swap(given, running) : root.load(path, given);
        this.latest = { root, path };
        for (const message of warnings) this.warn({ file: file(), message });
        if (settings.verbose && checks > 0)
          this.send('say', printable(`notnull: ${file()}: ${count(checks, 'check')}`));
        if (!bytes.equals(given) || bytes.includes(HELPER_PREFIX)) this.send('class', bytes);
      } catch (error) {
        this.warnOfFailure(file(), error, 'it loads as it is', settings.verbose);
      }
      return;
    }
  }

  /** One class's failure must not stop the JVM, even when the fault is ours. */
  private warnOfFailure(file: string, error: unknown, consequence: string, verbose: boolean): void {
    if (error instanceof NotNullError && error.code === 'settings') throw error;
    const { message, stack } = diagnosticOf(error, verbose);
    this.warn({ file, message: `${consequence}: ${message}`, stack });
  }

  private warn({ file, message, stack = [] }: Diagnostic): void {
    const line = printable(`notnull: warning: ${file === undefined ? '' : `${file}: `}${message}`);
    this.send('say', [line, ...stack].join('\n'));
  }

  private send(kind: ReplyKind, contents: string | Buffer): void {
    this.reply.push(Buffer.from(kind), typeof contents === 'string' ? Buffer.from(contents) : contents);
  }
}
