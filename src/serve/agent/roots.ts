import type { Diagnostic } from '../../diagnostics';
import { Archive } from '../../zip/archive';
import type { Location } from '../../workspace/class-store';
import type { Settings } from '../../settings/settings';
import { readGivenSettings } from '../given-settings';
import { BuiltFolders } from './built-folders';
import { CheckedRoot, type Surroundings } from './checked-root';
import { NearbySettings } from './nearby-settings';
import { type Place, placeAtPath, placeAtUrl } from './place';
import type { Start } from './protocol';
import { type RootsWith, Volumes } from './volumes';

/** What a class loader searches. */
export interface LoaderPath {
  readonly seesClasspath: boolean;
  readonly urls: readonly string[];
}

/** Decides which of a JVM's places get checks, under which settings, and among which other classes. */
export class Roots {
  private readonly classpath: readonly Place[];
  private readonly source: NearbySettings | BuiltFolders;
  private readonly volumes: Volumes;
  private readonly searchPaths = new Map<string, RootsWith>();
  private readonly release: number;

  /** Throws if any settings that count on the JVM's class path are wrong. */
  constructor(start: Start, warn: (warning: Diagnostic) => void) {
    const { settings, environment = {}, build } = start;
    const given = readGivenSettings(settings);
    given.warnings.forEach(warn);
    this.release = Number(start.release);
    this.volumes = new Volumes(warn);
    this.classpath = start.classpath.flatMap((path) => placeAtPath(path) ?? []);
    if (build === undefined) {
      const folders = this.classpath.flatMap(({ file, isFolder }) => (isFolder ? [file] : []));
      const nearby = (this.source = new NearbySettings(given, environment, folders));
      for (const place of this.classpath) nearby.of(place);
    } else {
      this.source = new BuiltFolders(build, settings, environment);
    }
  }

  /** A class from this place is checked in the first of these that holds it. */
  open(place: Place, loader: LoaderPath): CheckedRoot[] {
    const { source, volumes } = this;
    const root = (at: Place, settings: Settings, surroundings: Surroundings): CheckedRoot =>
      new CheckedRoot(volumes.rootOf(at), settings, surroundings, place.isFolder ? undefined : this.release);
    if (source instanceof BuiltFolders) {
      return source
        .behind(place)
        .map(({ place: at, settings }) =>
          root(at, settings, { rootsWith: volumes.classpathOf(settings), isInput: () => false }),
        );
    }
    const settings = source.of(place);
    if (settings === undefined) return [];
    const [searched, configured] = [this.searchPathOf(loader), volumes.classpathOf(settings)];
    const isInput = ({ volume, path }: Location): boolean => {
      const other = placeAtPath(volume instanceof Archive ? volume.path : path);
      return other !== undefined && source.of(other) === settings;
    };
    return [
      root(place, settings, { rootsWith: (file) => [...searched(file), ...configured(file)], isInput }),
    ];
  }

  private searchPathOf(loader: LoaderPath): RootsWith {
    const key = JSON.stringify(loader);
    let rootsWith = this.searchPaths.get(key);
    if (rootsWith === undefined) {
      const own = loader.urls.flatMap((url) => placeAtUrl(url) ?? []);
      rootsWith = this.volumes.searchPathOf(loader.seesClasspath ? [...this.classpath, ...own] : own);
      this.searchPaths.set(key, rootsWith);
    }
    return rootsWith;
  }
}
