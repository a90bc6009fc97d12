import { type Annotation, declarationAnnotations, NO_ANNOTATIONS } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { packageOf } from '../classfile/names';
import { NotNullError } from '../errors';
import type { DeclaredClass } from '../model/declared-class';
import { enclosureOf, enclosureProblem, MissingOuterClass } from '../model/enclosure';
import { type Origin, originOf, originOfMember } from '../origin/origin';
import { hasLostItsSignature } from '../origin/shrinkers';
import { outerScopesOf } from './outer-scopes';
import { blockedScope, defaultRules, nest, NO_SCOPE, type Scope, scopeOf } from './scope';
import { vocabularyOf } from './vocabulary';

/** A class or a member as a place in the source: what encloses it, and which defaults hold in it. */
export interface SourceContext {
  readonly owner: DeclaredClass;
  readonly member: Member | undefined;
  readonly parent: SourceContext | undefined;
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
export const LOST_SIGNATURE = blockedScope(
  'a shrinker removed the generic signature that its annotations belong to',
);

export function contextOf(owner: DeclaredClass): SourceContext {
  return owner.once(classContext);
}

function classContext(owner: DeclaredClass): SourceContext {
  const { root, file } = owner;
  let parent: SourceContext | undefined;
  let unknown: NotNullError | undefined;
  let outside = NO_SCOPE;
  try {
    parent = enclosingContext(owner);
    unknown = parent?.unknown;
    if (root.settings.preset.scopes === 'all')
      outside = parent?.written ?? outerScopesOf(root).packageScope(packageOf(file.name));
  } catch (error) {
    if (!(error instanceof NotNullError)) throw error;
    // A preset that knows no enclosing scopes loses nothing.
    if (root.settings.preset.scopes === 'all') outside = blockedScope((unknown = error).message);
  }

  const origin = originOf(owner);
  if (startsHere(origin, parent)) outside = blockedScope(origin.evidence);

  const rules = defaultRules(owner.annotations, vocabularyOf(root));
  const own = rules.length === 0 ? NO_SCOPE : scopeOf(rules, `class ${owner.name}`);
  const written = hasLostItsSignature(file, file) ? LOST_SIGNATURE : nest(outside, own);
  const scope = owner.isExcluded ? nest(EXCLUDED, own) : outerScopesOf(root).withSettings(file.name, written);
  return {
    owner,
    member: undefined,
    parent,
    annotations: owner.annotations,
    written,
    scope,
    origin,
    unknown,
    hidesVariables: false,
  };
}

/** Where a tool's work starts, the defaults from outside end. */
function startsHere(origin: Origin | undefined, parent: SourceContext | undefined): origin is Origin {
  return origin !== undefined && origin.evidence !== parent?.origin?.evidence;
}

function enclosingContext(inner: DeclaredClass): SourceContext | undefined {
  const enclosure = enclosureOf(inner);
  if (enclosure === undefined) {
    const problem = enclosureProblem(inner);
    if (problem) throw problem;
    return undefined;
  }
  const { owner, member, lostMethod } = enclosure;
  const context = contextOf(owner);
  if (lostMethod === undefined) return member ? memberContext(context, member) : context;
  // Its type variables are out of reach. Its scope matters only if some method there has one.
  const blocked = blockedScope(`the enclosing method ${lostMethod} was not found`);
  return { ...context, written: hasMethodScopes(owner) ? blocked : context.written, hidesVariables: true };
}

function hasMethodScopes({ file, root }: DeclaredClass): boolean {
  return file.methods.some(
    (method) => defaultRules(declarationAnnotations(file, method), vocabularyOf(root)).length > 0,
  );
}

export function memberContext(parent: SourceContext, member: Member): SourceContext {
  const { owner } = parent;
  const annotations = declarationAnnotations(owner.file, member);
  const own =
    annotations === NO_ANNOTATIONS ? NO_SCOPE : ownScope(owner, annotations, owner.file.nameOf(member));
  const origin = originOfMember(owner, member, annotations);
  const blocked = startsHere(origin, parent) ? blockedScope(origin.evidence) : undefined;
  const written = nest(blocked ?? parent.written, own);
  const scope = nest(blocked ?? parent.scope, own);
  return {
    owner,
    member,
    parent,
    annotations,
    written,
    scope,
    origin,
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
    defaultRules(annotations, vocabularyOf(root)),
    element === '<init>' ? 'the constructor' : element,
  );
}

/** Warns when a class's scope is unknown, unless no default could have reached it from its package or the settings. */
export function warnOfUnknownScope(owner: DeclaredClass): void {
  const { unknown, origin } = contextOf(owner);
  if (unknown === undefined || origin !== undefined) return;
  if (unknown instanceof MissingOuterClass) {
    const { root, file } = owner;
    const around = outerScopesOf(root).withSettings(
      file.name,
      outerScopesOf(root).packageScope(packageOf(file.name)),
    );
    if (owner.isExcluded || (around.parameter ?? around.result) === undefined) return;
  }
  owner.warn(`no default from outside applies to ${owner.name}: ${unknown.message}`);
}
