// npm run bench -- [part...] [--rounds 7]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { defaultJdk } from '../scripts/lib/jdk.mjs';
import { agent } from './agent.mjs';
import { annotate } from './annotate.mjs';
import { buildTime } from './build-time.mjs';
import { coldStart } from './cold-start.mjs';
import { compilerShare } from './compiler-share.mjs';
import { gradleEdit } from './gradle-edit.mjs';
import { jarFiles } from './jars.mjs';
import { knownFile } from './known-file.mjs';
import { mavenBuild } from './maven-build.mjs';
import { recording } from './recording.mjs';
import { runTime } from './run-time.mjs';
import { scale } from './scale.mjs';
import { sourceRoots } from './source-roots.mjs';
import { uses } from './uses.mjs';

/** Each part with its rounds. A part that looks for a difference of a few percent needs more of them. */
const PARTS = {
  maven: [mavenBuild, 7],
  gradle: [gradleEdit, 3],
  share: [compilerShare, 3],
  agent: [agent, 5],
  build: [buildTime, 7],
  scale: [scale, 3],
  annotate: [annotate, 3],
  jars: [jarFiles, 5],
  uses: [uses, 11],
  known: [knownFile, 21],
  sources: [sourceRoots, 31],
  start: [coldStart, 31],
  recording: [recording, 7],
  runtime: [runTime, 12],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined || !(Number(values.rounds ?? 2) >= 2)) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds <2 or more>]`);
  process.exit(2);
}

const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}; Node ${process.version}; JDK ${defaultJdk().release}; NODE_EXTRA_CA_CERTS unset`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const [part, rounds] = PARTS[name];
  await part(Number(values.rounds ?? rounds));
}
