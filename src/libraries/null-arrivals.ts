import { type Annotation, textsOf } from '../classfile/annotations';
import { jakartaName } from './jakarta-name';

// Every annotation that says, in its framework's own words, that null arrives. To add one, add a row.

/**
 * - `constraint`: a validator is to report null, so the object must be able to hold it first.
 * - `optional`: the framework passes null, or leaves the field null, in ordinary use.
 * - `generated`: the value is null until the object is stored.
 * - `advice`: it stands for the result of other methods, whatever that is.
 */
export type ArrivalKind = 'constraint' | 'optional' | 'generated' | 'advice';

export interface ArrivalRow {
  readonly kind: ArrivalKind;
  /** For people, after the annotation's name. */
  readonly says: string;
  /** For one that stands on a method or a class and speaks of parameters: whether it means this one. */
  readonly ofParameter?: (annotation: Annotation, index: number, type: string) => boolean;
  /**
   * Whether this use of it says so.
   * @param beside all annotations on the same declaration
   * @param type the declaration's, as a descriptor or a signature
   */
  readonly holds?: (annotation: Annotation, beside: readonly Annotation[], type: string) => boolean;
}

function flag({ elements }: Annotation, name: string): boolean | undefined {
  const value = elements.get(name);
  return value?.kind === 'boolean' ? value.value : undefined;
}

function text(annotation: Annotation, name: string, kind: 'string' | 'enum' = 'string'): string {
  return textsOf(annotation, name, kind)?.[0] ?? '';
}

function optional(says: string, holds: ArrivalRow['holds']): ArrivalRow {
  return { kind: 'optional', says, holds };
}

const OPTIONAL_TYPE = /^Ljava\/util\/Optional/;
/** JAX-RS gives an empty one for a value that is absent. */
const JAX_RS_CONTAINER = /^Ljava\/util\/(Optional\w*|List|Set|SortedSet)[<;]/;
const MANY_VALUES = /^(\[|Ljava\/util\/\w*(Collection|List|Set|Map)[<;])/;

const CONSTRAINT: ArrivalRow = { kind: 'constraint', says: 'leaves null to the validator' };
const GENERATED: ArrivalRow = { kind: 'generated', says: 'is null until the object is stored' };
const AROUND: ArrivalRow = { kind: 'advice', says: 'returns whatever the advised method returns' };

const NOT_REQUIRED = optional(
  'has required = false',
  (use, _, type) =>
    flag(use, 'required') === false && text(use, 'defaultValue') === '' && !OPTIONAL_TYPE.test(type),
);
const NULL_DEFAULT = optional('has null as its default', (use) => text(use, 'value').includes('#{null}'));
const JAX_RS = optional(
  'is optional, and has no @DefaultValue',
  (_, beside, type) =>
    !JAX_RS_CONTAINER.test(type) && !beside.some((other) => other.type.endsWith('/ws/rs/DefaultValue;')),
);

function switchedOn(element: string): ArrivalRow {
  return optional(`has ${element} = true`, (use) => flag(use, element) === true);
}

function hasNoDefault(use: Annotation, type: string): boolean {
  const given = text(use, 'defaultValue');
  return !OPTIONAL_TYPE.test(type) && (!use.elements.has('defaultValue') || given === '_NULL_');
}

/** JUnit passes null for a cell that is empty and has no quotes, or that `nullValues` names. */
function hasNullCell(use: Annotation, index: number): boolean {
  const lines = [...(textsOf(use, 'value', 'string') ?? []), ...text(use, 'textBlock').split('\n')];
  const nulls = ['', ...(textsOf(use, 'nullValues', 'string') ?? [])];
  // An annotation's `char` is not decoded, so any punctuation may be the delimiter that it names.
  const delimiter = text(use, 'delimiterString') || (use.elements.has('delimiter') ? /[|;:\t,]/ : ',');
  return lines
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line) => line.replace(/'[^']*'|"[^"]*"/g, 'quoted').split(delimiter))
    .some((cells) => index < cells.length && nulls.includes(cells[index].trim()));
}

const NULL_SOURCE: ArrivalRow = {
  kind: 'optional',
  says: 'passes null',
  ofParameter: (_, index) => index === 0,
};

/**
 * By package, and then by simple names. `*` is every annotation of the package and those below it.
 * A package under `jakarta` stands for its namesake under `javax` too. An annotation that carries one of
 * these says the same, as a custom constraint does by `@Constraint`.
 */
