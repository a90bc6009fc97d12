import type { Member } from '../classfile/class-file';
import { binaryName } from '../classfile/names';
import { NO_ITEMS } from '../classfile/short-lists';
import { malformed, NotNullError } from '../errors';
import type { DeclaredClass } from './declared-class';

// What stands around a nested class in the source.

export const MAX_ENCLOSING_CLASSES = 128;

export interface Enclosure {
  readonly owner: DeclaredClass;
  /** The method in whose source a local or anonymous class stands. */
  readonly member: Member | undefined;
  /** The name of that method, where the class around does not have it. */
  readonly lostMethod: string | undefined;
  /** How many classes are around the nested one. */
  readonly depth: number;
}

/** The class around a nested one could not be found. That is no fault in any file. */
export class MissingOuterClass extends NotNullError {
  constructor(name: string | undefined) {
    super(
      'class-file',
      `the enclosing class ${name === undefined ? 'is not recorded' : `${binaryName(name)} was not found`}`,
    );
  }
}

/** Undefined for a top-level class, and where `enclosureProblem` says why it is not known. */
export function enclosureOf(owner: DeclaredClass): Enclosure | undefined {
  const found = remembered(owner, NO_ITEMS);
  return found instanceof NotNullError ? undefined : found;
}

export function enclosureProblem(owner: DeclaredClass): NotNullError | undefined {
  const found = remembered(owner, NO_ITEMS);
  return found instanceof NotNullError ? found : undefined;
}

function enclosureSlot(): { found?: Enclosure | NotNullError } {
  return {};
}

/** @param nested the classes inside this one that are asking, innermost first */
function remembered(owner: DeclaredClass, nested: readonly string[]): Enclosure | NotNullError | undefined {
  try {
    return owner.nesting && (owner.once(enclosureSlot).found ??= findEnclosure(owner, nested));
  } catch (error) {
    if (!(error instanceof NotNullError)) throw error;
    return (owner.once(enclosureSlot).found = error);
  }
}

function findEnclosure(inner: DeclaredClass, nested: readonly string[]): Enclosure {
  const name = inner.nesting?.outer;
  const chain = [...nested, inner.file.name];
  if (name !== undefined && chain.includes(name))
    throw malformed(`class ${binaryName(name)} encloses itself`);
  if (chain.length > MAX_ENCLOSING_CLASSES) throw tooDeep();
  const owner = name === undefined ? undefined : inner.root.finder.findOuter(name, inner.file.name);
  if (owner === undefined) throw new MissingOuterClass(name);

  const further = remembered(owner, chain);
  const depth = further === undefined || further instanceof NotNullError ? 1 : further.depth + 1;
  if (depth > MAX_ENCLOSING_CLASSES) throw tooDeep();
  const method = inner.nesting?.method;
  if (method === undefined) return { owner, member: undefined, lostMethod: undefined, depth };
  // javac records a local class's constructor without the parameters that it added, and ecj names lambda bodies.
  const namesakes = owner.file.membersNamed(method.name);
  const member =
    owner.file.findMember(method.name, method.descriptor) ??
    (namesakes.length === 1 ? namesakes[0] : undefined);
  return {
    owner,
    member: member && owner.writtenIn(member),
    lostMethod: member ? undefined : method.name,
    depth,
  };
}

function tooDeep(): NotNullError {
  return malformed(`classes are nested more than ${MAX_ENCLOSING_CLASSES} deep`);
}
