import { type Annotation, declarationAnnotations, NO_ANNOTATIONS } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { binaryName, packageOf } from '../classfile/names';
import { NO_ITEMS } from '../classfile/short-lists';
import { malformed, NotNullError } from '../errors';
import type { DeclaredClass } from './declared-class';
import { type Origin, ownClassOrigin, ownMemberOrigin } from './origin';
import { blockedScope, defaultRules, nest, NO_SCOPE, type Scope, scopeOf } from './scope';
import { hasLostItsSignature, LOST_SIGNATURE } from './shrinkers';

export const MAX_ENCLOSING_CLASSES = 128;

/** A class or a member as a place in the source: what encloses it, and which defaults hold in it. */
export interface SourceContext {
  readonly owner: DeclaredClass;
  readonly member: Member | undefined;
  readonly parent: SourceContext | undefined;
  /** How many classes are around the owner. */
  readonly depth: number;
  readonly annotations: readonly Annotation[];
  /** What annotations say, here and all around. Nested classes inherit this. */
  readonly written: Scope;
  /** The same, with the settings for this class applied. */
  readonly scope: Scope;
  /** Set when a tool wrote this, or something that encloses it. */
  readonly origin: Origin | undefined;
  /** Set when an enclosing class or the package could not be read, which leaves the scope unknown. */
  readonly unknown: NotNullError | undefined;
  /** Set where unknown type variables may shadow those further out. */
  readonly hidesVariables: boolean;
}

const EXCLUDED = blockedScope('--exclude');

function contextSlot(): { context?: SourceContext } {
  return {};
}

/** @param nested the classes inside this one that are asking, innermost first */
export function contextOf(owner: DeclaredClass, nested: readonly string[] = NO_ITEMS): SourceContext {
  return (owner.once(contextSlot).context ??= classContext(owner, nested));
}

function classContext(owner: DeclaredClass, nested: readonly string[]): SourceContext {
  const { root, file } = owner;
  let parent: SourceContext | undefined;
  let unknown: NotNullError | undefined;
  let outside = NO_SCOPE;
  try {
    if (owner.nesting) parent = enclosingContext(owner, nested);
    unknown = parent?.unknown;
    if (root.settings.preset.scopes === 'all')
      outside = parent?.written ?? root.packageScope(packageOf(file.name));
  } catch (error) {
    if (!(error instanceof NotNullError)) throw error;
    // A preset that knows no enclosing scopes loses nothing.
    if (root.settings.preset.scopes === 'all') outside = blockedScope((unknown = error).message);
  }

  const origin = newOrigin(ownClassOrigin(owner), parent);
  if (origin) outside = blockedScope(origin.evidence);

  const rules = defaultRules(owner.annotations, root.vocabulary);
  const own = rules.length === 0 ? NO_SCOPE : scopeOf(rules, `class ${owner.name}`);
  const written = hasLostItsSignature(file, file) ? LOST_SIGNATURE : nest(outside, own);
  const scope = owner.isExcluded ? nest(EXCLUDED, own) : root.withSettings(file.name, written);
  return {
    owner,
    member: undefined,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    annotations: owner.annotations,
    written,
    scope,
    origin: origin ?? parent?.origin,
    unknown,
    hidesVariables: false,
  };
}

/** Where a tool's work starts, the defaults from outside end. Inside its own class, they are the generator's. */
function newOrigin(own: Origin | undefined, parent: SourceContext | undefined): Origin | undefined {
  return own && (own.isGuest || parent?.origin === undefined) ? own : undefined;
}

/** Whether a tool wrote a class or a member, and how that shows. A lambda goes with the method that holds it. */
export function originOf(owner: DeclaredClass, member?: Member): Origin | undefined {
  const context = contextOf(owner);
  if (member === undefined) return context.origin;
  return memberContext(context, owner.writtenIn(member) ?? member).origin;
}

/** The class around a nested one could not be found. That is no fault in any file. */
class MissingOuterClass extends NotNullError {
  constructor(name: string | undefined) {
    super(
      'class-file',
      `the enclosing class ${name === undefined ? 'is not recorded' : `${binaryName(name)} was not found`}`,
    );
  }
}

function enclosingContext(inner: DeclaredClass, nested: readonly string[]): SourceContext {
  const name = inner.nesting?.outer;
  const chain = [...nested, inner.file.name];
  if (name !== undefined && chain.includes(name))
    throw malformed(`class ${binaryName(name)} encloses itself`);
  if (chain.length > MAX_ENCLOSING_CLASSES) throw tooDeep();
  const outer = name === undefined ? undefined : inner.root.finder.find(name);
  if (outer === undefined) throw new MissingOuterClass(name);

  const context = contextOf(outer, chain);
  if (context.depth >= MAX_ENCLOSING_CLASSES) throw tooDeep();
  const method = inner.nesting?.method;
  if (method === undefined) return context;
  const named = outer.file.findMember(method.name, method.descriptor);
  // javac records a local class's constructor without the parameters that it added, and ecj names lambda bodies.
  const member = named ?? onlyOne(outer.file.membersNamed(method.name));
  if (member === undefined) {
    // Its type variables are out of reach. Its scope matters only if some method there has one.
    const blocked = blockedScope(`the enclosing method ${method.name} was not found`);
    return { ...context, written: hasMethodScopes(outer) ? blocked : context.written, hidesVariables: true };
  }
  const source = outer.writtenIn(member);
  return source ? memberContext(context, source) : context;
}

function tooDeep(): NotNullError {
  return malformed(`classes are nested more than ${MAX_ENCLOSING_CLASSES} deep`);
}

function onlyOne<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function hasMethodScopes({ file, root }: DeclaredClass): boolean {
  return file.methods.some(
    (method) => defaultRules(declarationAnnotations(file, method), root.vocabulary).length > 0,
  );
}

export function memberContext(parent: SourceContext, member: Member): SourceContext {
  const { owner } = parent;
  const annotations = declarationAnnotations(owner.file, member);
  const own =
    annotations === NO_ANNOTATIONS ? NO_SCOPE : ownScope(owner, annotations, owner.file.nameOf(member));
  const origin = newOrigin(ownMemberOrigin(owner, member, annotations), parent);
  const blocked = origin && blockedScope(origin.evidence);
  const written = nest(blocked ?? parent.written, own);
  const scope = nest(blocked ?? parent.scope, own);
  return {
    owner,
    member,
    parent,
    depth: parent.depth,
    annotations,
    written,
    scope,
    origin: origin ?? parent.origin,
    unknown: parent.unknown,
    hidesVariables: false,
  };
}

/** The scope that annotations on a member or a parameter set. */
export function ownScope(
  { root }: DeclaredClass,
  annotations: readonly Annotation[],
  element: string,
): Scope {
  if (root.settings.preset.scopes !== 'all') return NO_SCOPE;
  return scopeOf(
    defaultRules(annotations, root.vocabulary),
    element === '<init>' ? 'the constructor' : element,
  );
}

/** Warns when a class's scope is unknown, unless no default could have reached it from its package or the settings. */
export function warnOfUnknownScope(owner: DeclaredClass): void {
  const { unknown, origin } = contextOf(owner);
  if (unknown === undefined || origin !== undefined) return;
  if (unknown instanceof MissingOuterClass) {
    const { root, file } = owner;
    const around = root.withSettings(file.name, root.packageScope(packageOf(file.name)));
    if (owner.isExcluded || (around.parameter ?? around.result) === undefined) return;
  }
  owner.warn(`no default from outside applies to ${owner.name}: ${unknown.message}`);
}
