#!/usr/bin/env node
'use strict';

const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const dist = join(__dirname, '..', 'dist');
const bundle = join(dist, 'cli.js');
const codeCache = `${bundle}.cache`;

/**
 * Loads the bundle with V8's code cache, which spares compiling it on every run. V8 ignores a cache
 * that another version of it wrote.
 */
function load() {
  const source = `(function (module, exports, require, __dirname) {${readFileSync(bundle, 'latin1')}\n})`;
  const cachedData = existsSync(codeCache) ? readFileSync(codeCache) : undefined;
  const script = new Script(source, { filename: bundle, cachedData });
  const cli = { exports: {} };
  script.runInThisContext()(cli, cli.exports, require, dist);
  return { main: cli.exports.main, script, codeCache };
}

if (require.main !== module) {
  module.exports = { load };
} else if (existsSync(bundle)) {
  load()
    .main(process.argv.slice(2))
    .then((code) => (process.exitCode = code));
} else {
  console.error('notnull: error: the tool is not built; run "npm ci" in its folder');
  process.exitCode = 2;
}
