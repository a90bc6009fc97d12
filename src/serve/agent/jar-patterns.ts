import { resolve } from 'node:path';
import { withSlashes } from '../../files/paths';

const TOKEN = /\*\*\/?|[^\w/]/g;
const MEANING: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
};

/**
 * Whether a pattern matches a jar's name, or more of the end of its path.
 * @param base where a pattern that begins with `./` or `../` starts
 */
export function matchesJar(patterns: readonly string[], base: string, path: string): boolean {
  return patterns.some((pattern) => {
    const written = pattern.replaceAll('\\', '/');
    const glob = /^\.\.?\//.test(written) ? withSlashes(resolve(base, written)) : written;
    const body = glob.replace(TOKEN, (token) => MEANING[token] ?? `\\${token}`);
    return new RegExp(`(?:^|/)${body}$`, 's').test(path);
  });
}
