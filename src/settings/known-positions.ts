const NONE: ReadonlySet<string> = new Set();

/** A name's package with the dot after it, or '' for the unnamed package. */
export function packagePart(className: string): string {
  return className.slice(0, className.lastIndexOf('.') + 1);
}

export function classPart(name: string): string {
  return name.slice(0, name.indexOf('#'));
}

/** The entries of one package. */
export interface PackageEntries {
  /** How many classes have entries. */
  readonly size: number;
  of(className: string): readonly string[];
}

const NO_ENTRIES: PackageEntries = { size: 0, of: () => [] };

/** The positions that get no check, each under the name that `positionName` gives it. */
export class KnownPositions {
  private readonly packages = new Map<string, PackageEntries>();
  private readonly classes = new Map<string, ReadonlySet<string>>();

  /**
   * @param path the known file, if the settings name one
   * @param packageEntries gives the entries of one package. A file can be far larger than the part that
   *   one module's run needs, so they are asked for only when a class of that package comes up.
   * @param size how many packages have entries
   * @param text that of the file
   */
  constructor(
    readonly path: string | undefined = undefined,
    private readonly packageEntries: (packagePart: string) => PackageEntries = () => NO_ENTRIES,
    readonly size: number = 0,
    readonly text: string = '',
  ) {}

  has(name: string): boolean {
    return this.inClass(classPart(name)).has(name);
  }

  /** @param className as `positionClass` gives it */
  inClass(className: string): ReadonlySet<string> {
    let entries = this.classes.get(className);
    if (entries === undefined) {
      const listed = this.inPackageOf(className).of(className);
      if (listed.length === 0) return NONE;
      this.classes.set(className, (entries = new Set(listed)));
    }
    return entries;
  }

  inPackageOf(className: string): PackageEntries {
    const key = packagePart(className);
    let entries = this.packages.get(key);
    if (entries === undefined) this.packages.set(key, (entries = this.packageEntries(key)));
    return entries;
  }
}
