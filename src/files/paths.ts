import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';

// Inside the program a path is absolute and uses `/`, which Windows accepts too.

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function absolute(path: string): string {
  return withSlashes(resolve(path));
}

/** The path with links followed. The part that does not exist yet is kept as it is. */
export function realPath(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const parent = dirname(path);
    return parent === path ? withSlashes(path) : absolute(`${realPath(parent)}/${basename(path)}`);
  }
}

export function isWithin(path: string, folder: string): boolean {
  const way = withSlashes(relative(folder, path));
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** For messages: relative to the working folder where it lies below that. */
export function shown(path: string): string {
  const here = withSlashes(process.cwd());
  const short = path.startsWith(here) && path[here.length] === '/' ? path.slice(here.length + 1) : path;
  return sep === '/' ? short : short.replaceAll('/', sep);
}
