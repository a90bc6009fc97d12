import { isStatic, type Member } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import { Access, Op } from '../classfile/tables';
import type { Declaration, DeclaredClass } from './declared-class';

// Finds the declaration that a call or a field access means, as the JVM does (JVMS 5.4.3.2 to 5.4.3.4).

export type Resolution =
  /** There are several where unrelated interfaces declare the method, and the JVM may choose any. */
  | { readonly kind: 'found'; readonly declarations: readonly [Declaration, ...Declaration[]] }
  /** The search led into the JDK, whose classes are not at hand and have no annotations. */
  | { readonly kind: 'jdk' }
  /** This class was not found, or lacks the member. */
  | { readonly kind: 'missing'; readonly className: string };

const JDK_PACKAGES = new RegExp(
  '^(\\[|java/|jdk/|sun/|com/sun/(jdi|management|net|nio|security|source|tools)/|org/(w3c/dom|xml/sax|ietf/jgss)/|' +
    'javax/(accessibility|annotation/processing|crypto|imageio|lang/model|management|naming|net|print|rmi|script|' +
    'security|smartcardio|sound|sql|swing|tools|transaction/xa|xml)/)',
);

const OBJECT_METHODS = [
  'clone',
  'equals',
  'finalize',
  'getClass',
  'hashCode',
  'notify',
  'notifyAll',
  'toString',
  'wait',
];
/** The methods of the JDK's classes that the language itself puts above others. The search can go past these. */
const ROOT_METHODS = new Map([
  ['java/lang/Object', OBJECT_METHODS],
  ['java/lang/Record', OBJECT_METHODS],
  [
    'java/lang/Enum',
    [...OBJECT_METHODS, 'compareTo', 'describeConstable', 'getDeclaringClass', 'name', 'ordinal', 'valueOf'],
  ],
]);

const IN_JDK: Resolution = { kind: 'jdk' };

function notFound(className: string): Resolution {
  return JDK_PACKAGES.test(className) ? IN_JDK : { kind: 'missing', className };
}

function found(owner: DeclaredClass, member: Member): Resolution {
  return { kind: 'found', declarations: [{ owner, member }] };
}

/** Undefined where there is none, or several. */
export function onlyDeclaration(resolution: Resolution): Declaration | undefined {
  return resolution.kind === 'found' && resolution.declarations.length === 1
    ? resolution.declarations[0]
    : undefined;
}

/** Every class calls into the JDK, so each root remembers what it has searched for in vain. */
function absentClasses(): Set<string> {
  return new Set();
}

function find(from: DeclaredClass, name: string): DeclaredClass | undefined {
  if (name === from.file.name) return from;
  const names = from.root.once(absentClasses);
  const declared = names.has(name) ? undefined : from.root.finder.find(name);
  if (declared === undefined) names.add(name);
  return declared;
}

export function resolveMethod(from: DeclaredClass, reference: MemberRef): Resolution {
  const { name, descriptor } = reference;
  const classes: DeclaredClass[] = [];
  for (let className: string | undefined = reference.owner; className !== undefined;) {
    const owner = find(from, className);
    if (owner === undefined) {
      if (ROOT_METHODS.get(className)?.includes(name) ?? true) return notFound(className);
      break;
    }
    const member = owner.file.findMember(name, descriptor);
    if (member) return found(owner, member);
    if (classes.some(({ file }) => file.name === className)) break;
    classes.push(owner);
    className = owner.file.superName;
  }
  return resolveInInterfaces(from, classes, reference);
}

function resolveInInterfaces(
  from: DeclaredClass,
  classes: readonly DeclaredClass[],
  reference: MemberRef,
): Resolution {
  const candidates: Declaration[] = [];
  const names = new Set(classes.flatMap(({ file }) => file.interfaces));
  let reachesJdk = false;
  for (const name of names) {
    const owner = find(from, name);
    // Any other interface that is missing might declare the method anew, with other annotations.
    if (owner === undefined && !JDK_PACKAGES.test(name)) return notFound(name);
    reachesJdk ||= owner === undefined;
    const member = owner?.file.findMember(reference.name, reference.descriptor);
    if (owner && member && !isStatic(member) && (member.access & Access.PRIVATE) === 0)
      candidates.push({ owner, member });
    else for (const above of owner?.file.interfaces ?? []) names.add(above);
  }

  const overridden = interfacesAbove(from, candidates);
  const specific = candidates.filter(({ owner }) => !overridden.has(owner.file.name));
  const concrete = specific.filter(({ member }) => (member.access & Access.ABSTRACT) === 0);
  const [first, ...others] = concrete.length === 1 ? concrete : specific;
  if (first) return { kind: 'found', declarations: [first, ...others] };
  return reachesJdk ? IN_JDK : notFound(reference.owner);
}

function interfacesAbove(from: DeclaredClass, declarations: readonly Declaration[]): Set<string> {
  if (declarations.length < 2) return new Set();
  const names = new Set(declarations.flatMap(({ owner }) => owner.file.interfaces));
  for (const name of names) for (const above of find(from, name)?.file.interfaces ?? []) names.add(above);
  return names;
}

/**
 * The class itself, then its interfaces, then its superclass.
 * @param op the instruction. An interface's fields are static and final, so only `getstatic` can reach one from outside.
 */
export function resolveField(from: DeclaredClass, reference: MemberRef, op: number): Resolution {
  const seen = new Set<string>();
  let reachesJdk = false;
  for (const pending = [reference.owner]; pending.length > 0;) {
    const className = pending.pop() as string;
    if (seen.has(className)) continue;
    seen.add(className);
    const owner = find(from, className);
    if (owner === undefined) {
      if (!JDK_PACKAGES.test(className)) return notFound(className);
      reachesJdk ||= !ROOT_METHODS.has(className);
      continue;
    }
    const member = owner.file.findMember(reference.name, reference.descriptor);
    if (member) return found(owner, member);
    const { superName, interfaces } = owner.file;
    pending.push(
      ...(superName === undefined ? [] : [superName]),
      ...(op === Op.GETSTATIC ? interfaces.reverse() : []),
    );
  }
  return reachesJdk ? IN_JDK : notFound(reference.owner);
}
