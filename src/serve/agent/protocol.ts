// What the Java agent and its process say to each other. plugins/README.md has an example.
import type { GivenSetting, Request } from '../protocol';

/** The JSON of a `start` request. */
export interface Start extends Pick<Request, 'environment'> {
  /** The agent's argument, as the setting `config`, and the JVM's `notnull.*` properties. */
  readonly settings: readonly GivenSetting[];
  /** The JVM's module path and class path. */
  readonly classpath: readonly string[];
  /** The JVM's feature release, which chooses among the versions in a multi-release jar. */
  readonly release: string;
  /** The file in which a build plugin has listed the folders to check, each with its settings. */
  readonly build?: string;
}

/** A request, or a reply: any number of parts, each of them text or the bytes of a class. */
export type Message = readonly Buffer[];

/**
 * A request's first part is its kind:
 * - `start`, JSON: the first request.
 * - `open`, URL, `true` or `false`, URL...: a class loader has a class from that place. It may see the JVM's class
 *   path, and it has these places besides.
 * - `load`, root, class name, bytes: a class is being loaded.
 * - `swap`, root, class name, bytes, bytes: the first bytes are to replace the second, which the JVM is running.
 *
 * A reply's parts come in pairs, of which the first is one of these:
 * - `say`: a line for standard error.
 * - `stop`: the settings are wrong, and this is why.
 * - `root`: the place's classes may need checks, and this stands for it in later requests.
 * - `class`: the bytes to load. They are sent whenever they hold checks, even if they are those of the request.
 */
export type ReplyKind = 'say' | 'stop' | 'root' | 'class';

const LENGTH_BYTES = 4;

/** The message's length, and then each part behind its own length. */
export function encodeMessage(parts: Message): Buffer {
  const size = parts.reduce((sum, part) => sum + LENGTH_BYTES + part.length, 0);
  const bytes = Buffer.allocUnsafe(LENGTH_BYTES + size);
  let at = bytes.writeUInt32BE(size);
  for (const part of parts) {
    at = bytes.writeUInt32BE(part.length, at);
    at += part.copy(bytes, at);
  }
  return bytes;
}

/** @param read gives exactly that many bytes, or at the end of the input, undefined */
export function readMessage(read: (length: number) => Buffer | undefined): Message | undefined {
  const header = read(LENGTH_BYTES);
  const body = header && read(header.readUInt32BE());
  if (body === undefined) return undefined;
  const parts: Buffer[] = [];
  for (let at = 0; at < body.length;) {
    const start = at + LENGTH_BYTES;
    at = start + body.readUInt32BE(at);
    parts.push(body.subarray(start, at));
  }
  return parts;
}
