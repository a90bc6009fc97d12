// The Java programs in test-fixtures/tools, and the compilers that only the end-to-end tests need.
import { delimiter, join } from 'node:path';
import { jdk, run, succeed } from '../../scripts/lib/jdk.mjs';
import { compileFiles, FIXTURES, javac } from './java';

const compiled = new Map();

/** Runs one of the tools on JDK 25, and returns its output lines. */
export function tool(name, args, { classpath = [], flags = [] } = {}) {
  if (!compiled.has(name)) {
    compiled.set(
      name,
      compileFiles([join(FIXTURES, 'tools', `${name}.java`)], { compiler: javac(jdk(25)), classpath }),
    );
  }
  const path = [compiled.get(name), ...classpath].join(delimiter);
  return succeed(jdk(25).tool('java'), ['-XX:+UseSerialGC', ...flags, '-cp', path, name, ...args])
    .split('\n')
    .filter(Boolean);
}

export function requireCommand(command, ...args) {
  if (run(command, args).error)
    throw new Error(`The end-to-end tests need ${command}; .ci/run shows how to install it.`);
  return command;
}

export function ecj() {
  return [requireCommand('ecj', '-version')];
}
