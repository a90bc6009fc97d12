import { statSync } from 'node:fs';
import { NotNullError } from '../errors';
import { positionClass } from '../model/position-name';
import { BuiltClass } from '../report/built-class';
import type { ClassFacts, StoredNote } from '../report/merge-notes';
import { mockBehind } from '../report/mock-results';
import { classPart, KnownPositions } from '../settings/known-positions';
import type { Settings } from '../settings/settings';
import { NullableUsage } from '../verdicts/nullable-spelling';
import { Workspace } from '../workspace/workspace';

const NO_FACTS: ClassFacts = {
  nullables: [],
  isMended: () => false,
  nextOverload: () => undefined,
  mockBehind: () => undefined,
};

/**
 * Runs `work` with what the project's classes tell about some notes. A report needs no classes, so one that
 * is absent or cannot be read only tells nothing.
 */
export async function withProjectClasses<Result>(
  folders: readonly string[],
  notes: readonly StoredNote[],
  settings: Settings,
  work: (facts: ClassFacts) => Result,
): Promise<Result> {
  if (folders.length === 0) return work(NO_FACTS);
  const judging = { ...settings, implicit: true, known: new KnownPositions(), allowMissing: true };
  const copies = new Map(notes.map(({ note }): [string, BuiltClass[]] => [classPart(note.position), []]));
  const usage = new NullableUsage();
  return Workspace.use(folders, judging, async (workspace) => {
    await workspace.visitClasses(({ owner, stored }, { path }) => {
      usage.observe(owner);
      copies.get(positionClass(owner))?.push(new BuiltClass(owner, stored, statSync(path).mtimeMs));
    });
    return work({
      nullables: usage.ranking(),
      isMended({ note, written }) {
        const classes = copies.get(classPart(note.position)) ?? [];
        return classes.length > 0 && classes.every((built) => built.hasMended(note, written));
      },
      nextOverload: (note) => copies.get(classPart(note.position))?.at(0)?.nextOverload(note),
      mockBehind(note, frame, tests) {
        try {
          return mockBehind(note, frame, tests, (name) => workspace.store.find(name));
        } catch (error) {
          if (error instanceof NotNullError) return undefined;
          throw error;
        }
      },
    });
  });
}
