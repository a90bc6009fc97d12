// In test-fixtures/evidence, a line that ends in `//= a, return` says at which positions a default gives way.
// It may not at any other.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { explain, instrument } from '../../src';
import { dropDebugTables, editClasses, renameEverywhere } from '../support/disguises';
import { command } from '../support/in-process';
import { annotationSource, compileFiles, filesIn, FIXTURES, scratch, writeFiles } from '../support/java';
import { explainedPositions, statedPositions } from '../support/stated-verdicts';

const EVIDENCE = join(FIXTURES, 'evidence');
const SETTINGS = {
  checks: 'parameters,returns,fields,elements',
  notNull: 'defaults,jakarta.validation.constraints.NotNull',
};

let compiled;
beforeAll(() => {
  const table = JSON.parse(readFileSync(join(EVIDENCE, 'annotations.json'), 'utf8'));
  const others = writeFiles(scratch(), {
    ...Object.fromEntries(
      Object.entries(table).map(([name, row]) => annotationSource(name, 'RUNTIME', ...row)),
    ),
    'made/package-info.java': '@org.jspecify.annotations.NullMarked package made;',
    'made/Written.java': 'package made; public class Written { void take(String a) {} }',
    'made/Accessor.java': 'package made; class Accessor { void take(String a) {} }',
    'apart/Accessor.java': 'package apart; class Accessor { void take(String a) { new made.Written(); } }',
  });
  const sources = filesIn(EVIDENCE, '.java').map((name) => join(EVIDENCE, name));
  compiled = compileFiles([...others, ...sources], { flags: ['-g', '-parameters'] });
});

/** Without the frameworks' classes, as in a run with no classpath. */
function classesOf(...names) {
  const classes = scratch();
  for (const name of names) cpSync(join(compiled, name), join(classes, name), { recursive: true });
  rmSync(join(classes, 'records', 'Records$Lost.class'), { force: true });
  return classes;
}

async function positionsIn(classes, settings) {
  const explanation = await explain(classes, { ...SETTINGS, ...settings });
  expect(explanation.errors).toEqual([]);
  return explainedPositions(explanation);
}

/** For each fixture, some of the evidence as `explain` words it. */
const REASONS = {
  constraints: {
    'Kinds.call a': '@NotBlank leaves null to the validator',
    'Kinds.composed field': '@Composed on the field composed leaves null to the validator',
    'Bean.setName a': '@NotBlank on the field name leaves null to the validator',
    'OnGetter.setTitle a': '@NotBlank on getTitle leaves null to the validator',
    'Inherits.getName return':
      '@NotBlank on constraints.Constraints$Named.getName leaves null to the validator',
  },
  optional: {
    'Requests.find a': '@RequestParam on optional.Optionals$Api.find has required = false',
    'Bound.kept field': '@JsonProperty on the constructor has required = false',
    'Stored.getId return': '@GeneratedValue on the field id is null until the object is stored',
    'Tests.first a': '@NullSource passes null',
    'Advice.around return': '@Around returns whatever the advised method returns',
  },
  contracts: {
    'Far.get a': 'the contract of java.util.Map.get passes null here',
    'Far.put return': 'the contract of java.util.Map.put allows null here',
    'Handler.invoke c[]':
      'the contract of java.lang.reflect.InvocationHandler.invoke allows null in the array',
  },
  beans: {
    'Filled.getCopied return':
      'the field copied is null until setCopied is called, and binders call the getter first',
    'Delegates.task field':
      'null comes from the constructor without parameters, which is there for the container (@Inject)',
  },
  records: { 'Tested.<init> a': "the record's constructor replaces null" },
};

test.each(Object.keys(REASONS))(
  '%s: defaults give way where stated, unless they are strict',
  async (name) => {
    const classes = classesOf(name);
    const positions = await positionsIn(classes);
    const strict = await positionsIn(classes, { strictDefaults: true });
    const changed = positions.flatMap((now, i) =>
      now.reason === strict[i].reason ? [] : { now, was: strict[i] },
    );
    expect(changed.map(({ now }) => now.name).sort()).toEqual(statedPositions(join(EVIDENCE, name)));
    expect(
      changed.filter(({ now, was }) => now.verdict !== 'unspecified' || was.verdict !== 'non-null'),
    ).toEqual([]);

    for (const [position, evidence] of Object.entries(REASONS[name])) {
      const { now, was } = changed.find(({ now }) => now.name === position);
      expect(now.reason).toBe(`${was.reason} gives way: ${evidence}`);
    }
  },
);

test.each(['eris', 'intellij'])('the preset %s implies --strict-defaults', async (preset) => {
  const positions = await positionsIn(classesOf('contracts'), { preset, implicit: true });
  expect(positions.find(({ name }) => name === 'Far.put return').verdict).toBe('non-null');
});

