import type { Node } from 'web-tree-sitter';
import type { Member } from '../../classfile/class-file';
import { packageOf, simpleName } from '../../classfile/names';
import { ALLOWS_NULL } from '../../libraries/annotation-table';
import type { DeclaredClass } from '../../model/declared-class';
import { enclosureOf } from '../../model/enclosure';
import { supertypesOf } from '../../model/overrides';
import { annotationNames, type Namesakes, namingOf } from './imports';
import { type Match, Matcher } from './match';
import type { Typed } from './outline';
import { firstLine, type JavaParser, UnusableSource, withTree } from './parse';
import { declarationPlace, type Place, typePlace } from './places';
import type { Insertion, SourceText } from './source-text';

// Writes an annotation on some positions of one source file.

export interface Spelling {
  /** The annotation's canonical name. */
  readonly name: string;
  /** What its `@Target` allows, in the words of `ElementType`. */
  readonly targets: readonly string[];
}

export interface Target {
  readonly owner: DeclaredClass;
  readonly member: Member;
  /** A parameter's, among those in the source; -1 for a result or a field. */
  readonly index: number;
  /** The type path to an element; empty for the value itself. */
  readonly path: string;
}

export type Placement =
  /** `present`: the source has it already. `implied`: it comes from a record's component. */
  | { readonly kind: 'written' | 'present' | 'implied'; readonly line: number }
  | { readonly kind: 'left'; readonly line: number | undefined; readonly why: string };

export interface SourceEdit {
  readonly insertions: readonly Insertion[];
  /** One for each target. */
  readonly placements: readonly Placement[];
}

/** A target's place, which other fields may share. */
interface Located {
  readonly kind: 'located';
  readonly line: number;
  readonly place: Place;
  /** For a member that a record's component stands for. */
  readonly isImplied: boolean;
}

const STALE = 'it no longer matches its class; compile it, and run this again';

/** @throws UnusableSource when nothing in the file is to be changed */
export function editSource(
  parser: JavaParser,
  source: SourceText,
  targets: readonly Target[],
  spelling: Spelling,
): SourceEdit {
  return withTree(parser, source, (root) => {
    const matcher = new Matcher(root, source);
    let movedAt: Node | undefined;
    const located = targets.map((target): Located | Placement => {
      const match = matcher.find(target.owner);
      if (match === 'absent') throw new UnusableSource(STALE);
      if (match === 'ambiguous') return left(undefined, 'several classes in the source look like this one');
      if (match.differsAt) throw new UnusableSource(STALE, firstLine(match.differsAt));
      movedAt ??= match.movedAt;
      return locate(target, match, spelling);
    });

    const { places, placements } = settle(located);
    if (places.length === 0) return { insertions: [], placements };
    // The import of an earlier run moves every line, which does not matter while there is nothing to add.
    if (movedAt) throw new UnusableSource(STALE, firstLine(movedAt));
    const { name, imports } = namingOf(spelling.name, root, source, namesakesOf(spelling.name, targets));
    const annotations = places.map(({ offset, before, after }) => ({
      offset,
      text: `${before}@${name}${after}`,
    }));
    return { insertions: [...imports, ...annotations], placements };
  });
}

function left(line: number | undefined, why: string): Placement {
  return { kind: 'left', line, why };
}

function locate(target: Target, match: Match, { name, targets }: Spelling): Located | Placement {
  const { source } = match.written;
  const own = declarationOf(target, match);
  const typed = own ?? componentOf(target, match);
  if (typed === undefined) {
    if (source.text.includes('lombok')) return left(undefined, 'the source does not declare it');
    throw new UnusableSource(STALE);
  }
  const line = firstLine(typed.name);
  const onType = targets.includes('TYPE_USE');
  if (!onType && (target.path !== '' || !targets.includes(elementTypeOf(target))))
    return left(line, `@${name} cannot stand there`);
  const place = onType ? typePlace(typed, target.path, source) : declarationPlace(typed, source);
  if (place === undefined) throw new UnusableSource(STALE, line);

  const present = annotationNames(place.annotations, source);
  if (present.some((one) => one === simpleName(name) || Object.hasOwn(ALLOWS_NULL, one)))
    return { kind: 'present', line };
  if (present.some((one) => /^Non[nN]ull$/.test(one)))
    return left(line, 'the source has an annotation there that says otherwise');
  return { kind: 'located', line, place, isImplied: own === undefined };
}

function elementTypeOf({ owner, member, index }: Target): string {
  return index >= 0 ? 'PARAMETER' : owner.file.descriptorOf(member)[0] === '(' ? 'METHOD' : 'FIELD';
}

function declarationOf(target: Target, { written, methods }: Match): Typed | undefined {
  const { owner, member, index } = target;
  if (elementTypeOf(target) === 'FIELD')
    return written.fields.get(written.source.comparable(owner.file.nameOf(member)));
  const method = methods.get(member);
  return index < 0 ? method?.result : method?.parameters.at(index);
}

/** For an accessor or a canonical constructor that is not written out. */
function componentOf({ owner, member, index }: Target, { written }: Match): Typed | undefined {
  if (!written.isRecord) return undefined;
  const name = written.source.comparable(owner.file.nameOf(member));
  return name === '<init>' ? [...written.fields.values()].at(index) : written.fields.get(name);
}

/** A place gets its annotation only if that is right for all that it speaks of. */
function settle(located: readonly (Located | Placement)[]): { places: Place[]; placements: Placement[] } {
  const askers = new Map<number, number>();
  for (const one of located) {
    if (one.kind === 'located' && !one.isImplied)
      askers.set(one.place.offset, (askers.get(one.place.offset) ?? 0) + 1);
  }
  const places = new Map<number, Place>();
  const placements = located.map((one): Placement => {
    if (one.kind !== 'located') return one;
    const { line, place, isImplied } = one;
    if ((askers.get(place.offset) ?? 0) < place.sharedBy) {
      return isImplied
        ? left(
            line,
            "an annotation on the record's component would speak of its field too; write the member out",
          )
        : left(line, 'it is declared together with a field that is not nullable; declare it by itself');
    }
    places.set(place.offset, place);
    return { kind: isImplied ? 'implied' : 'written', line };
  });
  return { places: [...places.values()], placements };
}

function namesakesOf(annotation: string, targets: readonly Target[]): Namesakes {
  const simple = simpleName(annotation);
  const owners = new Set(targets.map(({ owner }) => owner));
  for (const owner of owners) owners.add(enclosureOf(owner)?.owner ?? owner);
  const [{ file, root }] = owners;
  const exists = (name: string): boolean => root.finder.find(name) !== undefined;
  return {
    inPackage: exists(`${packageOf(file.name)}/${simple}`.replace(/^\//, '')),
    inherited: [...owners].flatMap(supertypesOf).some((above) => exists(`${above.file.name}$${simple}`)),
  };
}
