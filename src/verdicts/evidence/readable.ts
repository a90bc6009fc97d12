import { NotNullError } from '../../errors';
import type { DeclaredClass, Root } from '../../model/declared-class';

// Evidence is sought in other members and classes than the one that is judged. What is damaged there counts as
// missing: it is reported where it is judged itself.

export function unlessDamaged<Fact>(read: () => Fact): Fact | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

/** The JDK's classes are not searched for, which would open every jar on the classpath. */
export function factAbout<Fact>(
  root: Root,
  name: string,
  read: (found: DeclaredClass) => Fact,
): Fact | undefined {
  if (name.startsWith('java/')) return undefined;
  return unlessDamaged(() => {
    const found = root.finder.find(name);
    return found && read(found);
  });
}
