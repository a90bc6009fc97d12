// npm run bench [-- build scale maven runtime] [--rounds 7]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { defaultJdk } from '../scripts/lib/jdk.mjs';
import { buildTime } from './build-time.mjs';
import { mavenBuild } from './maven-build.mjs';
import { runTime } from './run-time.mjs';
import { scale } from './scale.mjs';

const PARTS = { build: buildTime, scale, maven: mavenBuild, runtime: runTime };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined || !(Number(values.rounds) >= 2)) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds <2 or more>]`);
  process.exit(2);
}

const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}; Node ${process.version}; JDK ${defaultJdk().release}; NODE_EXTRA_CA_CERTS unset`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
  PARTS[name](Number(values.rounds));
