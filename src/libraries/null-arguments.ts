import type { MemberRef } from '../classfile/constant-pool';

// The JDK's methods that use an argument without saying that they reject null. To add one, add a row.

const COPIES = '<init> addAll putAll removeAll retainAll containsAll';
const NUMBERS = 'parseInt parseLong parseDouble parseFloat parseShort parseByte';

/** Common methods of the JDK that throw when their first argument is null. */
const FAILS_ON_NULL: Readonly<Record<string, string | undefined>> = {
  'java/lang/String': `<init> startsWith endsWith contains concat compareTo compareToIgnoreCase contentEquals indexOf
    lastIndexOf matches replace replaceAll replaceFirst split getBytes toLowerCase toUpperCase join`,
  'java/lang/StringBuilder': '<init>',
  'java/lang/System': 'arraycopy getProperty getenv',
  ...forEach('java/lang/', 'Integer Long Double Float Short Byte', NUMBERS),
  ...forEach('java/math/', 'BigDecimal BigInteger', '<init> add subtract multiply divide compareTo'),
  ...forEach(
    'java/util/',
    'Collection ArrayList LinkedList HashSet LinkedHashSet HashMap LinkedHashMap',
    COPIES,
  ),
  ...forEach('java/util/', 'List Set Map', `${COPIES} of copyOf`),
  'java/util/Arrays': 'asList copyOf copyOfRange fill sort stream',
  'java/util/Collections':
    'addAll sort unmodifiableCollection unmodifiableList unmodifiableMap unmodifiableSet',
  'java/util/Optional': 'of',
  'java/util/UUID': 'fromString',
  'java/util/regex/Pattern': 'compile matcher matches quote',
  ...forEach(
    'java/io/',
    'StringReader InputStreamReader OutputStreamWriter BufferedReader BufferedWriter',
    '<init>',
  ),
  ...forEach(
    'java/io/',
    'ByteArrayInputStream FileInputStream FileOutputStream FileReader FileWriter',
    '<init>',
  ),
  'java/net/URI': 'create resolve',
  'java/nio/ByteBuffer': 'wrap',
  'java/nio/charset/Charset': 'forName',
  'java/nio/file/Files':
    'exists newInputStream newOutputStream newBufferedReader newByteChannel readAllBytes readString',
  'java/nio/file/Path': 'of resolve relativize',
  'java/nio/file/Paths': 'get',
};

function forEach(folder: string, classes: string, methods: string): Record<string, string> {
  return Object.fromEntries(classes.split(' ').map((name) => [folder + name, methods]));
}

export function failsOnNull({ owner, name, descriptor }: MemberRef): boolean {
  return (
    /^\([L[]/.test(descriptor) &&
    Object.hasOwn(FAILS_ON_NULL, owner) &&
    FAILS_ON_NULL[owner]?.split(/\s+/).includes(name) === true
  );
}
