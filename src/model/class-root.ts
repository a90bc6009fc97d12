import type { Settings } from '../settings/settings';
import type { SourceFinder } from './source-file';

/** How a root reaches other classes. A search throws when a class is there but cannot be read. */
export interface ClassFinder<Class> {
  /** By internal name: in this root, then in the other inputs, then on the classpath. */
  find(name: string): Class | undefined;
  /** The same, for the class around a nested one. What is learnt through this must stay with the nested class. */
  findOuter(name: string, nested: string): Class | undefined;
  /**
   * What `read` says of the class that `find` gives. The caller then depends on that alone, and not on each edit.
   * @param read a named function that gives plain data
   */
  findFact<Fact>(name: string, read: (found: Class) => Fact): Fact | undefined;
  /** In this root alone. */
  moduleInfo(): Class | undefined;
  /** The internal names of the inputs in one package of this root. A class that is judged alone has none. */
  inputsIn(packageName: string): string[];
  /** The source files of this root's classes. */
  readonly sources: SourceFinder;
  /** Whether this root is a `--classpath` entry with no input under it. */
  readonly onlyOnClasspath: boolean;
  /** Whether it lies in a jar, which may have been merged from several. */
  readonly isPackaged: boolean;
}

/** What the classes under one class-path root share. */
export class ClassRoot<Class> {
  private readonly facts = new Map<(root: ClassRoot<Class>) => unknown, unknown>();

  constructor(
    readonly settings: Settings,
    readonly finder: ClassFinder<Class>,
  ) {}

  /** What `make` gives for this root. It runs once, so it must be a named function and no closure. */
  once<Fact extends object>(make: (root: ClassRoot<Class>) => Fact): Fact {
    let fact = this.facts.get(make) as Fact | undefined;
    if (fact === undefined) this.facts.set(make, (fact = make(this)));
    return fact;
  }
}
