import { disk, statsOf } from '../../files/volume';
import type { FailurePolicy } from '../../instrument/failure-policy';
import { ClassStore, type LoadedClass, type Location } from '../../workspace/class-store';
import { isMultiRelease, searchOrder } from '../../workspace/root-layout';
import { policyOf, transform } from '../../run/transform';
import type { Settings } from '../../settings/settings';
import { withHelpersOf } from './hot-swap';
import { Lookahead } from './lookahead';
import { moveChecks } from './moved-checks';
import type { RootsWith } from './volumes';

/** What a class is to be loaded as. */
export interface Checked {
  readonly bytes: Buffer;
  readonly checks: number;
  readonly warnings: readonly string[];
}

/** The classes that a root's own can see. */
export interface Surroundings {
  readonly rootsWith: RootsWith;
  /** Whether another root gets its checks under the same settings, as a second input of the command does. */
  readonly isInput: (root: Location) => boolean;
}

/** What has been read of the files. It is dropped when a compiler may have written them anew. */
interface Reading {
  readonly since: number;
  readonly store: ClassStore;
  readonly policy: FailurePolicy | undefined;
  /** By path, the classes that were checked before the JVM asked for them. */
  readonly ahead: Map<string, Checked & { readonly stored: Buffer }>;
}

/** Spring Boot puts its launcher, which is no part of the application, at the top of the application's jar. */
const BOOT_LAUNCHER = 'org/springframework/boot/loader/';

/** A folder of packages, on disk or in a jar, whose classes get checks as they load. */
export class CheckedRoot {
  private reading: Reading;
  /** Where its classes lie, in the order in which the JVM looks. */
  private readonly folders: readonly string[];
  private readonly lookahead: Lookahead;
  /** False while another agent changes the classes first, so that work on their files would be in vain. */
  private loadsFiles = true;

  constructor(
    readonly location: Location,
    readonly settings: Settings,
    private readonly surroundings: Surroundings,
    /** The JVM's, if it has these classes from a jar. It looks for no versions in a folder. */
    release: number | undefined,
  ) {
    const { volume, path } = location;
    const hasVersions = release !== undefined && isMultiRelease(volume, path);
    this.folders = hasVersions ? searchOrder(`${path}META-INF/versions/${release}/`) : [path];
    this.lookahead = new Lookahead(volume);
    this.reading = this.readAnew();
  }

  /** About the classes that the settings name. */
  get warnings(): readonly string[] {
    return this.reading.policy?.warnings ?? [];
  }

  /** Undefined for a class that has no file here. Proxies and mocks claim the place of the class that they extend. */
  pathOf(name: string): string | undefined {
    const { volume } = this.location;
    if (volume !== disk && name.startsWith(BOOT_LAUNCHER)) return undefined;
    return this.folders.map((folder) => `${folder}${name}.class`).find((path) => volume.has(path));
  }

  forgetFiles(): void {
    this.reading = this.readAnew();
  }

  load(path: string, given: Buffer): Checked {
    const { volume } = this.location;
    if (volume === disk && Math.floor(statsOf(path).mtimeMs) > this.reading.since) this.forgetFiles();
    const ahead = this.reading.ahead.get(path);
    this.reading.ahead.delete(path);
    if (ahead?.stored.equals(given)) return ahead;

    let file = this.reading.store.load({ volume, path });
    const earlier = ahead?.stored ?? file.stored;
    if (!earlier.equals(given) && !volume.read(path)?.equals(earlier)) {
      this.forgetFiles();
      file = this.reading.store.load({ volume, path });
    }
    this.loadsFiles = file.stored.equals(given);
    return this.loadsFiles ? this.transformed(file) : this.afterOtherAgent(file, given);
  }

  /** @param running the bytes that the JVM has now */
  swap(given: Buffer, running: Buffer): Checked {
    this.forgetFiles();
    const loaded = this.reading.store.adopt(this.location, given);
    const checked = this.transformed(loaded);
    const bytes = withHelpersOf(running, checked.bytes);
    if (bytes) return { ...checked, bytes };
    return {
      bytes: withHelpersOf(running, loaded.owner.file.bytes) ?? given,
      checks: 0,
      warnings: [
        'it has no checks until the JVM is started again: its new ones need a method that a hot swap cannot add',
      ],
    };
  }

  /** Checks one class that may be loaded soon, while the JVM is busy with the one at `path`. */
  workAhead(path: string): void {
    try {
      const next = this.loadsFiles ? this.lookahead.after(path) : undefined;
      if (next === undefined) return;
      const file = this.reading.store.load({ volume: this.location.volume, path: next });
      this.reading.ahead.set(next, { ...this.transformed(file), stored: file.stored });
    } catch {
      // The same will happen, and be reported, if the JVM does load that class.
    }
  }

  private transformed(loaded: LoadedClass): Checked {
    const { bytes, checks } = transform(loaded, this.reading.policy);
    return { bytes, checks, warnings: loaded.owner.warnings };
  }

  private afterOtherAgent(file: LoadedClass, given: Buffer): Checked {
    const { store, policy } = this.reading;
    const { owner, stored, rewritten } = file;
    if (stored.length !== owner.file.bytes.length) {
      const wanted = this.transformed(file);
      if (wanted.bytes.equals(stored)) return { ...wanted, bytes: given };
    }
    const moved = policy && !rewritten ? moveChecks(owner, given, policy) : undefined;
    return moved
      ? { bytes: moved.bytes, checks: moved.checks, warnings: owner.warnings }
      : this.transformed(store.adopt(this.location, given));
  }

  private readAnew(): Reading {
    const { location, settings, surroundings } = this;
    // A manifest may name more roots than the JVM told of, so each is sorted when a search first finds it.
    const inputs = [location];
    const sorted = new Set<Location>();
    const store = new ClassStore(settings, inputs, (file) => {
      const roots = surroundings.rootsWith(file);
      for (const root of roots) {
        if (sorted.size < sorted.add(root).size && surroundings.isInput(root)) inputs.push(root);
      }
      return [location, ...roots];
    });
    return { since: Date.now(), store, policy: policyOf(settings, store), ahead: new Map() };
  }
}
