import { type Annotation, declarationAnnotations } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { annotationName, simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { overriddenBy, supertypesOf } from '../model/overrides';

// How frameworks set fields after the constructor has run. Annotations are known by their simple names,
// since most exist in several packages.

function names(...lists: readonly string[]): ReadonlySet<string> {
  return new Set(lists.flatMap((list) => list.split(' ')));
}

/** On a field, a framework sets it. On a method, the framework calls that. */
const INJECTS = names(
  // Jakarta EE, Spring, Guice, Dagger, Micronaut, Quarkus, OSGi and Jackson
  'Inject Autowired Value Resource EJB WebServiceRef PersistenceContext PersistenceUnit ConfigProperty Property',
  'RestClient Channel GrpcClient Reference JacksonInject',
  // JAX-RS
  'Context PathParam QueryParam HeaderParam CookieParam FormParam MatrixParam BeanParam',
  // Command lines, build plugins and user interfaces
  'Option Parameter Parameters Argument Spec Mixin ParentCommand Component Requirement FXML BindView',
  // Tests
  'Mock Spy Captor InjectMocks MockBean SpyBean MockitoBean MockitoSpyBean TestBean InjectMock InjectSpy',
  'TempDir InjectSoftAssertions InjectWireMock LocalServerPort LocalManagementPort Param',
);

/** On a field: it is set some time later, on purpose. */
const SET_LATER = names('LazyInit MonotonicNonNull');

/** On a method: it runs before the object is used. */
const SETS_UP = names(
  'Initializer PostConstruct Activate',
  // JUnit 4 and 5, TestNG and JMH
  'Before BeforeClass BeforeEach BeforeAll BeforeMethod BeforeTest BeforeSuite BeforeGroups Setup',
);

/** On a class: a framework calls its constructor without parameters, and then fills in the fields. */
const FILLED_IN = names('Entity Embeddable MappedSuperclass');

/** On a field of such a class: it is not stored, so it is not filled in either. */
const NOT_STORED = names('Transient');

/** Methods that a framework calls first. Their names and parameters tell, since the framework is seldom at hand. */
const LIFE_CYCLE = names(
  'afterPropertiesSet() setUp() init(Ljavax/annotation/processing/ProcessingEnvironment;)',
  'init(Ljakarta/servlet/ServletConfig;) init(Ljakarta/servlet/FilterConfig;)',
  'init(Ljavax/servlet/ServletConfig;) init(Ljavax/servlet/FilterConfig;)',
  'open(Lorg/apache/flink/api/common/functions/OpenContext;) open(Lorg/apache/flink/configuration/Configuration;)',
  'onCreate() onCreate(Landroid/os/Bundle;) onFinishInflate() onActivityCreated(Landroid/os/Bundle;)',
  'onAttach(Landroid/content/Context;) onAttach(Landroid/app/Activity;)',
  'onCreateView(Landroid/view/LayoutInflater;Landroid/view/ViewGroup;Landroid/os/Bundle;)',
  'onViewCreated(Landroid/view/View;Landroid/os/Bundle;)',
);

function hasOneOf(annotations: readonly Annotation[], ...tables: readonly ReadonlySet<string>[]): boolean {
  return annotations.some(({ type }) => tables.some((table) => table.has(simpleName(annotationName(type)))));
}

export function isSetFromOutside(fieldAnnotations: readonly Annotation[]): boolean {
  return hasOneOf(fieldAnnotations, INJECTS, SET_LATER);
}

export function isFilledInAfter(
  { file, annotations }: DeclaredClass,
  constructor: Member,
  field: Member,
): boolean {
  return (
    file.descriptorOf(constructor) === '()V' &&
    hasOneOf(annotations, FILLED_IN) &&
    (field.access & Access.TRANSIENT) === 0 &&
    !hasOneOf(declarationAnnotations(file, field), NOT_STORED)
  );
}

export function isInitializer(owner: DeclaredClass, method: Member): boolean {
  const { file } = owner;
  const [name, descriptor] = [file.nameOf(method), file.descriptorOf(method)];
  // `@Inject` on one constructor says nothing for the others.
  if (name[0] === '<') return false;
  if (hasOneOf(declarationAnnotations(file, method), INJECTS, SETS_UP)) return true;
  // Whoever calls a set-up method reaches its override.
  for (const above of overriddenBy(owner, method))
    if (hasOneOf(declarationAnnotations(above.owner.file, above.member), SETS_UP)) return true;
  const hasSupertype = file.superName !== 'java/lang/Object' || file.interfaces.length > 0;
  if (hasSupertype && LIFE_CYCLE.has(name + descriptor.slice(0, descriptor.indexOf(')') + 1))) return true;
  // Spring calls setBeanFactory on a BeanFactoryAware, and so on.
  return (
    name.startsWith('set') &&
    [owner, ...supertypesOf(owner)].some((type) =>
      type.file.interfaces.some((implemented) => simpleName(implemented) === `${name.slice(3)}Aware`),
    )
  );
}
