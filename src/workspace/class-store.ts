import { NotNullError } from '../errors';
import { shown } from '../files/paths';
import { disk, type Volume } from '../files/volume';
import { readOriginal } from '../instrument/original';
import { ClassRoot } from '../model/class-root';
import { DeclaredClass, type Root } from '../model/declared-class';
import type { Settings } from '../settings/settings';
import { sourceRootsFor } from '../sources/source-roots';
import type { LookUps } from './look-ups';
import { readClass } from './read-class';
import { baseOf, isMultiRelease, moduleInfoFolders, rootOf, searchOrder } from './root-layout';

/** A class file, or with a path that is empty or ends in `/`, a folder of packages. */
export interface Location {
  readonly volume: Volume;
  readonly path: string;
}

export interface LoadedClass {
  /** As the compiler wrote it. */
  readonly owner: DeclaredClass;
  /** As it is now. */
  readonly stored: Buffer;
  readonly rewritten: boolean;
}

export function describe({ volume, path }: Location): string {
  return volume.label === '' ? shown(path) : volume.label + path;
}

/** The cache has two generations, each of up to this many bytes of class files. */
const GENERATION_BYTES = 1024 * 1024;
/** The JVM's rule for internal names. It also keeps a name from leading out of its root. */
const INTERNAL_NAME = /^[^./;[\\\0]+(\/[^./;[\\\0]+)*$/;

/** Loads classes, and finds the ones around them. A class's root is its path less its name. */
export class ClassStore {
  private readonly roots = new Map<string, Root>();
  private recent = new Map<string, LoadedClass>();
  private older = new Map<string, LoadedClass>();
  private recentBytes = 0;
  private keepsAll = false;
  private lookUps: LookUps | undefined = undefined;
  private inputsByFileName: Map<string, Location[]> | undefined = undefined;
  private inputsByFolder: Map<string, Location[]> | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly inputs: readonly Location[],
    /** The class-path roots; or, for a file below a root, those that hold it. */
    private readonly classpath: readonly Location[] | ((file: string) => readonly Location[]),
  ) {}

  /** From now on each class is one object, for a command that reasons over all of them at once. */
  keepAll(): void {
    this.keepsAll = true;
  }

  /** Has all that the classes ask of their surroundings noted. It must come before the first class is read. */
  noteIn(lookUps: LookUps): void {
    this.lookUps = lookUps;
  }

  /** An input. It is not kept unless another class has asked for it. */
  load(location: Location): LoadedClass {
    const loaded = this.cached(location) ?? this.read(location);
    if (loaded === undefined) throw new NotNullError('io', 'cannot read it: no such file');
    if (this.keepsAll) this.keep(location.volume.label + location.path, loaded);
    return loaded;
  }

  /** A class that has no file, as if it lay under a root. */
  adopt(root: Location, stored: Buffer): LoadedClass {
    const { file, rewritten } = readOriginal(stored);
    return { owner: new DeclaredClass(file, this.root(root.volume, root.path), stored), stored, rewritten };
  }

  /** Among all inputs, then on the classpath. */
  find(name: string): DeclaredClass | undefined {
    if (!INTERNAL_NAME.test(name)) return undefined;
    const file = `${name}.class`;
    const namesakes = (this.inputsByFileName ??= this.indexInputs(fileNameOf)).get(fileNameOf(file)) ?? [];
    const candidates = namesakes.flatMap((input) => {
      const root = rootOf(input.path, file);
      return root === undefined ? [] : { input, root, base: baseOf(root) };
    });
    const { input } =
      candidates.find(({ root, base }) => root === base) ??
      candidates.find(({ input, base }) => isMultiRelease(input.volume, base)) ??
      {};
    const { classpath } = this;
    return (
      (input && this.lookUp(input, name)) ??
      this.findBelow(typeof classpath === 'function' ? classpath(file) : classpath, file, name)
    );
  }

  private indexInputs(keyOf: (path: string) => string): Map<string, Location[]> {
    const index = new Map<string, Location[]>();
    for (const input of this.inputs) {
      const key = keyOf(input.path);
      const alike = index.get(key);
      if (alike) alike.push(input);
      else index.set(key, [input]);
    }
    return index;
  }

  private inputsIn(folder: Location, packageName: string): string[] {
    const prefix = packageName === '' ? '' : `${packageName}/`;
    return ((this.inputsByFolder ??= this.indexInputs(folderOf)).get(folder.path) ?? [])
      .filter(({ volume }) => volume === folder.volume)
      .map(({ path }) => prefix + fileNameOf(path).slice(0, -'.class'.length));
  }

  private findBelow(folders: readonly Location[], file: string, name: string): DeclaredClass | undefined {
    for (const { volume, path } of folders) {
      const found = this.lookUp({ volume, path: path + file }, name);
      if (found) return found;
    }
    return undefined;
  }

  private lookUp(location: Location, name: string): DeclaredClass | undefined {
    let loaded = this.cached(location);
    if (loaded === undefined) {
      try {
        loaded = location.volume.has(location.path) ? this.read(location) : undefined;
      } catch (error) {
        throw error instanceof NotNullError
          ? new NotNullError(error.code, `${describe(location)}: ${error.message}`)
          : error;
      }
      if (loaded) this.keep(location.volume.label + location.path, loaded);
    }
    return loaded?.owner.file.name === name ? loaded.owner : undefined;
  }

  private cached({ volume, path }: Location): LoadedClass | undefined {
    const key = volume.label + path;
    const recent = this.recent.get(key);
    if (recent) return recent;
    const older = this.older.get(key);
    if (older) this.keep(key, older);
    return older;
  }

  private keep(key: string, loaded: LoadedClass): void {
    if (this.recentBytes > GENERATION_BYTES && !this.keepsAll)
      [this.older, this.recent, this.recentBytes] = [this.recent, new Map<string, LoadedClass>(), 0];
    this.recent.set(key, loaded);
    this.recentBytes += loaded.stored.length;
  }

  private read({ volume, path }: Location): LoadedClass | undefined {
    const found = readClass(volume, path);
    if (found === undefined) return undefined;
    const { stored, file, rewritten } = found;
    const folder = rootOf(path, `${file.name}.class`);
    const root = folder === undefined ? this.looseRoot(volume, path) : this.root(volume, folder);
    return { owner: new DeclaredClass(file, root, stored), stored, rewritten };
  }

  private root(volume: Volume, path: string): Root {
    const root = this.roots.get(volume.label + path);
    if (root) return root;
    const folders = searchOrder(path).map((folder) => ({ volume, path: folder }));
    const find = (name: string): DeclaredClass | undefined =>
      INTERNAL_NAME.test(name)
        ? (this.findBelow(folders, `${name}.class`, name) ?? this.find(name))
        : undefined;
    return this.addRoot(volume.label + path, {
      find,
      moduleInfo: () => {
        const places = moduleInfoFolders(volume, path).map((folder) => ({ volume, path: folder }));
        return this.findBelow(places, 'module-info.class', 'module-info');
      },
      inputsIn: (name) => this.inputsIn({ volume, path: name === '' ? path : `${path}${name}/` }, name),
      ...this.placeOf({ volume, path: baseOf(path) }),
    });
  }

  private addRoot(key: string, basics: Omit<Root['finder'], 'findOuter' | 'findFact'>): Root {
    const finder: Root['finder'] = {
      ...basics,
      findOuter: (name) => basics.find(name),
      findFact(name, read) {
        const found = basics.find(name);
        return found && read(found);
      },
    };
    const root = new ClassRoot(this.settings, this.lookUps?.through(key, finder) ?? finder);
    this.roots.set(key, root);
    return root;
  }

  private placeOf(root: Location): Pick<Root['finder'], 'sources' | 'onlyOnClasspath' | 'isPackaged'> {
    const isBelow = ({ volume, path }: Location): boolean =>
      volume === root.volume && path.startsWith(root.path);
    // A run on bytes has no inputs, and its lookup stands for the folder that they came from.
    const onlyOnClasspath = this.inputs.length > 0 && !this.inputs.some(isBelow);
    const classFolder = root.volume === disk ? root.path : '';
    return {
      sources: sourceRootsFor(this.settings, classFolder, onlyOnClasspath),
      onlyOnClasspath,
      isPackaged: root.volume !== disk,
    };
  }

  /** For a class that does not lie in its package's folder: its relatives may still lie beside it. */
  private looseRoot(volume: Volume, file: string): Root {
    const path = folderOf(file);
    const key = `${volume.label}${path}*`;
    const beside = (name: string): DeclaredClass | undefined =>
      INTERNAL_NAME.test(name)
        ? this.lookUp({ volume, path: `${path}${fileNameOf(name)}.class` }, name)
        : undefined;
    const find = (name: string): DeclaredClass | undefined => beside(name) ?? this.find(name);
    return (
      this.roots.get(key) ??
      this.addRoot(key, {
        find,
        moduleInfo: () => beside('module-info'),
        inputsIn: (name) => this.inputsIn({ volume, path }, name),
        ...this.placeOf({ volume, path }),
      })
    );
  }
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
