import { type Annotation, textsOf } from '../classfile/annotations';
import { annotationName, simpleName } from '../classfile/names';
import { malformed } from '../errors';
import {
  ALL_PLACES,
  ALLOWS_NULL,
  type Dialect,
  NICKNAME,
  NON_NULL,
  type NonNullRow,
  type Nullness,
  type Place,
  QUALIFIER_DEFAULT,
  QUALIFIER_DEFAULT_PLACES,
  SCOPE_CONTAINER,
  type ScopeRow,
  SCOPES,
} from '../libraries/annotation-table';
import type { Root } from '../model/declared-class';
import type { Settings } from '../settings/settings';
import { type Mark, weaker } from './verdict';

export const MAX_NICKNAME_DEPTH = 32;

/** A default that one annotation sets. */
export interface DefaultRule {
  readonly simpleName: string;
  readonly dialect: Dialect;
  readonly places: readonly Place[];
  readonly nullness: Nullness;
  readonly reachesSubpackages: boolean;
}

/** What one use of an annotation says. */
interface Meaning {
  readonly mark: Mark | undefined;
  readonly defaults: readonly DefaultRule[];
}

const MEANINGLESS: Meaning = { mark: undefined, defaults: [] };
const NO_ELEMENTS: Annotation['elements'] = new Map();

/** A configured name without a package matches in any package. */
export function namesInclude(names: ReadonlySet<string>, name: string): boolean {
  return names.has(name) || names.has(simpleName(name));
}

function row<Row>(table: Readonly<Record<string, Row>>, name: string): Row | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export function vocabularyOf(root: Root): Vocabulary {
  return root.once(newVocabulary);
}

function newVocabulary({ settings, finder }: Root): Vocabulary {
  return new Vocabulary(settings, (name) => finder.find(name)?.annotations);
}

/** Says what annotations mean: by the table, by the settings, or by the annotation's own class. */
export class Vocabulary {
  /** For annotations used without elements, by type. */
  private readonly known = new Map<string, Meaning>();
  private readonly definitions = new Map<string, Meaning>();
  private readonly resolving: string[] = [];

  /** @param annotationsOn finds the annotations on a class, by its internal name */
  constructor(
    private readonly settings: Settings,
    private readonly annotationsOn: (name: string) => readonly Annotation[] | undefined,
  ) {}

  markOf(annotation: Annotation): Mark | undefined {
    return this.meaningOf(annotation).mark;
  }

  /** The mark that wins among annotations on one position. */
  markAmong(annotations: readonly Annotation[]): Mark | undefined {
    let mark: Mark | undefined;
    for (let i = 0; i < annotations.length; i++) mark = weaker(mark, this.markOf(annotations[i]));
    return mark;
  }

  defaultsOf(annotation: Annotation): readonly DefaultRule[] {
    return this.meaningOf(annotation).defaults;
  }

  private meaningOf(annotation: Annotation): Meaning {
    if (annotation.elements.size > 0) return this.interpret(annotation);
    let meaning = this.known.get(annotation.type);
    if (meaning === undefined) this.known.set(annotation.type, (meaning = this.interpret(annotation)));
    return meaning;
  }

  private interpret(annotation: Annotation): Meaning {
    const { type } = annotation;
    if (type.length < 3 || type[0] !== 'L' || !type.endsWith(';')) {
      throw malformed(`malformed annotation type ${JSON.stringify(type.slice(0, 80))}`);
    }
    const { settings } = this;
    const name = annotationName(type);
    const simple = simpleName(name);

    const builtIn = settings.builtInNullable ? row(ALLOWS_NULL, simple) : undefined;
    const allowsNull = builtIn ?? (namesInclude(settings.nullable, name) ? 'nullable' : undefined);
    if (allowsNull) return { mark: { nullness: allowsNull, type, simpleName: simple }, defaults: [] };

    const nonNull = row(NON_NULL, name);
    const enforced =
      namesInclude(settings.notNull, name) || (nonNull !== undefined && settings.builtInNotNull);
    if (enforced || nonNull) {
      const mark = this.nonNullMark(annotation, simple, nonNull ?? {});
      return enforced || mark.nullness !== 'non-null' ? { mark, defaults: [] } : MEANINGLESS;
    }

    if (settings.preset.scopes !== 'all') {
      return settings.preset.scopes.includes(name)
        ? this.scope(annotation, simple, SCOPES[name])
        : MEANINGLESS;
    }
    const scope = row(SCOPES, name) ?? row(SCOPES, `*.${simple}`);
    if (scope) return this.scope(annotation, simple, scope);
    return name === SCOPE_CONTAINER ? this.container(annotation) : this.definition(type, simple);
  }

