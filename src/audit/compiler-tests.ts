import { type Code, variableName } from '../classfile/code';
import {
  closesResources,
  instructionLength,
  isCall,
  localAccessAt,
  opcodeAt,
  operandAt,
} from '../classfile/instructions';
import { Op } from '../classfile/tables';

/** Tells the null tests that a compiler wrote from those that a person did. One method for each habit. */
export class CompilerTests {
  private readonly pcs: number[] = [];
  private hasResources: boolean | undefined = undefined;

  constructor(private readonly code: Code) {
    for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) this.pcs.push(pc);
  }

  /** For a conditional jump. */
  wroteComparison(pc: number): boolean {
    const at = this.pcs.indexOf(pc);
    return this.guardsClosing(at) || this.guardsSwitch(at);
  }

  /** Before a method reference, `outer.new`, a pattern switch and in inner constructors: `dup`, the call, `pop`. */
  wroteRequireNonNull(pc: number): boolean {
    const at = this.pcs.indexOf(pc);
    return this.opcode(at - 1) === Op.DUP && this.opcode(at + 1) === Op.POP;
  }

  /** try-with-resources: `if (resource != null) resource.close()`. javac 8 tests for an earlier exception in between. */
  private guardsClosing(at: number): boolean {
    const slot = this.slotLoaded(at - 1);
    if (
      slot === undefined ||
      this.opcode(at) !== Op.IFNULL ||
      !(this.hasResources ??= closesResources(this.code))
    )
      return false;
    return [1, 2, 3].some(
      (step) =>
        this.slotLoaded(at + step) === slot && /^(close|\$closeResource)$/.test(this.called(at + step + 1)),
    );
  }

  /** `case null` in a switch on a string or an enum: a test of an unnamed copy, and then its hash code or ordinal. */
  private guardsSwitch(at: number): boolean {
    const slot = this.slotLoaded(at - 1);
    const copied = [2, 3, 4].some((step) => slot !== undefined && this.slotStored(at - step) === slot);
    const isCopy =
      this.opcode(at - 1) === Op.DUP ||
      (copied && variableName(this.code, slot ?? 0, this.pcs[at]) === undefined);
    return isCopy && [1, 2, 3, 4, 5, 6].some((step) => /^(hashCode|ordinal)$/.test(this.called(at + step)));
  }

  private opcode(at: number): number | undefined {
    return at in this.pcs ? opcodeAt(this.code, this.pcs[at]) : undefined;
  }

  private slotLoaded(at: number): number | undefined {
    const access = at in this.pcs ? localAccessAt(this.code, this.pcs[at]) : undefined;
    return access?.store === false ? access.slot : undefined;
  }

  private slotStored(at: number): number | undefined {
    const access = at in this.pcs ? localAccessAt(this.code, this.pcs[at]) : undefined;
    return access?.store ? access.slot : undefined;
  }

  private called(at: number): string {
    return isCall(this.opcode(at) ?? Op.NOP)
      ? this.code.file.pool.memberName(operandAt(this.code, this.pcs[at]))
      : '';
  }
}
