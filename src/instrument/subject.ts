import type { Member } from '../classfile/class-file';
import type { DeclaredClass } from '../model/declared-class';
import type { Contents } from '../verdicts/elements';
import type { Position } from '../verdicts/positions';

/** Where a check stands: in the method that declares the position, or in one that uses it. */
export type CheckPlace = 'parameter' | 'return' | 'write' | 'call-argument' | 'call-result' | 'read';

/** What a check is about. */
export interface Subject {
  readonly place: CheckPlace;
  /** The class and the member that declare the position. */
  readonly owner: DeclaredClass;
  readonly member: Member;
  readonly position: Position;
  /** A parameter's name, where the class file has it. */
  readonly name: string | undefined;
  /** Set for a check of what the value holds, rather than of the value. */
  readonly contents: Contents | undefined;
  /** For a call or a read: the name of the method in whose source it stands. */
  readonly user: string | undefined;
}
