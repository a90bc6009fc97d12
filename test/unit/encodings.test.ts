// The small formats inside a class file, and our own: each at its limits, and damaged.
import fc from 'fast-check';
import { Opcode as Op } from 'java-class-tools';
import { describe, expect, test } from 'vitest';
import { pushInt, pushLocalAccess } from '../../src/classfile/assembler';
import {
  fallsThrough,
  incrementedSlot,
  isArrayAccess,
  isCall,
  isConditionalJump,
  isSwitch,
  isWideJump,
  localAccessAt,
} from '../../src/classfile/instructions';
import { javaType } from '../../src/classfile/java-syntax';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from '../../src/classfile/modified-utf8';
import { Patches } from '../../src/classfile/patches';
import { fieldType, methodType } from '../../src/classfile/signature';
import { messageTable } from '../../src/instrument/message-table';
import { parseContract, typeProblem } from '../../src/verdicts/contract';

const SEEDED = { seed: 20261220, numRuns: 300 };

describe('modified UTF-8', () => {
  const decode = (bytes) => decodeModifiedUtf8(Buffer.from([0xff, ...bytes, 0x80]), 1, 1 + bytes.length);

  test('is UTF-8, but for NUL and for characters that take two units', () => {
    const plain = '\x01\x7f\x80\u07ff\u0800\uffff';
    const bytes = [...Buffer.from(plain), 0xc0, 0x80, 0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80];
    expect([...encodeModifiedUtf8(`${plain}\0😀`)]).toEqual(bytes);
    expect(decode(bytes)).toBe(`${plain}\0😀`);
  });

  test('carries any text, lone surrogates included', () => {
    const units = fc.array(fc.oneof(fc.nat(0xff), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff })));
    const text = units.map((codes) => String.fromCharCode(...codes));
    fc.assert(
      fc.property(text, (one) => decode(encodeModifiedUtf8(one)) === one),
      SEEDED,
    );
  });

  test.each([
    [[0x80]],
    [[0xf0, 0x9f, 0x98, 0x80]],
    [[0xc3]],
    [[0xe2, 0x82]],
    [[0xc3, 0x41]],
    [[0xe2, 0x82, 0xc0]],
  ])('refuses %j', (bytes) => expect(() => decode(bytes)).toThrow('invalid modified UTF-8 at byte 1'));
});

describe('signatures', () => {
  test('a method is taken apart into type parameters, parameters and its result', () => {
    const parameters = ['I', '[[J', 'TT;', 'La/B<*+TT;-[I>.C<La;>;', 'La<TT;>.B.C;'];
    expect(methodType(`<T:La;:Lb<TT;>;U::Lc;L:[IW:TT;X:>(${parameters.join('')})[TT;^TX;^La;`)).toEqual({
      typeParameters: [
        { name: 'T', bounds: ['La;', 'Lb<TT;>;'] },
        { name: 'U', bounds: ['', 'Lc;'] },
        { name: 'L', bounds: ['[I'] },
        { name: 'W', bounds: ['TT;'] },
        { name: 'X', bounds: [''] },
      ],
      parameters,
      result: '[TT;',
    });
  });

  test.each([
    '',
    'I)V',
    '(',
    '()',
    '(V)V',
    '(Q)V',
    '()VV',
    '()II',
    '(L;)V',
    '(La)V',
    '(TT<I>;)V',
    '(La<>;)V',
    '(La<I>x;)V',
    '(La<I',
    '<>()V',
    '<:La;>()V',
    '<T>()V',
    '<T:La;:>()V',
  ])('%j is no method', (text) =>
    expect(() => methodType(text)).toThrow(`malformed signature ${JSON.stringify(text)}`),
  );

  test.each(['', 'V', 'II', '[', 'La;I'])('%j is no field', (text) => {
    expect(() => fieldType(text)).toThrow('malformed signature');
  });

  test('the limit on depth admits every array that the JVM does', () => {
    expect(fieldType(`La<${'['.repeat(255)}I>;`)).toHaveLength(261);
    expect(() => fieldType(`La<${'['.repeat(256)}I>;`)).toThrow('nested more than 256');
  });

  test('are shown as Java writes them', () => {
    const shown = (text) => methodType(text).parameters.map(javaType).join(' ');
    expect(shown('(BCDFIJSZ[[I)V')).toBe('byte char double float int long short boolean int[][]');
    expect(shown('([Ljava/util/Map$Entry<TKey;+La/B;>;La/B<TT;>.C<*-[TT;>;La/B$1;La/$B;)V')).toBe(
      'Map.Entry<Key, ? extends B>[] B.C<?, ? super T[]> B$1 $B',
    );
  });
});

describe('instructions are written in their shortest form', () => {
  const written = (push, ...args) => {
    const out = [];
    push(out, ...args);
    return out;
  };

  test.each([
    [-129, [Op.SIPUSH, 0xff, 0x7f]],
    [-128, [Op.BIPUSH, 0x80]],
    [-2, [Op.BIPUSH, 0xfe]],
    [-1, [Op.ICONST_M1]],
    [5, [Op.ICONST_5]],
    [6, [Op.BIPUSH, 6]],
    [127, [Op.BIPUSH, 127]],
    [128, [Op.SIPUSH, 0, 128]],
  ])('the number %i', (value, bytes) => expect(written(pushInt, value)).toEqual(bytes));

  test.each(Object.entries({ Z: 'I', I: 'I', J: 'L', F: 'F', D: 'D', '[I': 'A' }))(
    'a local of type %s',
    (type, letter) => {
      for (const access of ['load', 'store']) {
        const name = letter + access.toUpperCase();
        expect([0, 3, 4, 255, 256].map((slot) => written(pushLocalAccess, access, type, slot))).toEqual([
          [Op[`${name}_0`]],
          [Op[`${name}_3`]],
          [Op[name], 4],
          [Op[name], 255],
          [Op.WIDE, Op[name], 1, 0],
        ]);
      }
    },
  );
});

