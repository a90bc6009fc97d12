// Every annotation that is understood with no settings. To add one, add a row.

export type Nullness = 'non-null' | 'nullable' | 'unspecified';

export interface NonNullRow {
  /** `when` can turn it into a nullable annotation. */
  readonly hasWhen?: true;
  /** `value` and `exception` replace the failure's message and type. */
  readonly customFailure?: true;
  /** `<@NonNull T>` makes every use of T non-null. */
  readonly onTypeParameter?: true;
  /** `<T extends @NonNull Object>` does, even outside any scope. */
  readonly onBound?: true;
}

/**
 * Matched by full name: a look-alike may mean something else. Bean Validation's NotNull is absent on
 * purpose, since an object must be able to hold null for a validator to report it.
 */
export const NON_NULL: Readonly<Record<string, NonNullRow>> = {
  'org.jspecify.annotations.NonNull': {},
  'org.jspecify.nullness.NonNull': {},
  'org.jetbrains.annotations.NotNull': { customFailure: true },
  'javax.annotation.Nonnull': { hasWhen: true },
  'jakarta.annotation.Nonnull': {},
  'org.springframework.lang.NonNull': {},
  'reactor.util.annotation.NonNull': {},
  'io.micrometer.common.lang.NonNull': {},
  'io.micrometer.core.lang.NonNull': {},
  'edu.umd.cs.findbugs.annotations.NonNull': {},
  'org.checkerframework.checker.nullness.qual.NonNull': { onBound: true },
  'org.checkerframework.checker.nullness.compatqual.NonNullDecl': {},
  'org.checkerframework.checker.nullness.compatqual.NonNullType': { onBound: true },
  'org.eclipse.jdt.annotation.NonNull': { onTypeParameter: true, onBound: true },
  'androidx.annotation.NonNull': {},
  'androidx.annotation.RecentlyNonNull': {},
  'android.support.annotation.NonNull': {},
  'android.annotation.NonNull': {},
  'com.android.annotations.NonNull': {},
  'io.reactivex.annotations.NonNull': {},
  'io.reactivex.rxjava3.annotations.NonNull': { onTypeParameter: true },
  'io.reactivex.rxjava4.annotations.NonNull': { onTypeParameter: true },
  'lombok.NonNull': {},
  'se.eris.notnull.NotNull': {},
};

/**
 * Matched by simple name, in any package: missing one would make a correct program throw.
 * Those that say "it depends" are unspecified, so that `audit` does not take them for nullable.
 */
export const ALLOWS_NULL: Readonly<Record<string, Exclude<Nullness, 'non-null'>>> = {
  Nullable: 'nullable',
  NullableDecl: 'nullable',
  NullableType: 'nullable',
  RecentlyNullable: 'nullable',
  CheckForNull: 'nullable',
  PossiblyNull: 'nullable',
  NullAllowed: 'nullable',
  MonotonicNonNull: 'nullable',
  MonotonicNonNullDecl: 'nullable',
  MonotonicNonNullType: 'nullable',
  LazyNonNull: 'nullable',
  PolyNull: 'unspecified',
  PolyNullDecl: 'unspecified',
  PolyNullType: 'unspecified',
  ParametricNullness: 'unspecified',
  UnknownNullability: 'unspecified',
  UnknownNullness: 'unspecified',
  NullUnknown: 'unspecified',
  NullnessUnspecified: 'unspecified',
};

/** The kinds of position that a default can cover. */
export type Place =
  | 'parameter'
  | 'result'
  | 'field'
  | 'arrayElement'
  | 'typeArgument'
  /** The bounds of a type parameter, the implied Object included. */
  | 'bound'
  | 'typeParameter';

/**
 * How a default treats the use of a type variable.
 * - `jspecify`: non-null when a bound is, judged where the variable is declared.
 * - `eclipse`: the same, but the default skips a bound of Object.
 * - `checker`: non-null only when a bound is annotated so.
 * - `jsr305`: covered. These defaults also yield to a nullable annotation on an overridden method.
 * - `erased`: covered, whatever its declaration says.
 */
export type Dialect = 'jspecify' | 'eclipse' | 'checker' | 'jsr305' | 'erased';

export interface ScopeRow {
  readonly dialect: Dialect;
  readonly places: readonly Place[];
  /** What the default is. `value`: that of the annotation class named by the `value` element. */
  readonly gives: Nullness | 'value';
  /** An enum-array element that replaces `places`, and the places that its constants stand for. */
  readonly chosenBy?: {
    readonly element: string;
    readonly places: Readonly<Record<string, readonly Place[]>>;
  };
}

const METHODS: readonly Place[] = ['parameter', 'result'];
const MEMBERS: readonly Place[] = [...METHODS, 'field'];
export const TYPE_USES: readonly Place[] = [...MEMBERS, 'arrayElement', 'typeArgument', 'bound'];
export const ALL_PLACES: readonly Place[] = [...TYPE_USES, 'typeParameter'];