const ARRIVALS: Readonly<Record<string, Readonly<Record<string, ArrivalRow>>>> = {
  'jakarta.validation': { Constraint: CONSTRAINT },
  'jakarta.validation.constraints': { '*': CONSTRAINT },
  'org.hibernate.validator.constraints': { '*': CONSTRAINT },

  'org.springframework.web.bind.annotation': {
    'RequestParam RequestHeader CookieValue PathVariable MatrixVariable': NOT_REQUIRED,
    'RequestBody RequestPart RequestAttribute SessionAttribute': NOT_REQUIRED,
  },
  'org.springframework.messaging.handler.annotation': { 'Header Payload': NOT_REQUIRED },
  'org.springframework.beans.factory.annotation': { Autowired: NOT_REQUIRED, Value: NULL_DEFAULT },
  'org.springframework.boot.actuate.endpoint.annotation': {
    OptionalParameter: optional('may be left out', undefined),
  },
  'org.springframework.security.core.annotation': {
    AuthenticationPrincipal: optional('is null when nobody is signed in', undefined),
  },
  'io.micronaut.context.annotation': { Value: NULL_DEFAULT },
  'jakarta.ws.rs': { 'QueryParam HeaderParam CookieParam FormParam MatrixParam': JAX_RS },
  'org.jboss.resteasy.annotations.jaxrs': {
    'QueryParam HeaderParam CookieParam FormParam MatrixParam': JAX_RS,
  },
  'org.jboss.resteasy.reactive': { 'RestQuery RestHeader RestCookie RestForm RestMatrix': JAX_RS },

  'com.fasterxml.jackson.annotation': {
    JsonProperty: NOT_REQUIRED,
    JsonInclude: optional('leaves out a null', (use) =>
      /^NON_(NULL|ABSENT)$/.test(text(use, 'value', 'enum')),
    ),
    JsonSetter: optional('has nulls = SET', (use) => text(use, 'nulls', 'enum') === 'SET'),
    JacksonInject: optional('has optional = TRUE', (use) => text(use, 'optional', 'enum') === 'TRUE'),
  },
  'jakarta.json.bind.annotation': { JsonbProperty: switchedOn('nillable') },
  'jakarta.xml.bind.annotation': {
    XmlAttribute: NOT_REQUIRED,
    'XmlElement XmlElementWrapper': optional(
      'has required = false or nillable = true',
      (use) => flag(use, 'required') === false || flag(use, 'nillable') === true,
    ),
  },
  picocli: {
    CommandLine$Option: optional(
      'is not required, and has no default',
      (use, _, type) => flag(use, 'required') !== true && hasNoDefault(use, type),
    ),
    CommandLine$Parameters: optional('may be left out, and has no default', (use, _, type) => {
      const arity = text(use, 'arity');
      return (arity === '' ? MANY_VALUES.test(type) : /^[0*]/.test(arity)) && hasNoDefault(use, type);
    }),
    CommandLine$ArgGroup: optional('may be left out', (use) => !/^[1-9]/.test(text(use, 'multiplicity'))),
    CommandLine$Unmatched: optional('is null when all arguments match', undefined),
  },

  'org.junit.jupiter.params.provider': {
    'NullSource NullAndEmptySource': NULL_SOURCE,
    CsvSource: { kind: 'optional', says: 'has a null in that column', ofParameter: hasNullCell },
  },

  'jakarta.persistence': {
    'GeneratedValue Version': GENERATED,
    'Column JoinColumn': switchedOn('nullable'),
    'Basic ManyToOne OneToOne': switchedOn('optional'),
  },
  'org.hibernate.annotations': {
    'IdGeneratorType ValueGenerationType UuidGenerator Generated GeneratedColumn Formula TenantId': GENERATED,
    'CreationTimestamp UpdateTimestamp CurrentTimestamp': GENERATED,
  },
  'org.springframework.data.annotation': {
    'Id Version CreatedDate CreatedBy LastModifiedDate LastModifiedBy': GENERATED,
  },
  'io.micronaut.data.annotation': {
    'GeneratedValue Version AutoPopulated DateCreated DateUpdated': GENERATED,
  },

  'org.aspectj.lang.annotation': {
    Around: AROUND,
    AfterReturning: {
      kind: 'advice',
      says: 'is passed whatever the advised method returns',
      ofParameter: (use, _, type) => use.elements.has('returning') && !type.startsWith('Lorg/aspectj/'),
    },
  },
  'jakarta.interceptor': { 'AroundInvoke AroundTimeout AroundConstruct': AROUND },
};

let rowsByName: Map<string, ArrivalRow> | undefined;

function allRows(): Map<string, ArrivalRow> {
  return new Map(
    Object.entries(ARRIVALS).flatMap(([pack, rows]) =>
      Object.entries(rows).flatMap(([names, row]) =>
        names.split(' ').map((name) => [`${pack.replaceAll('.', '/')}/${name}`, row] as const),
      ),
    ),
  );
}

/** @param type the descriptor of an annotation's type */
export function arrivalRowOf(type: string): ArrivalRow | undefined {
  const rows = (rowsByName ??= allRows());
  const name = jakartaName(type.slice(1, -1));
  let row = rows.get(name);
  for (let end = name.lastIndexOf('/'); !row && end > 0; end = name.lastIndexOf('/', end - 1))
    row = rows.get(`${name.slice(0, end)}/*`);
  return row;
}
