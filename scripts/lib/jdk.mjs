// Finds the Java tools that the demo, the tests and the benchmarks need. A missing one is an error.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Downloads and extracted JDKs. Git ignores it, and it can be deleted at any time. */
export const CACHE = join(ROOT, '.cache');

/** Runs a program to its end. Its status is null when it could not start or was killed. */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, ...options });
  return { ...result, output: `${result.stdout ?? ''}${result.stderr ?? ''}${result.error ?? ''}` };
}

/** The same, for a program that must succeed. Returns its standard output. */
export function succeed(command, args, options) {
  const { status, stdout, output } = run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.slice(0, 12).join(' ')} failed:\n${output.slice(-6000)}`);
  return stdout;
}

function jdkAt(home) {
  const tool = (name) => (home ? join(home, 'bin', name) : name);
  const { output } = run(tool('javac'), [
    '-J-XshowSettings:properties',
    '-J-XX:TieredStopAtLevel=1',
    '-version',
  ]);
  const release = Number(/^javac (?:1\.)?(\d+)/m.exec(output)?.[1]);
  const found = /java\.home = (.*)/.exec(output)?.[1].trim();
  return release ? { release, home: found, tool: (name) => join(found, 'bin', name) } : undefined;
}

const known = new Map();

/** Any JDK from 17 on: JAVA_HOME's, else the one on the PATH. */
export function defaultJdk() {
  if (known.has('default')) return known.get('default');
  const jdk = (process.env.JAVA_HOME && jdkAt(process.env.JAVA_HOME)) || jdkAt();
  if (!jdk || jdk.release < 17) {
    const seen = jdk ? `found only JDK ${jdk.release}` : 'found no javac on the PATH or in JAVA_HOME';
    throw new Error(`A JDK 17 or later is needed: ${seen}. Install one, or point JAVA_HOME at it.`);
  }
  known.set('default', jdk);
  return jdk;
}

/** One release exactly: JAVA<release>_HOME's, else one under /usr/lib/jvm. */
export function jdk(release) {
  if (known.has(release)) return known.get(release);
  const installed = existsSync('/usr/lib/jvm') ? readdirSync('/usr/lib/jvm') : [];
  const homes = installed
    .filter((name) => name.includes(`-${release}-`))
    .map((name) => join('/usr/lib/jvm', name));
  for (const home of [process.env[`JAVA${release}_HOME`], ...homes]) {
    const found = home && jdkAt(home);
    if (found?.release === release) return known.set(release, found).get(release);
  }
  throw new Error(`JDK ${release} is needed. Install it, and point JAVA${release}_HOME at it.`);
}

/** A folder in the cache that `fill` makes once. It appears whole or not at all. */
export function cachedFolder(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** A JDK's own classes, with a folder for each module. Copy them before changing them. */
export function jdkClasses({ release, home, tool }) {
  return cachedFolder(`jdk-${release}`, (folder) => {
    succeed(tool('jimage'), ['extract', '--dir', folder, join(home, 'lib', 'modules')]);
  });
}
