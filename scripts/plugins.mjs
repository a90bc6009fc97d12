// npm run plugins: builds the Maven and Gradle plugins, the agent and Node's runtime artifacts, and installs them.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from './lib/jdk.mjs';
import { AGENT, assemble, MAVEN_PLUGIN } from './plugins/assemble.mjs';
import { publish } from './plugins/publish.mjs';
import { LOCK, lockRuntimes, runtimeJar, THIS_PLATFORM } from './plugins/runtimes.mjs';

const PLATFORMS = Object.keys(LOCK.platforms);
const USAGE = `Usage: npm run plugins -- [options]

  --repo <folder>      write a Maven repository there, and leave the local one alone
  --platforms <list>   the runtimes to build (default: this machine's): all, none, or any of
                       ${PLATFORMS.join(',')}
  --lock <version>     only rewrite plugins/runtimes.lock.json for that version of Node`;

function chosenPlatforms(list) {
  if (list === undefined) return PLATFORMS.filter((platform) => platform === THIS_PLATFORM);
  const chosen = { all: PLATFORMS, none: [] }[list] ?? list.split(',');
  const unknown = chosen.find((platform) => !PLATFORMS.includes(platform));
  if (unknown !== undefined) throw new Error(`There is no runtime for "${unknown}".\n\n${USAGE}`);
  return chosen;
}

function main() {
  const text = { type: 'string' };
  const { values } = parseArgs({
    options: { repo: text, platforms: text, lock: text, help: { type: 'boolean' } },
  });
  if (values.help) return console.log(USAGE);
  if (values.lock !== undefined) return lockRuntimes(values.lock);
  const platforms = chosenPlatforms(values.platforms);
  if (run('mvn', ['-v'], { shell: process.platform === 'win32' }).status !== 0)
    throw new Error('Building the plugins needs Maven: "mvn" must be on the PATH.');
  // npm runs a script in the package's folder, and says where it was called from.
  const folder = values.repo && resolve(process.env.INIT_CWD ?? '.', values.repo);

  console.log('Compiling the plugins. The first time, this downloads about 200 MB to compile against.');
  const jars = assemble();
  const runtimes = platforms.map((platform) => {
    console.log(`Packing Node ${LOCK.version} for ${platform}.`);
    return { platform, jar: runtimeJar(platform) };
  });
  publish(jars, runtimes, folder);
  const { groupId, artifactId, version } = MAVEN_PLUGIN;
  console.log(`In ${folder ?? 'the local Maven repository'}:
  Maven   ${groupId}:${artifactId}:${version}
  Gradle  id 'notnull.instrumenter' version '${version}'
  Agent   ${groupId}/${AGENT.artifactId}/${version}/${AGENT.artifactId}-${version}.jar`);
}

try {
  main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
