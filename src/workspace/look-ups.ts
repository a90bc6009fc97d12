import { fingerprint } from '../checksum';
import { NotNullError } from '../errors';
import type { DeclaredClass, Root } from '../model/declared-class';

// A class's checks depend on its bytes, on the settings, and on what its root's finder answers. So a run that
// notes those answers lets a later one tell whether the surroundings have changed.

type Finder = Root['finder'];

/** A class with those nested in it, by the name of the outermost. They are made again together. */
export function familyOf(name: string): string {
  const end = name.indexOf('$', name.lastIndexOf('/') + 1);
  return end < 0 ? name : name.slice(0, end);
}

interface Question {
  readonly root: string;
  readonly kind: 'class' | 'fact' | 'module' | 'inputs' | 'roots' | 'source' | 'text';
  readonly subject: string;
  readonly read?: ((found: DeclaredClass) => unknown) | undefined;
}

interface Answer {
  readonly question: Question;
  text: string;
}

/** By question, in the order of asking. A root comes up only after the question that led to it. */
export type Answers = ReadonlyMap<string, Answer>;

/** What one run's classes have asked. */
export class LookUps {
  readonly answers = new Map<string, Answer>();
  private readonly finders = new Map<string, Finder>();
  private readonly roots = new Map<Finder, string>();

  /** A finder that answers as this one does, and has each question noted. */
  through(root: string, finder: Finder): Finder {
    const { sources } = finder;
    const note = (kind: Question['kind'], subject: string = '', read?: Question['read']): unknown =>
      this.ask({ root, kind, subject, read });
    const noting: Finder = {
      ...finder,
      find: (name) => (note('class', name), finder.find(name)),
      findOuter(name, nested) {
        const outer = finder.findOuter(name, nested);
        const isRelative = outer?.root.finder === noting && familyOf(name) === familyOf(nested);
        if (!isRelative || finder.onlyOnClasspath) note('class', name);
        return outer;
      },
      findFact: (name, read) => (note('fact', name, read), finder.findFact(name, read)),
      moduleInfo: () => (note('module'), finder.moduleInfo()),
      inputsIn: (name) => (note('inputs', name), finder.inputsIn(name)),
      sources: {
        find: (path) => (note('source', path), sources.find(path)),
        findGenerated: (path) => (note('source', path), sources.findGenerated(path)),
        textWith: (path, word) => (note('text', JSON.stringify([path, word])), sources.textWith(path, word)),
        get hasGeneratedRoots() {
          return sources.hasGeneratedRoots;
        },
        get hasWrittenRoots() {
          return sources.hasWrittenRoots;
        },
      },
    };
    this.finders.set(root, finder);
    this.roots.set(noting, root);
    note('roots');
    return noting;
  }

  /** Asks an earlier run's questions again. */
  agreeWith(earlier: Answers): boolean {
    for (const { question, text } of earlier.values()) if (this.ask(question) !== text) return false;
    return true;
  }

  private ask(question: Question): string | undefined {
    const { root, kind, subject, read } = question;
    const key = `${kind} ${read?.name} ${subject}\0${root}`;
    const [known, finder] = [this.answers.get(key), this.finders.get(root)];
    if (known || finder === undefined) return known?.text;
    // The answer may bring up a new root, whose questions must come after this one.
    const answer: Answer = { question, text: '' };
    this.answers.set(key, answer);
    try {
      const found = answerOf(finder, question);
      answer.text = typeof found === 'object' ? this.describe(found) : (found ?? '');
    } catch (error) {
      if (!(error instanceof NotNullError)) throw error;
      answer.text = String(Math.random()); // What cannot be read is never taken to be the same.
    }
    return answer.text;
  }

  private describe({ file, nesting, root: { finder } }: DeclaredClass): string {
    const root = this.roots.get(finder) ?? '';
    // Whoever has a nested class can reach the one around it, without a question.
    if (nesting?.outer !== undefined) this.ask({ root, kind: 'class', subject: nesting.outer });
    return `${fingerprint(file.bytes)} ${root}`;
  }
}

function answerOf(finder: Finder, { kind, subject, read }: Question): DeclaredClass | string | undefined {
  const { sources } = finder;
  switch (kind) {
    case 'class':
      return finder.find(subject);
    case 'fact':
      return read && JSON.stringify(finder.findFact(subject, read));
    case 'module':
      return finder.moduleInfo();
    case 'inputs':
      return finder.inputsIn(subject).join(';');
    case 'roots':
      return `${sources.hasWrittenRoots} ${sources.hasGeneratedRoots}`;
    case 'source':
      return JSON.stringify(sources.find(subject));
    case 'text': {
      const text = sources.textWith(...(JSON.parse(subject) as [path: string, word: string]));
      return text && fingerprint(Buffer.from(text));
    }
  }
}
