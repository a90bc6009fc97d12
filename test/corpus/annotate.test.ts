// Published sources, annotated and compiled again.
import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultJdk, succeed } from '../../scripts/lib/jdk.mjs';
import { JSPECIFY, UNANNOTATED } from '../../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../../scripts/lib/maven.mjs';
import { textsIn } from '../support/annotate';
import { compileFiles, copyOf, filesIn, notnullJson, QUICK_JVM } from '../support/java';
import { PART_ONLY } from './part';

const LIBRARIES = Object.entries(UNANNOTATED).slice(0, PART_ONLY ? 1 : undefined);

/** Every member with its instructions, by the JDK's own reader. */
function code(classes) {
  const files = filesIn(classes, '.class').filter((name) => !name.endsWith('package-info.class'));
  const flags = [...QUICK_JVM.map((flag) => `-J${flag}`), '-c', '-p', '-constants'];
  return succeed(defaultJdk().tool('javap'), [...flags, ...files], { cwd: classes, maxBuffer: 2 ** 28 });
}

/** Whether the first text is what is left of the second when some of it is taken out. */
function isWithin(text, longer) {
  let found = 0;
  for (let i = 0; i < longer.length; i++) if (longer[i] === text[found]) found++;
  return found === text.length;
}

const words = (text) =>
  text.replace(/import org\.jspecify\.[\w.]+;|@(org\.jspecify\.annotations\.)?Null(able|Marked)\b|\s/g, '');

test.each(LIBRARIES)('%s compiles to the same code, and a second run adds nothing', (library, needs) => {
  const sources = copyOf(unpacked(`${library}:sources`));
  for (const name of ['META-INF', 'module-info.java'])
    rmSync(join(sources, name), { recursive: true, force: true });
  const classpath = jars(JSPECIFY, ...needs);
  const compile = () =>
    compileFiles(
      filesIn(sources, '.java').map((name) => join(sources, name)),
      { classpath, standIns: false },
    );
  const flags = [
    '--implicit',
    '--mark-packages',
    '--sources',
    sources,
    '--classpath',
    classpath.join(delimiter),
  ];

  const [before, texts] = [compile(), textsIn(sources, 'latin1')];
  const result = notnullJson(['annotate', before, ...flags]);
  expect(result).toMatchObject({ ok: true, warnings: [] });
  expect(result.annotations.length).toBeGreaterThan(20);
  const edited = textsIn(sources, 'latin1');
  const damaged = Object.keys(texts).filter(
    (name) => !isWithin(texts[name], edited[name]) || words(texts[name]) !== words(edited[name]),
  );
  expect(damaged).toEqual([]);

  const after = compile();
  expect(code(after) === code(before)).toBe(true);
  expect(notnullJson(['annotate', after, ...flags])).toMatchObject({ annotations: [], files: [] });
  console.log(`${library}: ${result.annotations.length} annotations, ${result.left.length} left`);
});
