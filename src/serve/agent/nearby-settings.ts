import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readConfigFile } from '../../config/config-file';
import type { CommandOptions } from '../../config/options';
import { resolveSettings } from '../../config/resolve-settings';
import type { Settings } from '../../settings/settings';
import type { GivenSettings } from '../given-settings';
import { CONFIG_FILE, KNOWN_FILE } from '../request-options';
import { matchesJar } from './jar-patterns';
import { jarPathOf, type Place } from './place';

/** The shared files that count at some folder. */
interface Files {
  readonly config: string | undefined;
  readonly known: string | undefined;
}

/** The settings of a place: those of the config file named or the nearest one, and then the JVM's properties. */
export class NearbySettings {
  private readonly named: string | undefined;
  private readonly nearest = new Map<string, string | undefined>();
  private readonly options = new Map<string | undefined, CommandOptions>();
  private readonly resolved = new Map<string, Settings>();

  /** @param folders those of the JVM's class path, whose config files may name any jar */
  constructor(
    private readonly given: GivenSettings,
    private readonly environment: NodeJS.ProcessEnv,
    private readonly folders: readonly string[],
  ) {
    this.named = given.plugin.config;
    this.optionsWith(this.named);
  }

  /** Places with the same files get the same object. Undefined for a jar that `jars` does not name. */
  of(place: Place): Settings | undefined {
    if (place.isFolder) return this.settingsWith(this.filesAt(place.file));
    const naming = [dirname(place.file), ...this.folders, process.cwd()]
      .map((folder) => this.filesAt(folder))
      .filter(({ config }) => this.names(config, place));
    if (naming.length === 0) return undefined;
    const config = naming.find((files) => files.config)?.config;
    return this.settingsWith({
      config,
      known: naming.find((files) => files.config === config && files.known)?.known,
    });
  }

  private names(config: string | undefined, jar: Place): boolean {
    const base = config === undefined || this.given.options.jars ? '.' : dirname(config);
    return matchesJar([this.optionsWith(config).jars ?? []].flat(), base, jarPathOf(jar));
  }

  private filesAt(folder: string): Files {
    const { named } = this;
    return {
      config: named ?? this.above(folder, CONFIG_FILE),
      known: this.above(folder, KNOWN_FILE) ?? (named && this.above(resolve(named, '..'), KNOWN_FILE)),
    };
  }

  private above(folder: string, name: string): string | undefined {
    const path = join(folder, name);
    if (!this.nearest.has(path)) {
      const parent = dirname(folder);
      this.nearest.set(
        path,
        existsSync(path) ? path : parent === folder ? undefined : this.above(parent, name),
      );
    }
    return this.nearest.get(path);
  }

  private optionsWith(config: string | undefined): CommandOptions {
    let options = this.options.get(config);
    if (options === undefined) {
      const fromFile = config === undefined ? {} : readConfigFile(config);
      // Off wins, wherever it is said.
      const instrument = fromFile.instrument !== false && this.given.options.instrument !== false;
      this.options.set(config, (options = { ...fromFile, ...this.given.options, instrument }));
    }
    return options;
  }

  private settingsWith({ config, known }: Files): Settings {
    const options = { known, ...this.optionsWith(config) };
    const key = JSON.stringify([config, options.known]);
    const settings = this.resolved.get(key) ?? resolveSettings(options, this.environment);
    this.resolved.set(key, settings);
    return settings;
  }
}
