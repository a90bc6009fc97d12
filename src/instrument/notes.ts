import { createHash } from 'node:crypto';
import type { ClassFile, Member } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import { simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import { ownCheckOf, testAndLine } from '../flow/own-checks';
import { positionClass, positionName } from '../model/position-name';
import { sourcePathOf } from '../model/source-file';
import { printable } from '../printable';
import type { Contents } from '../verdicts/elements';
import { nullableAnnotationFor } from '../verdicts/nullable-spelling';
import type { Verdict } from '../verdicts/verdict';
import type { Message } from './messages';
import type { Subject } from './subject';

// What `--on-null record` writes about a position, as far as it is known before the program runs.
// Users store notes: docs/formats.md specifies them.

const READABLE_LENGTH = 15;
const DIGEST_LENGTH = 32;
/** The most characters in a note's name, without its extension. */
export const NOTE_NAME_LENGTH = READABLE_LENGTH + 1 + DIGEST_LENGTH;

export interface Note {
  /** Short and in lower case, so that every file system can hold it and tell it from the others. */
  readonly name: string;
  /** Every line above the stack. */
  readonly text: Message;
}

export function noteOf({ place, owner, member, position, name, contents }: Subject): Note {
  const { file } = owner;
  const fullName = positionName(owner, member, position.index, contents !== undefined);
  const className = positionClass(owner);
  const readable = simpleName(file.name)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .slice(0, READABLE_LENGTH);

  const verdict = contents ? nonNullWithin(contents) : position.verdict;
  const code = codeOf(file, member);
  const line = code && lineAt(code, 0);
  const own = code && place === 'parameter' && !contents ? ownCheckOf(owner, code, position.slot) : undefined;
  const isInMethod = place === 'parameter' || place === 'return';
  return {
    name: `${readable || 'class'}-${noteDigest(fullName)}`,
    text: [
      `notnull-note 1\nposition ${className}`,
      fullName.slice(className.length),
      `\n${entry('check', place)}`,
      entry('name', name),
      entry('reason', verdict.reason) +
        entry('nullable', nullableAnnotationFor(owner, member, verdict)) +
        entry('generated', verdict.declared && 'true') +
        entry('source', sourcePathOf(file)),
      entry('line', line?.toString()) +
        entry('bridge', isInMethod ? bridgeLine(file, member)?.toString() : undefined) +
        entry('own', own && testAndLine(own)),
    ],
  };
}

/** The end of a note's name. A class holds this text if one of its checks records the position. */
export function noteDigest(position: string): string {
  return createHash('sha256').update(position).digest('hex').slice(0, DIGEST_LENGTH);
}

/** A compiler gives all of a class's bridges one line. */
function bridgeLine(file: ClassFile, method: Member): number | undefined {
  const bridge = file.methods.find(
    (other) => (other.access & Access.BRIDGE) !== 0 && file.nameOf(other) === file.nameOf(method),
  );
  const code = bridge && codeOf(file, bridge);
  return code && lineAt(code, 0);
}

function entry(key: string, value: string | undefined): string {
  return value === undefined ? '' : `${key} ${printable(value)}\n`;
}

/** Contents get a check only when they, or something inside them, are non-null. */
function nonNullWithin({ verdict, inner }: Contents): Verdict {
  return verdict.nullness === 'non-null' ? verdict : nonNullWithin(inner[0]);
}
