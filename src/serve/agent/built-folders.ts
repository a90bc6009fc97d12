import { resolve } from 'node:path';
import type { CommandOptions } from '../../config/options';
import { resolveSettings } from '../../config/resolve-settings';
import { textOf } from '../../config/values';
import { absolute, isWithin, realPath } from '../../files/paths';
import { readText } from '../../files/text-file';
import type { Settings } from '../../settings/settings';
import { readGivenSettings } from '../given-settings';
import type { GivenSetting, Request } from '../protocol';
import { optionsFor } from '../request-options';
import { matchesJar } from './jar-patterns';
import { jarPathOf, type Place } from './place';

/** A line of the file that a plugin writes under `mode: agent`: the request that would have put the checks in. */
export interface BuiltFolder extends Request {
  /** The module's `target` or `build`. Other modules' tests may get its classes from a jar in there. */
  readonly output: string;
}

export interface PlaceToCheck {
  readonly place: Place;
  readonly settings: Settings;
}

interface Entry {
  readonly request: BuiltFolder;
  readonly folder: Place;
  readonly output: string;
  resolved?: { readonly settings: Settings; readonly jars: readonly string[] };
}

/** The folders that a build plugin has left to the agent. The last is the one whose tests are running. */
export class BuiltFolders {
  private readonly entries: readonly Entry[];

  /** @param given the JVM's own settings, which override the build's */
  constructor(
    file: string,
    private readonly given: readonly GivenSetting[],
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    const lines = readText(file).split('\n').filter(Boolean);
    this.entries = lines.map((line) => {
      const request = JSON.parse(line) as BuiltFolder;
      const folder = { file: realPath(absolute(request.paths[0])), isFolder: true, inner: '' };
      return { request, folder, output: realPath(absolute(request.output)) };
    });
  }

  /** A class from a module's jar is judged in the folder that it was packed from, as the plugin would have done. */
  behind(place: Place): PlaceToCheck[] {
    const found = this.entries
      // A build may put a folder below META-INF/versions on its tests' class path.
      .filter(({ folder, output }) => isWithin(place.file, place.isFolder ? folder.file : output))
      .map((entry) => ({
        place: place.isFolder ? place : entry.folder,
        settings: this.resolved(entry).settings,
      }));
    const tested = this.entries.at(-1);
    if (place.isFolder || tested === undefined) return found;
    const { settings, jars } = this.resolved(tested);
    return matchesJar(jars, tested.request.folders[0], jarPathOf(place))
      ? [...found, { place, settings }]
      : found;
  }

  private resolved(entry: Entry): NonNullable<Entry['resolved']> {
    if (entry.resolved) return entry.resolved;
    const { request } = entry;
    const { options: all, jars } = optionsFor(
      request,
      readGivenSettings([...request.settings, ...this.given]),
    );
    // The build's relative paths start at their module, and this process serves them all at once.
    const anchored = (paths: CommandOptions['sources']): { path: string }[] =>
      [paths ?? []].flat().map((path) => ({ path: resolve(request.folders[0], textOf(path)) }));
    const { classpath, sources, generated } = all;
    const settings = resolveSettings(
      { ...all, classpath: anchored(classpath), sources: anchored(sources), generated: anchored(generated) },
      this.environment,
    );
    return (entry.resolved = { settings, jars });
  }
}
