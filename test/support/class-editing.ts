// Reads and changes class files with java-class-tools, which shares no code with the product's own reader.
import { readFileSync, writeFileSync } from 'node:fs';
import { JavaClassFileReader, JavaClassFileWriter } from 'java-class-tools';

export function parseClass(bytes) {
  const model = new JavaClassFileReader().read(new Uint8Array(bytes));
  const text = (index) => Buffer.from(model.constant_pool[index].bytes).toString();
  const attribute = (owner, name) => owner.attributes.find((one) => text(one.attribute_name_index) === name);
  const method = (name) => model.methods.find((one) => text(one.name_index) === name);
  const addText = (value) => {
    model.constant_pool[model.constant_pool_count] = {
      tag: 1,
      length: Buffer.byteLength(value),
      bytes: [...Buffer.from(value)],
    };
    return model.constant_pool_count++;
  };
  return {
    model,
    text,
    attribute,
    method,
    addText,
    code: (name) => attribute(method(name), 'Code'),
    /** Rewrites a Utf8 constant, wherever it is used. */
    rename(from, to) {
      const entry = model.constant_pool.find(
        (one) => one?.tag === 1 && Buffer.from(one.bytes).toString() === from,
      );
      Object.assign(entry, { length: Buffer.byteLength(to), bytes: [...Buffer.from(to)] });
    },
    /** An attribute that the library is to write as it is. */
    raw: (name, info) => ({ attribute_name_index: addText(name), attribute_length: info.length, info }),
    /** Gives a method new instructions, and drops its handlers and code attributes. */
    setCode(name, bytes, { stack = 4, locals = 4, handlers = [] } = {}) {
      Object.assign(attribute(method(name), 'Code'), {
        attribute_length: 12 + bytes.length + 8 * handlers.length,
        max_stack: stack,
        max_locals: locals,
        code_length: bytes.length,
        code: bytes,
        exception_table_length: handlers.length,
        exception_table: handlers,
        attributes_count: 0,
        attributes: [],
      });
    },
    toBytes() {
      return Buffer.from(new JavaClassFileWriter().write(model).buffer);
    },
  };
}

export function editClass(path, change) {
  const parsed = parseClass(readFileSync(path));
  change(parsed);
  writeFileSync(path, parsed.toBytes());
}

/** Replaces the first occurrence of some bytes, which must occur. */
export function patchBytes(bytes, from, to) {
  const at = bytes.indexOf(Buffer.from(from));
  if (at < 0) throw new Error(`${from} does not occur`);
  return Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from(to),
    bytes.subarray(at + Buffer.from(from).length),
  ]);
}