test('a supertype that is damaged is no evidence, and no reason for a warning', async () => {
  const [classes, classpath] = [classesOf('contracts'), scratch()];
  rmSync(join(classes, 'contracts', 'Contracts$Near.class'));
  writeFiles(classpath, { 'contracts/Contracts$Near.class': 'damaged' });
  const explanation = await explain(classes, { classpath });
  expect(explanation).toMatchObject({ warnings: [], errors: [] });
  expect(explainedPositions(explanation).find(({ name }) => name === 'Far.put return').verdict).toBe(
    'non-null',
  );
});

describe('a class with no source file and no line numbers', () => {
  const dropLines = (classes, which) =>
    editClasses(classes, which, (parsed) =>
      ['<init>', 'take'].forEach((name) => dropDebugTables(parsed, name)),
    );
  const dropSource = (classes, which) =>
    editClasses(classes, which, ({ model, attribute, raw }) =>
      Object.assign(attribute(model, 'SourceFile'), raw('Dropped', [])),
    );
  const generated = (...names) => {
    const classes = classesOf(...names);
    dropLines(classes, /Accessor/);
    dropSource(classes, /Accessor/);
    return classes;
  };
  const unchecked = async (paths, settings) =>
    (await explain(paths, { implicit: true, ...settings })).classes.flatMap(({ name, methods }) =>
      methods.flatMap(({ parameters }) =>
        parameters.flatMap((one) => (one.checked ? [] : `${name}: ${one.reason}`)),
      ),
    );
  const asGenerated = (name) =>
    `${name}.Accessor: generated: it has no source file and no line numbers, though the classes around it do`;

  test('gets no default where its package, or a class that it names, has them', async () => {
    const classes = generated('made', 'apart');
    expect((await unchecked(classes)).sort()).toEqual([asGenerated('apart'), asGenerated('made')]);
    expect(await unchecked(join(classes, 'made', 'Accessor.class'))).toEqual([asGenerated('made')]);
    expect(await unchecked(classes, { strictDefaults: true })).toEqual([]);
    rmSync(join(classes, 'made', 'package-info.class'));
    expect(await unchecked(join(classes, 'made'))).toEqual([asGenerated('made')]);
  });

  test('keeps it where all were compiled so, or only another root or language has them', async () => {
    const classes = generated('made');
    renameEverywhere(classes, 'SourceFile', 'Dropped');
    expect(await unchecked(classes)).toEqual([]);
    expect(await unchecked([generated('apart')], { classpath: compiled })).toEqual([]);
    const mixed = generated('made', 'apart');
    renameEverywhere(mixed, 'Written.java', 'Written.groovy');
    expect(await unchecked(join(mixed, 'apart'))).toEqual([]);
  });

  test.each([dropLines, dropSource])('keeps it where it has one of the two (%#)', async (drop) => {
    const classes = classesOf('made');
    drop(classes, /Accessor/);
    expect(await unchecked(classes)).toEqual([]);
  });

  test('needs no known entry', async () => {
    const [known] = writeFiles(scratch(), {
      'known.txt': 'made.Accessor#take(java.lang.String) parameter 0',
    });
    expect(await instrument(generated('made'), { known, strict: true })).toMatchObject({
      ok: true,
      warnings: [{ advisory: true }],
    });
  });
});

describe('a strict build that passed with these checks', () => {
  const HANDLER =
    'contracts.Contracts$Handler#invoke(java.lang.Object,java.lang.reflect.Method,java.lang.Object[])';
  const NEEDLESS = [`${HANDLER} parameter 2`, `${HANDLER} parameter 2 elements`];
  const run = (name, entries, ...flags) => {
    const cwd = scratch();
    writeFiles(cwd, { 'known.txt': entries.join('\n') });
    return command([name, classesOf('contracts'), '--known', 'known.txt', '--strict', ...flags], cwd);
  };

  test.each([['instrument'], ['explain'], ['audit', '--skip', '**Xml']])(
    'is told by %s which known entries can go, and passes',
    async (name, ...flags) => {
      const { status, stderr } = await run(name, [...NEEDLESS, `${HANDLER} parameter 0`], ...flags);
      expect(stderr.trim().split('\n')).toEqual(
        NEEDLESS.map(
          (entry) =>
            `notnull: warning: known.txt: "${entry}" is no longer needed, since its default gives way; you can delete the entry`,
        ),
      );
      expect(status).toBe(0);
      expect(await run(name, NEEDLESS, '--strict-defaults', ...flags)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );

  test('still fails for an entry that is stale', async () => {
    expect((await run('instrument', [...NEEDLESS, `${HANDLER} parameter 3`])).status).toBe(1);
  });

  test('passes where no check is left', async () => {
    const only = join(classesOf('contracts'), 'contracts', 'Contracts$Logging.class');
    expect(await instrument(only, { strict: true })).toMatchObject({ ok: true, checks: 0, warnings: [] });
  });
});
