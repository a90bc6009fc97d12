import { NotNullError } from '../../errors';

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
export function lookUp<Found>(name: string, find: () => Found | undefined): Found | undefined {
  return name.startsWith('java/') ? undefined : unlessDamaged(find);
}
