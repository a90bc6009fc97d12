import type { Annotation } from '../classfile/annotations';
import { annotationName, simpleName } from '../classfile/names';

// How frameworks set fields after the constructor has run. Annotations are known by their simple names,
// since most exist in several packages.

function names(...lists: readonly string[]): ReadonlySet<string> {
  return new Set(lists.flatMap((list) => list.split(' ')));
}

/** On a field, a framework sets it. On a method, the framework calls that. */
export const INJECTS = names(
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
export const SET_LATER = names('LazyInit MonotonicNonNull');

/** On a method: it runs before the object is used. */
export const SETS_UP = names(
  'Initializer PostConstruct Activate',
  // JUnit 4 and 5, TestNG and JMH
  'Before BeforeClass BeforeEach BeforeAll BeforeMethod BeforeTest BeforeSuite BeforeGroups Setup',
);

/** On a class: a framework calls its constructor without parameters, and then fills in the fields. */
export const FILLED_IN = names('Entity Embeddable MappedSuperclass');

/** On a field of such a class: it is not stored, so it is not filled in either. */
export const NOT_STORED = names('Transient');

/** Methods that a framework calls first. Their names and parameters tell, since the framework is seldom at hand. */
export const LIFE_CYCLE = names(
  'afterPropertiesSet() setUp() init(Ljavax/annotation/processing/ProcessingEnvironment;)',
  'init(Ljakarta/servlet/ServletConfig;) init(Ljakarta/servlet/FilterConfig;)',
  'init(Ljavax/servlet/ServletConfig;) init(Ljavax/servlet/FilterConfig;)',
  'open(Lorg/apache/flink/api/common/functions/OpenContext;) open(Lorg/apache/flink/configuration/Configuration;)',
  'onCreate() onCreate(Landroid/os/Bundle;) onFinishInflate() onActivityCreated(Landroid/os/Bundle;)',
  'onAttach(Landroid/content/Context;) onAttach(Landroid/app/Activity;)',
  'onCreateView(Landroid/view/LayoutInflater;Landroid/view/ViewGroup;Landroid/os/Bundle;)',
  'onViewCreated(Landroid/view/View;Landroid/os/Bundle;)',
);

export function hasOneOf(
  annotations: readonly Annotation[],
  ...tables: readonly ReadonlySet<string>[]
): boolean {
  return annotations.some(({ type }) => tables.some((table) => table.has(simpleName(annotationName(type)))));
}
