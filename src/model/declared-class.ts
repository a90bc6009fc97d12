import { type Annotation, declarationAnnotations } from '../classfile/annotations';
import { type ClassFile, isSynthetic, type Member } from '../classfile/class-file';
import { lambdaCreators } from '../classfile/lambdas';
import { binaryName } from '../classfile/names';
import { type Nesting, nestingOf } from '../classfile/structure';
import { NotNullError } from '../errors';
import type { ClassRoot } from './class-root';
import { type Language, languageOf } from './languages';
import { type SourceFile, sourcePathOf } from './source-file';

export type Root = ClassRoot<DeclaredClass>;

/** A method or a field, with the class that declares it. */
export interface Declaration {
  readonly owner: DeclaredClass;
  readonly member: Member;
}

/** A class file in its surroundings. It works out each fact once, when first asked. */
export class DeclaredClass {
  /** What could not be understood, and what was left unchecked for it. */
  readonly warnings: string[] = [];
  private knownName: string | undefined = undefined;
  private knownAnnotations: readonly Annotation[] | undefined = undefined;
  private knownNesting: Nesting | undefined | null = null;
  private knownLanguage: Language | undefined = undefined;
  private readonly facts = new Map<(owner: DeclaredClass) => unknown, unknown>();
  private knownCreators: Map<Member, Member[]> | undefined = undefined;

  constructor(
    readonly file: ClassFile,
    readonly root: Root,
    /** The bytes as they are on disk, with any checks that an earlier run added. */
    readonly stored: Buffer = file.bytes,
  ) {}

  /** The binary name, as in `com.acme.Shop$Cart`. */
  get name(): string {
    return (this.knownName ??= binaryName(this.file.name));
  }

  get annotations(): readonly Annotation[] {
    return (this.knownAnnotations ??= declarationAnnotations(this.file, this.file));
  }

  get nesting(): Nesting | undefined {
    if (this.knownNesting === null) this.knownNesting = nestingOf(this.file);
    return this.knownNesting;
  }

  get language(): Language {
    return (this.knownLanguage ??= languageOf(this.file, this.annotations));
  }

  /** Undefined when no source root holds it. */
  get source(): SourceFile | undefined {
    return this.root.finder.sources.find(sourcePathOf(this.file));
  }

  get isExcluded(): boolean {
    return this.root.settings.excludes.match(this.file.name) !== undefined;
  }

  /** What `compute` gives for this class. It runs once, so it must be a named function and no closure. */
  once<Fact>(compute: (owner: DeclaredClass) => Fact): Fact {
    let fact = this.facts.get(compute) as Fact;
    if (fact === undefined && !this.facts.has(compute)) this.facts.set(compute, (fact = compute(this)));
    return fact;
  }

  /**
   * The method whose source holds this one: itself, unless it is a lambda body. Undefined for a
   * lambda that several constructors make, which therefore stands in a field's initialiser.
   */
  writtenIn(method: Member): Member | undefined {
    let current = method;
    for (let steps = this.file.methods.length; steps > 0 && isSynthetic(current); steps--) {
      const creators = (this.knownCreators ??= lambdaCreators(this.file)).get(current);
      if (creators === undefined) break;
      if (creators.length > 1) return undefined;
      current = creators[0];
    }
    return current;
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** Turns the project's own error into a warning, and returns its cause. Any other error goes on. */
  warnOf(error: unknown, consequence: string): string {
    if (!(error instanceof NotNullError)) throw error;
    this.warn(`${consequence}: ${error.message}`);
    return error.message;
  }
}
