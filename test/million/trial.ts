// Takes one jar through instrumenting, judging and restoring.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { declarationAnnotations } from '../../src/classfile/annotations';
import { u2 } from '../../src/classfile/bytes';
import { ClassFile } from '../../src/classfile/class-file';
import { isFromJavac, languageOf } from '../../src/model/languages';
import { Archive } from '../../src/zip/archive';
import { MANIFEST } from '../../src/zip/manifest';
import { notnullJson, QUICK_JVM } from '../support/java';
import { tool } from '../support/tools';

const EVERY_CHECK = ['--marked', '**', '--checks', 'parameters,returns,fields,elements,calls,reads'];
const IN_MEMORY = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();
/** Without a high threshold, each few megabytes of loaded classes start a full collection. */
const JVM = [...QUICK_JVM, '-XX:MetaspaceSize=512m', '-Dstdout.encoding=UTF-8'];

export function hashOf(...parts) {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** ecj starts the pool with the class, its name and its superclass. So does javac, but only in an interface. */
function isFromEcj(file) {
  const { bytes, pool, thisIndex } = file;
  return (
    thisIndex === 1 &&
    u2(bytes, 11) === 2 &&
    u2(bytes, pool.end + 4) === 3 &&
    file.membersNamed('<init>').length > 0
  );
}

/** Shading and shrinking reorder the pool, and then only the language shows. */
function compilerOf(file) {
  const language = languageOf(file, declarationAnnotations(file, file));
  if (language !== 'java') return language;
  if (isFromJavac(file)) return 'javac';
  return isFromEcj(file) ? 'ecj' : 'unknown';
}

/** Writes the jar's classes and its manifest, and describes each class by its path. */
function unpack(jar, folder) {
  const archive = new Archive(jar, statSync(jar));
  const folders = new Set();
  const write = (path, bytes) => {
    const parent = dirname(join(folder, path));
    if (!folders.has(parent)) mkdirSync(parent, { recursive: true });
    folders.add(parent);
    writeFileSync(join(folder, path), bytes);
  };
  const classes = new Map();
  for (const path of archive.listClasses()) {
    const bytes = archive.read(path);
    const file = new ClassFile(bytes);
    write(path, bytes);
    classes.set(path, {
      name: file.name,
      hash: hashOf(bytes),
      version: file.version,
      compiler: compilerOf(file),
    });
  }
  if (archive.has(MANIFEST)) write(MANIFEST, archive.read(MANIFEST));
  archive.close();
  return classes;
}

function judge(jar, folder, classes, classpath) {
  const list = `${folder}.txt`;
  writeFileSync(list, classes.map(([path, { name }]) => `${path}\t${name}\n`).join(''));
  const lines = tool('Judge', [jar, folder, list, classpath], { flags: JVM });
  return new Map(lines.map((line) => line.split('\t')));
}

/**
 * Returns what went wrong, the tool's warnings, and a row for each class.
 * `tamper` gets the folder of instrumented classes, before they are judged.
 */
export function trial([jar, ...dependencies], tamper = () => {}) {
  const work = mkdtempSync(join(IN_MEMORY, 'notnull-million-'));
  try {
    const folder = join(work, 'classes');
    const unpacked = [...unpack(jar, folder)];
    const classes = unpacked.filter(([, { name }]) => name !== 'module-info');
    const classpath = dependencies.filter((path) => path.endsWith('.jar')).join(delimiter);

    const flags = classpath ? [...EVERY_CHECK, '--classpath', classpath] : EVERY_CHECK;
    const { errors, warnings, files } = notnullJson(['.', ...flags], { cwd: folder });
    tamper(folder);
    const outcomes = judge(jar, folder, classes, classpath);
    const restored = notnullJson(['restore', '.'], { cwd: folder });

    const faults = [...errors, ...restored.errors].map(({ file, message }) => `${file}: ${message}`);
    for (const [path] of classes) {
      const outcome = outcomes.get(path) ?? 'worse: the judge passed over it';
      if (outcome.startsWith('worse')) faults.push(`${path}: ${outcome}`);
    }
    for (const [path, { hash }] of unpacked)
      if (hashOf(readFileSync(join(folder, path))) !== hash) faults.push(`${path}: not restored`);

    const checksIn = new Map(files.map(({ file, checks }) => [file.replaceAll('\\', '/'), checks]));
    const rows = classes.map(([path, { hash, version, compiler }]) => ({
      hash,
      version,
      compiler,
      outcome: outcomes.get(path),
      changed: checksIn.has(path),
      checks: checksIn.get(path) ?? 0,
    }));
    return { faults, warnings, rows };
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
