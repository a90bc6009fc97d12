import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/jdk.mjs';
import { annotationSource, compileFiles, javac, javacArchive, writeFiles } from './java';

/** Makes the run's scratch folder, and compiles the stand-in annotations and the assertions into it. */
export default function setUp() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'notnull-test-')));
  process.env.NOTNULL_TEST_SCRATCH = scratch;
  delete process.env.NOTNULL_INSTRUMENT;

  const fixtures = join(ROOT, 'test-fixtures', 'support');
  const table = JSON.parse(readFileSync(join(fixtures, 'annotations.json'), 'utf8'));
  const sources = writeFiles(join(scratch, 'support-src'), {
    'javax/annotation/meta/When.java':
      'package javax.annotation.meta; public enum When { ALWAYS, UNKNOWN, MAYBE, NEVER }',
    ...Object.fromEntries(
      Object.entries(table).map(([name, declaration]) => annotationSource(name, ...declaration)),
    ),
  });
  const files = [...sources, join(fixtures, 'Expect.java')];
  const compiler = [...javac(), `-J-XX:ArchiveClassesAtExit=${javacArchive()}`];
  compileFiles(files, { out: join(scratch, 'support'), compiler, flags: ['--release', '9'] });
  return () => rmSync(scratch, { recursive: true, force: true });
}