  private nonNullMark(annotation: Annotation, simpleName: string, row: NonNullRow): Mark {
    const { type } = annotation;
    const when = row.hasWhen && textsOf(annotation, 'when', 'enum')?.[0];
    if (row.hasWhen && annotation.elements.has('when') && when !== 'ALWAYS') {
      const nullness = when === 'MAYBE' || when === 'NEVER' ? 'nullable' : 'unspecified';
      return { nullness, type, simpleName: `${simpleName}(when = ${when})` };
    }
    const { customFailures } = this.settings.preset;
    const custom = customFailures === 'any' || (customFailures === 'jetbrains' && row.customFailure);
    const message = custom ? textsOf(annotation, 'value', 'string')?.[0] : undefined;
    const exception = custom ? textsOf(annotation, 'exception', 'class')?.[0] : undefined;
    if (exception !== undefined && !/^L[^.;[]+;$/.test(exception))
      throw malformed(`@${simpleName} names no exception class`);
    return {
      nullness: 'non-null',
      type,
      simpleName,
      message: message === '' ? undefined : message,
      exception: exception === 'Ljava/lang/Exception;' ? undefined : exception?.slice(1, -1),
      onTypeParameter: row.onTypeParameter,
      onBound: row.onBound,
    };
  }

  private scope(
    annotation: Annotation,
    simpleName: string,
    { dialect, gives, places, chosenBy }: ScopeRow,
  ): Meaning {
    const nullness =
      gives === 'value'
        ? this.qualifier(
            (textsOf(annotation, 'value', 'class') ?? []).map((type) => ({ type, elements: NO_ELEMENTS })),
          )
        : gives;
    if (nullness === undefined) return MEANINGLESS;

    const choice = chosenBy && annotation.elements.get(chosenBy.element);
    if (choice?.kind === 'boolean') {
      // Eclipse's first annotations had a switch here, and knew nothing of generics.
      places = choice.value ? ['parameter', 'result', 'field'] : [];
    } else if (chosenBy && choice) {
      places = (textsOf(annotation, chosenBy.element, 'enum') ?? []).flatMap(
        (name) => row(chosenBy.places, name) ?? [],
      );
    }
    const subpackages = annotation.elements.get('applyToSubpackages');
    const reachesSubpackages =
      dialect === 'checker' && !(subpackages?.kind === 'boolean' && !subpackages.value);
    const defaults: DefaultRule[] = [{ simpleName, dialect, places, nullness, reachesSubpackages }];
    if (dialect === 'eclipse') {
      // It replaces the default around it, so what it leaves out has none.
      const others = ALL_PLACES.filter((place) => !places.includes(place));
      defaults.push({ simpleName, dialect, places: others, nullness: 'unspecified', reachesSubpackages });
    }
    return { mark: undefined, defaults };
  }

  private container(annotation: Annotation): Meaning {
    const value = annotation.elements.get('value');
    const items = value?.kind === 'array' ? value.items : [];
    const defaults = items.flatMap((item) =>
      item.kind === 'annotation' ? this.defaultsOf(item.annotation) : [],
    );
    return { mark: undefined, defaults };
  }

  /** What a scope's qualifier says. `--not-null` replaces annotations on positions, and leaves scopes alone. */
  private qualifier(annotations: readonly Annotation[]): Nullness | undefined {
    const builtIn = annotations.some(({ type }) => row(NON_NULL, annotationName(type)));
    return this.markAmong(annotations)?.nullness ?? (builtIn ? 'non-null' : undefined);
  }

  /** A project's own nickname or default, read from the annotation's class when that can be found. */
  private definition(type: string, simpleName: string): Meaning {
    let meaning = this.definitions.get(type);
    if (meaning) return meaning;
    const { resolving } = this;
    if (resolving.includes(type))
      throw malformed(`the nickname ${annotationName(type)} is defined by itself`);
    if (resolving.length >= MAX_NICKNAME_DEPTH) {
      throw malformed(
        `the nickname ${annotationName(resolving[0])} goes through more than ${MAX_NICKNAME_DEPTH} others`,
      );
    }
    resolving.push(type);
    try {
      const meta = type.startsWith('Ljava/') ? undefined : this.annotationsOn(type.slice(1, -1));
      meaning = meta ? this.defineBy(meta, type, simpleName) : MEANINGLESS;
    } finally {
      resolving.pop();
    }
    this.definitions.set(type, meaning);
    return meaning;
  }

  private defineBy(meta: readonly Annotation[], type: string, simpleName: string): Meaning {
    const qualifierDefault = meta.find((annotation) => annotation.type === QUALIFIER_DEFAULT);
    if (qualifierDefault) {
      const nullness = this.qualifier(meta);
      const targets = textsOf(qualifierDefault, 'value', 'enum') ?? [];
      const places = targets.flatMap((target) => row(QUALIFIER_DEFAULT_PLACES, target) ?? []);
      if (nullness === undefined) return MEANINGLESS;
      return {
        mark: undefined,
        defaults: [{ simpleName, dialect: 'jsr305', places, nullness, reachesSubpackages: false }],
      };
    }
    if (!meta.some((annotation) => annotation.type === NICKNAME)) return MEANINGLESS;
    const mark = this.markAmong(meta);
    return {
      mark: mark && { ...mark, type, simpleName },
      // JSpecify's annotations have no aliases: on an annotation type they speak of that type.
      defaults: meta
        .flatMap((annotation) => this.defaultsOf(annotation))
        .filter((rule) => rule.dialect === 'jsr305'),
    };
  }
}
