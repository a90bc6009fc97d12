import { disk, type Volume } from '../files/volume';
import { sourceRootsNear } from '../settings/source-layouts';

// Which folders of a jar, or of a tree of classes, belong together. Every path here is empty or ends in `/`.

const VERSIONED = /^(.*?)META-INF\/versions\/(\d{1,3})\/$/s;
const FIRST_VERSIONED_RELEASE = 9;
const LAST_VERSIONED_RELEASE = 40;
const SPRING_BOOT_CLASSES = 'BOOT-INF/classes/';

/** What stands before `file` in a path, if the path ends in it. */
export function rootOf(path: string, file: string): string | undefined {
  const length = path.length - file.length;
  return path.endsWith(file) && (length === 0 || path[length - 1] === '/')
    ? path.slice(0, length)
    : undefined;
}

/** The root that a versioned root overrides; any other root is its own base. */
export function baseOf(root: string): string {
  return VERSIONED.exec(root)?.[1] ?? root;
}

/** Whether the JVM would look under `META-INF/versions` of this root. */
export function isMultiRelease(volume: Volume, base: string): boolean {
  const path = `${base}META-INF/MANIFEST.MF`;
  const manifest = volume.has(path) ? volume.read(path) : undefined;
  // A build's own folder gets its manifest only when it is packaged.
  if (manifest === undefined) return volume === disk && sourceRootsNear(base).written.length > 0;
  const [mainSection] = manifest.toString('latin1').replace(/\r\n?/g, '\n').split('\n\n', 1);
  return /^Multi-Release: true$/im.test(mainSection.replaceAll('\n ', ''));
}

/** A versioned root falls back on the lower versions, and then on the base. */
export function searchOrder(root: string): string[] {
  const versioned = VERSIONED.exec(root);
  return versioned ? [...versionedRoots(versioned[1], Number(versioned[2])), versioned[1]] : [root];
}

function versionedRoots(base: string, highest: number): string[] {
  const roots: string[] = [];
  for (let release = highest; release >= FIRST_VERSIONED_RELEASE; release--)
    roots.push(`${base}META-INF/versions/${release}/`);
  return roots;
}

/** A library for Java 8 keeps its module-info under a version; Spring Boot moves it to the jar's top. */
export function moduleInfoFolders(volume: Volume, root: string): string[] {
  const own = searchOrder(root);
  if (root.endsWith(SPRING_BOOT_CLASSES)) return [...own, root.slice(0, -SPRING_BOOT_CLASSES.length)];
  if (VERSIONED.test(root) || !isMultiRelease(volume, root)) return own;
  return [...own, ...versionedRoots(root, LAST_VERSIONED_RELEASE).reverse()];
}
