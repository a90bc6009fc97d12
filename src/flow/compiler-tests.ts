import { type Code, variableName } from '../classfile/code';
import {
  closesResources,
  firstAtOrAfter,
  instructionLength,
  isCall,
  localAccessAt,
  opcodeAt,
  operandAt,
} from '../classfile/instructions';
import { Op } from '../classfile/tables';

/** Tells the null tests that a compiler wrote from those that a person did. One method for each habit. */
export class CompilerTests {
  private readonly instructions: { readonly pc: number }[] = [];
  private hasResources: boolean | undefined = undefined;

  constructor(private readonly code: Code) {
    for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) this.instructions.push({ pc });
  }

  /** The variable that a comparison with null tests, by its name or else its slot. Undefined for anything else. */
  variableTested(pc: number): string | number | undefined {
    const at = firstAtOrAfter(this.instructions, pc);
    const slot = this.slotLoaded(at - 1) ?? this.slotLoaded(at - 2);
    if (slot === undefined || this.called(at - 1) !== '') return undefined;
    return variableName(this.code, slot, pc) ?? slot;
  }

  /** For a conditional jump. */
  wroteComparison(pc: number): boolean {
    const at = firstAtOrAfter(this.instructions, pc);
    return this.guardsClosing(at) || this.guardsSwitch(at);
  }

  /** Before a method reference, `outer.new`, a pattern switch and in inner constructors: `dup`, the call, `pop`. */
  wroteRequireNonNull(pc: number): boolean {
    const at = firstAtOrAfter(this.instructions, pc);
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
      (copied && variableName(this.code, slot ?? 0, this.instructions[at].pc) === undefined);
    return isCopy && [1, 2, 3, 4, 5, 6].some((step) => /^(hashCode|ordinal)$/.test(this.called(at + step)));
  }

  private opcode(at: number): number | undefined {
    return at in this.instructions ? opcodeAt(this.code, this.instructions[at].pc) : undefined;
  }

  private slotLoaded(at: number): number | undefined {
    const access = at in this.instructions ? localAccessAt(this.code, this.instructions[at].pc) : undefined;
    return access?.store === false ? access.slot : undefined;
  }

  private slotStored(at: number): number | undefined {
    const access = at in this.instructions ? localAccessAt(this.code, this.instructions[at].pc) : undefined;
    return access?.store ? access.slot : undefined;
  }

  private called(at: number): string {
    return isCall(this.opcode(at) ?? Op.NOP)
      ? this.code.file.pool.memberName(operandAt(this.code, this.instructions[at].pc))
      : '';
  }
}
