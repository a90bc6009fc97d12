import { expect, test } from 'vitest';
import {
  JSPECIFY,
  SPRING,
  SPRING_DEPENDENCIES,
  SPRING_MORE,
  SPRING_OPTIONAL,
} from '../../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../../scripts/lib/maven.mjs';
import { explain } from '../../src';
import { scratch, writeFiles } from '../support/java';
import { tool } from '../support/tools';

const SPRING_WORDS = { NON_NULL: 'non-null', NULLABLE: 'nullable', UNSPECIFIED: 'unspecified' };

/** The kinds of difference that docs/annotations.md lists, by the reason that we give. */
const KINDS = {
  primitive: /^not a reference$/,
  never:
    /made by the compiler|hidden parameter|anonymous class's constructor|equals\(null\)|value of Void|Kotlin/,
  evidence: /gives way: (the contract of |@Autowired has required = false)/,
  'type variable': /^\w+ extends @Nullable|^\w+( extends .*)? has no non-null bound$/,
};

test("our verdicts on Spring 7 are Spring's own, but for the documented kinds", async () => {
  const classpath = jars(...SPRING, ...SPRING_MORE, ...SPRING_DEPENDENCIES, ...SPRING_OPTIONAL, JSPECIFY);
  const { classes, warnings } = await explain(SPRING.map(unpacked));
  const base = classes.filter(({ file }) => !file.includes('META-INF'));
  const [list] = writeFiles(scratch(), { 'classes.txt': base.map(({ name }) => name).join('\n') });
  const ours = new Map(
    base.flatMap(({ name, methods }) =>
      methods.map((method) => [`${name}#${method.name}${method.descriptor}`, method]),
    ),
  );

  const counts = { same: 0 };
  const unexplained = [];
  for (const line of tool('SpringNullness', [list], {
    classpath,
    flags: ['-Djdk.util.jar.enableMultiRelease=false'],
  })) {
    const [key, ...theirs] = line.split(' ');
    if (key === 'unloadable') unexplained.push(line);
    const method = ours.get(key);
    (method ? [method.result, ...method.parameters] : []).forEach(({ verdict, reason }, i) => {
      const kind =
        verdict === SPRING_WORDS[theirs[i]]
          ? 'same'
          : Object.keys(KINDS).find((name) => KINDS[name].test(reason));
      if (kind) counts[kind] = (counts[kind] ?? 0) + 1;
      else unexplained.push(`${key} at ${i - 1}: Spring says ${theirs[i]}, we say ${verdict}: ${reason}`);
    });
  }
  console.log(base.length, 'classes', counts);
  expect([unexplained, warnings]).toEqual([[], []]);
  expect(counts.same).toBeGreaterThan(25_000);
});