describe('opcodes are told apart as their names tell them', () => {
  const opcodes = Object.entries(Op).filter(([, op]) => op <= Op.JSR_W);
  const named = (matches) => opcodes.filter(([name, op]) => matches(op, name)).map(([name]) => name);
  const codeOf = (...bytes) => ({ file: { bytes: [0xff, 0xff, ...bytes] }, start: 1 });

  test.each([
    ['array accesses', isArrayAccess, /^.A(LOAD|STORE)$/],
    ['calls', isCall, /^INVOKE(?!DYNAMIC)/],
    ['conditional jumps', isConditionalJump, /^IF/],
    ['switches', isSwitch, /SWITCH$/],
    ['wide jumps', isWideJump, /^(GOTO|JSR)_W$/],
    ['ends of a path', (op) => !fallsThrough(op), /^(GOTO|ATHROW|RET$)|SWITCH|RETURN/],
  ])('%s', (_, matches, names) => expect(named(matches)).toEqual(named((_, name) => names.test(name))));

  test('loads, stores and increments, in each encoding', () => {
    for (const [name, op] of opcodes.filter(([name]) => name !== 'WIDE')) {
      const [, letter, access, slot] = /^([ILFDA])(LOAD|STORE)(?:_(\d))?$/.exec(name) ?? [];
      const at = (slot) => access && { store: access === 'STORE', type: letter.replace('L', 'J'), slot };
      const [narrow, wide] = [codeOf(op, 9, 1), codeOf(Op.WIDE, op, 1, 2)];
      expect(localAccessAt(narrow, 1), name).toEqual(at(Number(slot ?? 9)));
      if (slot === undefined) expect(localAccessAt(wide, 1), name).toEqual(at(258));
      const incremented = [narrow, wide, codeOf(Op.BIPUSH, op)].map((code) => incrementedSlot(code, 1));
      expect(incremented, name).toEqual(name === 'IINC' ? [9, 258, undefined] : Array(3).fill(undefined));
    }
  });
});

test('patches give what splicing gives, whether the file grows or shrinks', () => {
  const patch = fc.record({
    gap: fc.nat(5),
    removed: fc.nat(30),
    bytes: fc.uint8Array({ maxLength: 30, size: 'max' }),
    isU2: fc.boolean(),
  });
  const property = fc.property(fc.array(patch), (changes) => {
    const original = Buffer.from(Array.from({ length: 400 }, (_, i) => i));
    const patches = new Patches(original);
    const expected = [];
    let at = 0;
    for (const { gap, removed, bytes, isU2 } of changes) {
      expected.push(...original.subarray(at, (at += gap)), ...(isU2 ? [gap, removed] : bytes));
      if (isU2) patches.setU2(at, 256 * gap + removed);
      else patches.replace(at, removed, bytes);
      at += isU2 ? 2 : removed;
    }
    expect([...patches.apply()]).toEqual([...expected, ...original.subarray(at)]);
  });
  fc.assert(property, SEEDED);
});

test("a message table gives back every message, read as Java's String.format reads it", () => {
  const part = fc.constantFrom('a', 'b', ' c', '%', '%s', '\n', '\ue000', '\n\n');
  const property = fc.property(fc.array(fc.array(part, { minLength: 1 }), { minLength: 1 }), (messages) => {
    const { text, separator, phraseCount } = messageTable(messages);
    const parts = text.split(separator);
    const formatted = parts.slice(phraseCount).map((format) => {
      let next = 0;
      return format.replace(/%%|%(?:(\d+)\$)?s/g, (all, n) =>
        all === '%%' ? '%' : parts[n ? n - 1 : next++],
      );
    });
    expect(formatted).toEqual(messages.map((message) => message.join('')));
  });
  fc.assert(property, SEEDED);
});

describe('contracts', () => {
  test.each([
    ['null', 'a clause needs exactly one "->"'],
    ['null -> null -> fail', 'a clause needs exactly one "->"'],
    ['nullable -> fail', '"nullable" is no condition'],
    ['notnull -> fail', '"notnull" is no condition'],
    ['this -> fail', '"this" is no condition'],
    ['_ -> fails', '"fails" is no outcome'],
    ['_ -> renew', '"renew" is no outcome'],
    ['_ -> param0', '"param0" is no outcome'],
    ['-> fail', 'a clause has 0 conditions for 1 parameters'],
    ['_ -> param2', 'there is no param2'],
    ['_ -> param10', 'there is no param10'],
  ])('%s is invalid', (text, problem) =>
    expect(parseContract(text, 1)).toEqual({ text, clauses: [], problem }),
  );

  test.each([
    ['null, true -> false; !null, false -> true', '(La;Z)Ljava/lang/Boolean;', undefined],
    ['_, _ -> fail', '(II)V', undefined],
    ['_, _ -> this; _, _ -> new', '(II)La;', undefined],
    ['!null, _ -> fail', '(II)V', '"!null" does not fit the type of parameter 0'],
    ['_, true -> fail', '(IB)V', '"true" does not fit the type of parameter 1'],
    ['_, _ -> false', '(II)La;', '"false" does not fit the return type'],
    ['_, _ -> this', '(II)V', '"this" does not fit the return type'],
    ['_, _ -> new', '(II)I', '"new" does not fit the return type'],
  ])('%s on %s', (text, descriptor, problem) => {
    const { parameters, result } = methodType(descriptor);
    const contract = parseContract(text, 2);
    expect([contract.problem, typeProblem(contract, parameters, result)]).toEqual([undefined, problem]);
  });
});
