import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { statIfPresent } from '../../files/inputs';
import { absolute, realPath } from '../../files/paths';

/** Where a class loader has classes from. */
export interface Place {
  /** The real path of a folder or a jar. */
  readonly file: string;
  readonly isFolder: boolean;
  /** A folder or a jar within the jar, as in a Spring Boot application. Otherwise empty. */
  readonly inner: string;
}

/** `file:/a/`, `jar:file:/a.jar!/b!/` and, since Spring Boot 3.2, `jar:nested:/a.jar/!b/!/`. */
const LOCAL_URL = /^(?:jar:)?(?:file|nested):(.*)$/s;
const INSIDE_JAR = /^(.*?)(?:!\/|\/!|!$)(.*?)\/?!?$/s;

/** Undefined when there is nothing at the path. */
export function placeAtPath(path: string, inner: string = ''): Place | undefined {
  const stats = statIfPresent(path);
  return stats && { file: realPath(absolute(path)), isFolder: stats.isDirectory(), inner };
}

/** Undefined for a URL that leads to no file on this machine. */
export function placeAtUrl(url: string): Place | undefined {
  const encoded = LOCAL_URL.exec(url)?.[1];
  if (encoded === undefined) return undefined;
  let path: string;
  try {
    // Java leaves these two as they are in the URLs that File.toURL makes.
    path = absolute(fileURLToPath(`file:${encoded.replace(/[?#]/g, encodeURIComponent)}`));
  } catch {
    return undefined;
  }
  const inside = existsSync(path) ? null : INSIDE_JAR.exec(path);
  return inside ? placeAtPath(inside[1], inside[2]) : placeAtPath(path);
}

export function isNestedJar({ inner }: Place): boolean {
  return inner.endsWith('.jar');
}

/** The path that the patterns of `jars` are held against. */
export function jarPathOf(place: Place): string {
  return isNestedJar(place) ? `${place.file}/${place.inner}` : place.file;
}