const MARKED: ScopeRow = { dialect: 'jspecify', places: TYPE_USES, gives: 'non-null' };
const UNMARKED: ScopeRow = { dialect: 'jspecify', places: ALL_PLACES, gives: 'unspecified' };

function jsr305(places: readonly Place[], gives: ScopeRow['gives'] = 'non-null'): ScopeRow {
  return { dialect: 'jsr305', places, gives };
}

/** Annotations that set a default for what they enclose. A name that starts with `*.` matches in any package. */
export const SCOPES: Readonly<Record<string, ScopeRow>> = {
  'org.jspecify.annotations.NullMarked': MARKED,
  'org.jspecify.annotations.NullUnmarked': UNMARKED,
  'org.jspecify.annotations.DefaultNonNull': MARKED,
  'org.jspecify.nullness.NullMarked': MARKED,
  'org.jspecify.nullness.NullUnmarked': UNMARKED,
  'org.jetbrains.annotations.NotNullByDefault': MARKED,
  'javax.annotation.ParametersAreNonnullByDefault': jsr305(['parameter']),
  'javax.annotation.ParametersAreNullableByDefault': jsr305(['parameter'], 'nullable'),
  'org.springframework.lang.NonNullApi': jsr305(METHODS),
  'org.springframework.lang.NonNullFields': jsr305(['field']),
  'reactor.util.annotation.NonNullApi': jsr305(METHODS),
  'io.micrometer.common.lang.NonNullApi': jsr305(METHODS),
  'io.micrometer.common.lang.NonNullFields': jsr305(['field']),
  'io.micrometer.core.lang.NonNullApi': jsr305(METHODS),
  'io.micrometer.core.lang.NonNullFields': jsr305(['field']),
  'org.gradle.api.NonNullApi': jsr305(METHODS),
  'biz.cosee.null4j.NotNullByDefault': jsr305(MEMBERS),
  '*.ElementTypesAreNonnullByDefault': jsr305(MEMBERS), // Guava has a copy in each package
  'edu.umd.cs.findbugs.annotations.ReturnValuesAreNonnullByDefault': jsr305(['result']),
  'edu.umd.cs.findbugs.annotations.DefaultAnnotation': jsr305(MEMBERS, 'value'),
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForParameters': jsr305(['parameter'], 'value'),
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForMethods': jsr305(['result'], 'value'),
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForFields': jsr305(['field'], 'value'),
  'se.eris.notnull.ImplicitNotNull': { dialect: 'erased', places: METHODS, gives: 'non-null' },
  'org.checkerframework.framework.qual.DefaultQualifier': {
    dialect: 'checker',
    places: TYPE_USES,
    gives: 'value',
    chosenBy: {
      element: 'locations',
      places: {
        PARAMETER: ['parameter'],
        RETURN: ['result'],
        FIELD: ['field'],
        UPPER_BOUND: ['bound'],
        EXPLICIT_UPPER_BOUND: ['bound'],
        IMPLICIT_UPPER_BOUND: ['bound'],
        OTHERWISE: TYPE_USES,
        ALL: TYPE_USES,
      },
    },
  },
  'org.eclipse.jdt.annotation.NonNullByDefault': {
    dialect: 'eclipse',
    places: [...MEMBERS, 'bound', 'typeArgument'],
    gives: 'non-null',
    chosenBy: {
      element: 'value',
      places: {
        PARAMETER: ['parameter'],
        RETURN_TYPE: ['result'],
        FIELD: ['field'],
        TYPE_PARAMETER: ['typeParameter'],
        TYPE_BOUND: ['bound'],
        TYPE_ARGUMENT: ['typeArgument'],
        ARRAY_CONTENTS: ['arrayElement'],
      },
    },
  },
};

/** Holds repeated scope annotations in its `value`. */
export const SCOPE_CONTAINER = 'org.checkerframework.framework.qual.DefaultQualifier.List';

/** JSR-305's ways for a project to define annotations of its own. */
export const NICKNAME = 'Ljavax/annotation/meta/TypeQualifierNickname;';
export const QUALIFIER_DEFAULT = 'Ljavax/annotation/meta/TypeQualifierDefault;';
export const QUALIFIER_DEFAULT_PLACES: Readonly<Record<string, Place>> = {
  PARAMETER: 'parameter',
  METHOD: 'result',
  FIELD: 'field',
};

/** Compilers that add checks of their own. */
export const KOTLIN_METADATA = 'Lkotlin/Metadata;';
export const LOMBOK_NON_NULL = 'Llombok/NonNull;';

/** Any annotation whose name ends in `Generated` marks a tool's work. This one's stands in classes that others wrote. */
export const LOMBOK_GENERATED = 'Llombok/Generated;';

/** Any annotation of this simple name on a method, with a string `value`, is read as a contract. */
export const CONTRACT = 'Contract';
