import {
  type Annotation,
  declarationAnnotations,
  parameterAnnotations,
  typeAnnotations,
} from '../classfile/annotations';
import type { ClassFile } from '../classfile/class-file';
import { annotationName, binaryName, simpleName } from '../classfile/names';
import { didYouMean, nearMiss } from '../config/suggest';
import type { Diagnostic } from '../diagnostics';
import { NotNullError } from '../errors';
import { NON_NULL } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { compilePattern, type Pattern } from '../settings/patterns';
import type { Settings } from '../settings/settings';
import { AnnotationsTurnedOff } from './annotations-turned-off';
import { StaleEntries } from './stale-entries';

interface Setting {
  readonly flag: string;
  readonly text: string;
}

/** Finds the configured names, patterns and known entries that match nothing. */
export class UnmatchedSettings {
  private names: Setting[] = [];
  private patterns: (Setting & { readonly expression: Pattern })[] = [];
  private readonly stale: StaleEntries;
  private readonly turnedOff: AnnotationsTurnedOff;
  private readonly checksUses: boolean;
  private readonly annotationTypes = new Set<string>();
  private readonly classNames: string[] = [];

  constructor(settings: Settings) {
    const { configuredNames, excludes, skip, marked, known, checks, partOfBuild } = settings;
    this.turnedOff = new AnnotationsTurnedOff(settings);
    this.checksUses = checks.calls || checks.reads;
    this.stale = new StaleEntries(known);
    if (partOfBuild) return;
    this.names = Object.entries(configuredNames).flatMap(([flag, names]) =>
      names.map((text) => ({ flag, text })),
    );
    this.patterns = Object.entries({ '--exclude': excludes, '--skip': skip, '--marked': marked }).flatMap(
      ([flag, { sources }]) => sources.map((text) => ({ flag, text, expression: compilePattern(text) })),
    );
  }

  observe(owner: DeclaredClass): void {
    const { file } = owner;
    this.stale.observe(owner);
    if (this.patterns.length > 0) {
      const name = binaryName(file.name);
      this.classNames.push(name);
      // With checks at calls or reads, a pattern may be meant for a library that the inputs use.
      const names = this.checksUses ? unlessMalformed(() => file.pool.classNames()).map(binaryName) : [];
      names.push(name);
      this.patterns = this.patterns.filter(({ expression }) => !names.some((one) => expression.test(one)));
    }
    if (this.names.length === 0 && !this.turnedOff.isPossible) return;
    const annotations = unlessMalformed(() => annotationsIn(file));
    this.turnedOff.observe(owner, annotations);
    for (const { type } of annotations) {
      if (this.annotationTypes.has(type)) continue;
      this.annotationTypes.add(type);
      const name = annotationName(type);
      this.names = this.names.filter(({ text }) => text !== name && text !== simpleName(name));
    }
  }

  warnings(): Diagnostic[] {
    const messages = [
      ...this.names.map(
        ({ flag, text }) => `${flag} ${text} matched no annotation${this.adviceOnName(text)}`,
      ),
      ...this.patterns.map(
        ({ flag, text }) => `${flag} ${text} matched no class${didYouMean(this.nearPattern(text))}`,
      ),
    ];
    return [
      ...messages.map((message) => ({ message })),
      ...this.turnedOff.warnings(),
      ...this.stale.warnings(),
    ];
  }

  private adviceOnName(name: string): string {
    const seen = [...this.annotationTypes].map(annotationName);
    const namesake = seen.find((other) => simpleName(other).toLowerCase() === simpleName(name).toLowerCase());
    const builtIn = Object.hasOwn(NON_NULL, name) ? [] : Object.keys(NON_NULL);
    const suggestion = nearMiss(name, seen) ?? nearMiss(name, builtIn) ?? namesake;
    return didYouMean(suggestion) || ' (one with SOURCE retention never reaches a class file)';
  }

  /** The usual slips: slashes, a package without `.**`, a class without its package, a list in one pattern. */
  private nearPattern(pattern: string): string | undefined {
    const dotted = pattern.replaceAll('/', '.').replace(/\.(class|java)$/, '');
    const candidates = [
      dotted,
      `${dotted}.**`,
      dotted.replace(/\*+/g, '**'),
      `**.${dotted}`,
      dotted.replace(/\.(?=[^.]*$)/, '$$'),
    ];
    const fitting = [...candidates, ...pattern.split(',')].find((candidate) => {
      try {
        const expression = compilePattern(candidate);
        return this.classNames.some((name) => expression.test(name));
      } catch {
        return false;
      }
    });
    if (fitting !== undefined)
      return pattern.includes(',') ? `${fitting}, with one flag for each pattern` : fitting;
    const [, literal, wildcard] = /^(.*?)(\.\*+)?$/s.exec(dotted) ?? [];
    const names = wildcard ? new Set(this.classNames.flatMap(packagesAround)) : this.classNames;
    const near = nearMiss(literal, names);
    return near && near + (wildcard ?? '');
  }
}

function packagesAround(className: string): string[] {
  return [...className.matchAll(/\./g)].map(({ index }) => className.slice(0, index));
}

function annotationsIn(file: ClassFile): Annotation[] {
  return [file, ...file.fields, ...file.methods].flatMap((owner) => [
    ...declarationAnnotations(file, owner),
    ...typeAnnotations(file, owner),
    ...parameterAnnotations(file, owner).flat(2),
  ]);
}

function unlessMalformed<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    // Whatever is malformed here is reported where it is used.
    if (error instanceof NotNullError) return [];
    throw error;
  }
}
