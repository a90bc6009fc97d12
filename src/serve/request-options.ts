import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { readConfigFile } from '../config/config-file';
import { type CommandOptions, OPTIONS } from '../config/options';
import { badSettings } from '../errors';
import { absolute } from '../files/paths';
import { sourceRootsNear } from '../settings/source-layouts';
import type { GivenSettings } from './given-settings';
import { appliesTo } from './plugin-options';
import type { Request } from './protocol';

export const CONFIG_FILE = 'notnull.config.json';
export const KNOWN_FILE = 'notnull-known.txt';

export interface RequestOptions {
  readonly options: CommandOptions;
  /** The files and folders whose change could give other options, or other classes. */
  readonly watched: readonly string[];
  /** The agent's setting, which is no option of any command. */
  readonly jars: readonly string[];
}

/** Joins the config file, the user's settings and what the build knows. */
export function optionsFor(request: Request, given: GivenSettings): RequestOptions {
  const files = new SharedFiles(request.folders);
  const config = files.nearest(given.plugin.config ?? CONFIG_FILE);
  const fromFile = given.plugin.config !== undefined || existsSync(config) ? readConfigFile(config) : {};
  const user: CommandOptions = { ...fromFile, ...given.options };
  if (request.command === 'audit') refuseSharedBaseline(user, request.folders);

  const known = files.known(user.known, request.outerFolders ?? []);
  const classpath = [...(request.classpath ?? []).filter(files.exists), ...list(user.classpath)];
  // A goal that runs by itself is not told of the roots that a generator adds during a build.
  const usual = request.paths.map((path) => sourceRootsNear(absolute(path)));
  const sources = [
    ...list(user.sources),
    ...(request.sources ?? []),
    ...usual.flatMap(({ written }) => written),
  ];
  const saysNoneIsGenerated = user.generated !== undefined && list(user.generated).length === 0;
  const generated = saysNoneIsGenerated
    ? []
    : [...list(user.generated), ...(request.generated ?? []), ...usual.flatMap((roots) => roots.generated)];

  const all: CommandOptions = {
    ...user,
    instrument: user.instrument !== false && fromFile.instrument !== false,
    known:
      user.known !== undefined || (request.command === 'report' && user.updateKnown) || existsSync(known)
        ? known
        : undefined,
    records: user.records ?? request.records,
    classpath: literal(classpath),
    sources: literal(sources),
    generated: literal(generated),
    // A configured `out` is where `instrument` writes. It is no place for `restore` to put its results.
    out: request.command === 'restore' ? given.options.out : user.out,
  };
  const entries = Object.entries(all) as [keyof typeof OPTIONS, unknown][];
  const watched = [...files.lookedFor, ...[...classpath, ...generated].map(beforeWildcard)];
  return {
    options: Object.fromEntries(entries.filter(([key]) => appliesTo(key, request.command))),
    watched: [...new Set(watched.map((path) => resolve(path)))],
    jars: [user.jars ?? []].flat(),
  };
}

/** Each module is audited by itself, so each would replace the others' entries with its own. */
function refuseSharedBaseline(
  { baseline, updateBaseline }: CommandOptions,
  folders: readonly string[],
): void {
  if (!updateBaseline || baseline === undefined || folders.length === 1) return;
  if (resolve(folders[0], baseline).startsWith(resolve(folders[0]) + sep)) return;
  throw badSettings(
    `"updateBaseline" would put this module's findings in place of all that ${baseline} holds; ` +
      'give each module its own file, with a relative "baseline" among the settings of the plugin',
  );
}

/** Looks for files, and remembers where: one that appears later would count. */
class SharedFiles {
  readonly lookedFor: string[] = [];

  constructor(private readonly folders: readonly string[]) {}

  readonly exists = (path: string): boolean => {
    this.lookedFor.push(path);
    return existsSync(path);
  };

  /** The file in the module's folder or in the nearest project around it. Else where it would be at the root. */
  nearest(name: string): string {
    return this.first(this.folders.map((folder) => resolve(folder, name)));
  }

  /** A build without a known file of its own takes that of a build that includes it. */
  known(name: string | undefined, outerFolders: readonly string[]): string {
    const own = this.nearest(name ?? KNOWN_FILE);
    if (outerFolders.length === 0 || existsSync(own)) return own;
    const configured = (config: string): string | undefined =>
      this.exists(config) ? readConfigFile(config).known : undefined;
    return this.first(
      outerFolders.map((root) => resolve(root, name ?? configured(join(root, CONFIG_FILE)) ?? KNOWN_FILE)),
    );
  }

  private first(candidates: readonly string[]): string {
    return candidates.find(this.exists) ?? candidates[candidates.length - 1];
  }
}

function list(paths: CommandOptions['classpath']): string[] {
  return [paths ?? []].flat().map((item) => (typeof item === 'string' ? item : item.path));
}

/** A build's paths can hold commas, at which plain text would be split. */
function literal(paths: readonly string[]): { path: string }[] {
  return [...new Set(paths)].map((path) => ({ path }));
}

function beforeWildcard(path: string): string {
  return join(path.replace(/(^|[/\\])\*.*/s, '$1'), '.');
}
