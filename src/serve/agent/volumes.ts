import type { Stats } from 'node:fs';
import type { Diagnostic } from '../../diagnostics';
import { NotNullError } from '../../errors';
import { Archive } from '../../zip/archive';
import { Classpath } from '../../workspace/classpath';
import { disk } from '../../files/volume';
import type { Location } from '../../workspace/class-store';
import type { Settings } from '../../settings/settings';
import { NestedArchive } from './nested-archive';
import { isNestedJar, type Place } from './place';

/** For a file such as `com/acme/Shop.class`, the folders of packages that hold it. */
export type RootsWith = (file: string) => readonly Location[];

/** Opens places. A jar is opened once, and stays open as it does in the JVM. */
export class Volumes {
  private readonly archives = new Map<string, Archive>();
  private readonly configured = new Map<Settings, RootsWith>();

  constructor(private readonly warn: (warning: Diagnostic) => void) {}

  rootOf(place: Place): Location {
    const { file, isFolder, inner } = place;
    if (isFolder) return { volume: disk, path: file.endsWith('/') ? file : `${file}/` };
    const outer = this.archiveAt(file);
    if (!isNestedJar(place)) return { volume: outer, path: inner && `${inner}/` };
    const key = `${file}!/${inner}`;
    const volume = this.archives.get(key) ?? new NestedArchive(outer, inner);
    this.archives.set(key, volume);
    return { volume, path: '' };
  }

  /** The `classpath` setting, which must be as sound as for the command. */
  classpathOf(settings: Settings): RootsWith {
    let rootsWith = this.configured.get(settings);
    if (rootsWith === undefined) {
      const classpath = this.newClasspath();
      for (const entry of settings.enabled ? settings.classpath : [])
        classpath.add(entry, this.warn, settings.allowMissing);
      this.configured.set(settings, (rootsWith = (file) => classpath.rootsWith(file)));
    }
    return rootsWith;
  }

  /** What a class loader searches. Like Java, this passes over whatever is damaged. */
  searchPathOf(places: readonly Place[]): RootsWith {
    const classpath = this.newClasspath();
    const inJars: Location[] = [];
    for (const place of places) {
      try {
        if (place.inner === '') {
          classpath.add(place.file, () => undefined, true);
        } else {
          const root = this.rootOf(place);
          root.volume.has(root.path); // throws if it is damaged
          inJars.push(root);
        }
      } catch (error) {
        if (!(error instanceof NotNullError)) throw error;
      }
    }
    return (file) => [
      ...classpath.rootsWith(file),
      ...inJars.filter(({ volume, path }) => volume.has(path + file)),
    ];
  }

  private newClasspath(): Classpath {
    return new Classpath((real, stats) => this.archiveAt(real, stats));
  }

  private archiveAt(real: string, stats?: Stats): Archive {
    const archive = this.archives.get(real) ?? new Archive(real, stats);
    this.archives.set(real, archive);
    return archive;
  }
}
