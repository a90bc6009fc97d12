import type { Annotation } from '../classfile/annotations';
import { annotationName } from '../classfile/names';
import type { Diagnostic } from '../diagnostics';
import { NON_NULL } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import type { Settings } from '../settings/settings';
import { vocabularyOf } from '../verdicts/vocabulary';

/** Finds the built-in non-null annotations that the inputs use, and that a list of the user's own has replaced. */
export class AnnotationsTurnedOff {
  private readonly replaced: ReadonlySet<string>;
  private readonly used = new Set<string>();

  constructor(private readonly settings: Settings) {
    const { builtInNotNull, configuredNames, notNull, preset } = settings;
    const replaces = !builtInNotNull && configuredNames['--not-null'].length > 0;
    const builtIn = replaces ? (preset.notNull ?? Object.keys(NON_NULL)) : [];
    this.replaced = new Set(builtIn.filter((name) => !notNull.has(name)));
  }

  get isPossible(): boolean {
    return this.replaced.size > 0;
  }

  observe({ root }: DeclaredClass, annotations: readonly Annotation[]): void {
    for (const annotation of annotations) {
      const name = annotationName(annotation.type);
      // It may be listed by its simple name, or allow null with `when = MAYBE`.
      if (this.replaced.has(name) && vocabularyOf(root).markOf(annotation) === undefined) this.used.add(name);
    }
  }

  /** To replace them may be just what the user wants, so this never fails a run. */
  warnings(): Diagnostic[] {
    if (this.used.size === 0) return [];
    const names = [...this.used].sort().map((name) => `@${name}`);
    const both = ['defaults', ...this.settings.configuredNames['--not-null']].join(',');
    const message =
      `--not-null (notNull) replaces the built-in annotations, so it has turned off ${names.join(', ')}, ` +
      `which these classes use; to keep the built-in ones, give it "${both}"`;
    return [{ message, advisory: true }];
  }
}
