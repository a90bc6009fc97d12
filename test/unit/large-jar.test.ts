import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { instrument, restore } from '../../src';
import { compile, java, scratch } from '../support/java';

// The jar's directory is written in pieces of a few thousand entries.
test('a jar of 10,000 entries still loads, and has each entry once', async () => {
  const classes = compile({
    'Main.java': `import java.io.*; import java.util.jar.*;
      public class Main {
        static void take(@org.jspecify.annotations.NonNull String a) {}
        public static void main(String[] args) throws IOException {
          if (args[0].equals("write")) {
            try (JarOutputStream out = new JarOutputStream(new BufferedOutputStream(new FileOutputStream(args[1])))) {
              out.putNextEntry(new JarEntry("Main.class"));
              Main.class.getResourceAsStream("Main.class").transferTo(out);
              for (int i = 1; i < 10_000; i++) out.putNextEntry(new JarEntry("empty/" + i));
            }
            return;
          }
          try (JarFile jar = new JarFile(args[1])) { System.out.print(jar.size() + " " + jar.getEntry("empty/9999")); }
          take(null);
        } }`,
  });
  const jar = join(scratch(), 'large.jar');
  java(classes, ['Main', 'write', jar]);
  const before = readFileSync(jar).length;
  expect(await instrument(jar)).toMatchObject({ errors: [], checks: 1 });
  const { stdout, stderr } = java(jar, ['Main', 'read', jar]);
  expect([stdout, stderr]).toEqual([
    '10000 empty/9999',
    expect.stringContaining('of Main.take must not be null'),
  ]);
  await restore(jar);
  expect(Math.abs(readFileSync(jar).length - before)).toBeLessThan(100);
});
