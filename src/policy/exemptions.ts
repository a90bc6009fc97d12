import { type Annotation, declarationAnnotations } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { annotationName, simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { KOTLIN } from '../verdicts/positions';
import { contextOf, type SourceContext } from '../verdicts/source-context';
import { namesInclude } from '../verdicts/vocabulary';

// What switches off the checks of a whole class or member, without changing any verdict. Each function names it.

const API = Access.PUBLIC | Access.PROTECTED;

/** Interfaces could have no private methods before Java 8. */
const PRIVATE_INTERFACE_METHODS = 52;

/** Why no check can stand in a class's code. */
export function classExemption(owner: DeclaredClass): string | undefined {
  const { access, version } = owner.file;
  if ((access & Access.INTERFACE) !== 0 && version < PRIVATE_INTERFACE_METHODS)
    return 'an interface from before Java 8 cannot hold checks';
  return owner.language === 'kotlin' ? KOTLIN.reason : classSkippedBy(owner);
}

/** Why nothing in this class is checked or audited. */
export function classSkippedBy(owner: DeclaredClass): string | undefined {
  const { skip, skipAnnotated } = owner.root.settings;
  return skip.sources.length + skipAnnotated.size === 0 ? undefined : owner.once(findSkippingSetting);
}

function findSkippingSetting(owner: DeclaredClass): string | undefined {
  const { skip, skipAnnotated } = owner.root.settings;
  const pattern = skip.match(owner.file.name);
  if (pattern !== undefined) return `--skip ${pattern}`;
  if (skipAnnotated.size === 0) return undefined;
  for (let context: SourceContext | undefined = contextOf(owner); context; context = context.parent) {
    const reason = annotatedToSkip(owner, context.annotations);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

/** The same for one member of a class that is not skipped. A lambda goes with the method that holds it. */
export function memberSkippedBy(owner: DeclaredClass, member: Member): string | undefined {
  if (owner.root.settings.skipAnnotated.size === 0) return undefined;
  return annotatedToSkip(owner, declarationAnnotations(owner.file, owner.writtenIn(member) ?? member));
}

function annotatedToSkip({ root }: DeclaredClass, annotations: readonly Annotation[]): string | undefined {
  const names = annotations.map(({ type }) => annotationName(type));
  const name = names.find((candidate) => namesInclude(root.settings.skipAnnotated, candidate));
  return name && `--skip-annotated ${simpleName(name)}`;
}

export function hiddenByVisibility(owner: DeclaredClass, member: Member): string | undefined {
  if (owner.root.settings.visibility === 'all') return undefined;
  return (member.access & API) !== 0 && canBeNamedElsewhere(owner) ? undefined : '--visibility api';
}

function canBeNamedElsewhere(owner: DeclaredClass): boolean {
  for (let context: SourceContext | undefined = contextOf(owner); context; context = context.parent) {
    const { nesting, file } = context.owner;
    if (nesting === undefined) return (file.access & Access.PUBLIC) !== 0;
    if (nesting.kind !== 'member' || (nesting.access & API) === 0) return false;
  }
  return false;
}

/** Why a member's own positions get no checks, whatever their verdicts. */
export function memberExemption(owner: DeclaredClass, member: Member): string | undefined {
  return classSkippedBy(owner) ?? memberSkippedBy(owner, member) ?? hiddenByVisibility(owner, member);
}
