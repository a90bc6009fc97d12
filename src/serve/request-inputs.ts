import type { CommandOptions } from '../config/options';
import { absolute } from '../files/paths';
import { walk } from '../files/walk';
import type { Request } from './protocol';

/** The class files in a request's folders, less those that it leaves out. */
export function classFilesOf({ paths, leftOut = [] }: Request): string[] {
  const passedOver = new Set(leftOut.map(absolute));
  return paths
    .flatMap((folder) => walk(absolute(folder), false).files)
    .map(({ path }) => path)
    .filter((path) => !passedOver.has(path));
}

/** What the command works on. A copy must be complete, so that takes the folders whole. */
export function inputsOf(request: Request, { out }: CommandOptions): readonly string[] {
  return request.leftOut?.length && out === undefined ? classFilesOf(request) : request.paths;
}
