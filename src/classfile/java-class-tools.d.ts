// The package types only its entry point. Its tables load far faster one by one.
declare module 'java-class-tools/lib/opcode' {
  const table: Readonly<Record<keyof typeof import('java-class-tools').Opcode, number>>;
  export default table;
}

declare module 'java-class-tools/lib/constant-type' {
  type Tag = keyof typeof import('java-class-tools').ConstantType | 'DYNAMIC' | 'MODULE' | 'PACKAGE';
  const table: Readonly<Record<Tag, number>>;
  export default table;
}

declare module 'java-class-tools/lib/modifier' {
  const table: Readonly<Record<keyof typeof import('java-class-tools').Modifier | 'MODULE', number>>;
  export default table;
}

declare module 'java-class-tools/lib/instruction-parser' {
  export const InstructionParser: {
    fromBytecode(bytes: number[]): { opcode: number; operands: number[]; bytecodeOffset: number }[];
  };
}
