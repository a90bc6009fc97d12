// Where build tools keep the sources of a folder of classes. To add a layout, add a row.

/** Folders that hold packages. A segment `*` stands for any one folder, and `**` for any number of them. */
export interface SourceRootPatterns {
  /** Those that people write in. */
  readonly written: readonly string[];
  /** Those that tools write in. */
  readonly generated: readonly string[];
}

interface Layout {
  /** Captures the project's folder, and the name of the source set if the path has one. */
  readonly place: RegExp;
  readonly roots: (set: string) => SourceRootPatterns;
}

function maven(set: string, output: string): SourceRootPatterns {
  // The plugins for protobuf, kapt and OpenAPI put their roots further down.
  const below = ['/*', '', '/protobuf/*', '/kapt/*', '/*/src/*/java'];
  return { written: [`src/${set}/*`], generated: below.map((path) => `target/${output}${path}`) };
}

function gradle(set: string): SourceRootPatterns {
  // The plugins for protobuf and KSP put a folder for each kind of output below the source set's.
  const below = ['', '/java', '/kotlin', '/grpc'];
  return {
    written: [`src/${set}/*`],
    generated: [
      ...below.map((path) => `build/generated/**/${set}${path}`),
      `build/generated-src/*/${set}`, // ANTLR, jOOQ
      `build/generated-${set}-avro-java`,
      `build/generate-resources/${set}/src/*/java`, // OpenAPI
      `build/classes/java/${set}`, // annotation processors, before Gradle 5.2
    ],
  };
}

const LAYOUTS: readonly Layout[] = [
  { place: /^(.*\/)target\/classes\/?$/s, roots: () => maven('main', 'generated-sources') },
  { place: /^(.*\/)target\/test-classes\/?$/s, roots: () => maven('test', 'generated-test-sources') },
  { place: /^(.*\/)build\/classes\/[^/]+\/([^/]+)\/?$/s, roots: gradle },
];

/** @param classFolder the absolute path, with `/`, of a folder of packages */
export function sourceRootsNear(classFolder: string): SourceRootPatterns {
  for (const { place, roots } of LAYOUTS) {
    const match = place.exec(classFolder);
    if (match === null) continue;
    const [, project, set] = match;
    const { written, generated } = roots(set);
    return {
      written: written.map((path) => project + path),
      generated: generated.map((path) => project + path),
    };
  }
  return { written: [], generated: [] };
}

const TEST_ROOT = /\/(src\/(it|[^/]*[tT]est[^/]*)(\/[^/]+)?|tests?|generated-test-sources(\/.*)?)$/;

/** @param root a source root, with `/` */
export function isTestRoot(root: string): boolean {
  return TEST_ROOT.test(root);
}
