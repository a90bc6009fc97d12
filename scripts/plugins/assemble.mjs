// Compiles the plugins and the agent, and packs each with the tool, in plugins/target.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, relative } from 'node:path';
import { defaultJdk, ROOT, succeed } from '../lib/jdk.mjs';
import { jars } from '../lib/maven.mjs';
import { GRADLE_API, MAVEN_API } from './libraries.mjs';
import { mavenDescriptor } from './maven-descriptor.mjs';
import { LOCK } from './runtimes.mjs';
import { gradleSettings, mavenSettings, pluginOptions } from './settings-classes.mjs';

const PLUGINS = join(ROOT, 'plugins');
const TOOL_FILES = [
  'serve.js',
  'serve-work.js',
  'serve-work.js.map',
  'java-parser.js',
  'THIRD-PARTY-LICENSES.txt',
];
/** Node takes a script's module system from the nearest such file, and the cache may lie below a project's. */
const PACKAGE_FILE = ['package.json', Buffer.from('{ "type": "commonjs" }\n')];
const AGENT_FILES = ['agent.js', 'agent-work.js', 'agent-work.js.map', 'THIRD-PARTY-LICENSES.txt'];
const QUICK_JVM = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC'];
const { version, description, engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const TARGET = join(PLUGINS, 'target');
export const MAVEN_PLUGIN = { groupId: 'notnull', artifactId: 'notnull-maven-plugin', version, description };
export const GRADLE_PLUGIN = {
  groupId: 'notnull',
  artifactId: 'notnull-gradle-plugin',
  version,
  description,
};
export const AGENT = { groupId: 'notnull', artifactId: 'notnull-agent', version, description };
export const RUNTIME = { groupId: 'notnull', artifactId: 'notnull-node', version: LOCK.version };

function inDist(name) {
  return join(ROOT, 'dist', name);
}

function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

export function javaSources(scope) {
  return readdirSync(PLUGINS, { recursive: true })
    .filter((name) => name.endsWith('.java') && name.split(/[/\\]/).slice(1, 3).join('/') === `src/${scope}`)
    .map((name) => join(PLUGINS, name));
}

function agentContents() {
  const sources = javaSources('main').filter((path) => /^(agent|core)\b/.test(relative(PLUGINS, path)));
  return Buffer.concat([...AGENT_FILES.map(inDist), ...sources.sort()].map((path) => readFileSync(path)));
}

/** What the class `Release` reads. */
function releaseFacts(tool) {
  const digest = createHash('sha256').update(version);
  // The agent's jar holds the time of its making, so what it is made of counts in its place.
  for (const [name, bytes] of tool) digest.update(name.endsWith('.jar') ? agentContents() : bytes);
  const facts = [
    ['tool', `${version}-${digest.digest('hex').slice(0, 16)}`],
    ['tool.files', tool.map(([name]) => name).join(',')],
    ...tool.map(([name, bytes]) => [`tool.size.${name}`, bytes.length]),
    ['node.oldest', /\d+/.exec(engines.node)[0]],
    ['node.version', RUNTIME.version],
    ['node.artifact', `${RUNTIME.groupId}:${RUNTIME.artifactId}:${RUNTIME.version}`],
    ...Object.entries(LOCK.platforms).flatMap(([platform, { size, sha256 }]) => [
      [`node.size.${platform}`, size],
      [`node.sha256.${platform}`, sha256],
    ]),
  ];
  return facts.map(([name, value]) => `${name}=${value}\n`).join('');
}

function compile(classes, options) {
  const generated = [
    write(join(TARGET, 'generated', 'SettingsMojo.java'), mavenSettings(options)),
    write(join(TARGET, 'generated', 'NotNullSettings.java'), gradleSettings(options)),
  ];
  // A use of anything deprecated fails the build: that is what the next Maven or Gradle removes.
  const flags = [
    '--release',
    '8',
    '-g',
    '-proc:none',
    '-encoding',
    'UTF-8',
    '-Werror',
    '-Xlint:all,-options,-path',
  ];
  const classpath = jars(...MAVEN_API, ...GRADLE_API).join(delimiter);
  const sources = [...javaSources('main'), ...generated];
  succeed(defaultJdk().tool('javac'), [...QUICK_JVM, ...flags, '-cp', classpath, '-d', classes, ...sources]);
}

/** Puts files where the class `Bundle` looks for them. */
function writeTool(folder, paths) {
  const tool = [PACKAGE_FILE, ...paths.map((path) => [basename(path), readFileSync(path)])];
  for (const [name, bytes] of tool) write(join(folder, 'notnull', 'core', 'tool', name), bytes);
  write(join(folder, 'notnull', 'core', 'release.properties'), releaseFacts(tool));
}

function pack(name, { artifactId }, classes, create = ['cf']) {
  const jar = join(TARGET, `${artifactId}.jar`);
  const parts = [
    [classes, 'notnull/core'],
    [classes, `notnull/${name}`],
    [join(TARGET, name), '.'],
  ];
  cpSync(join(PLUGINS, name, 'src', 'main', 'resources'), join(TARGET, name), { recursive: true });
  cpSync(join(ROOT, 'LICENSE'), join(TARGET, name, 'META-INF', 'LICENSE'));
  succeed(defaultJdk().tool('jar'), [
    ...QUICK_JVM,
    ...create,
    jar,
    ...parts.flatMap((part) => ['-C', ...part]),
  ]);
  return jar;
}

/** Needs a built `dist/`. Returns the paths of the three jars. */
export function assemble() {
  rmSync(TARGET, { recursive: true, force: true });
  const classes = join(TARGET, 'classes');
  const options = pluginOptions();
  compile(classes, options);

  writeTool(classes, AGENT_FILES.map(inDist));
  const manifest = join(PLUGINS, 'agent', 'src', 'main', 'resources', 'META-INF', 'MANIFEST.MF');
  const agent = pack('agent', AGENT, classes, ['cmf', manifest]);

  // The plugins carry the agent, so that `mode` needs nothing resolved.
  rmSync(join(classes, 'notnull', 'core', 'tool'), { recursive: true });
  writeTool(classes, [...TOOL_FILES.map(inDist), agent]);
  write(join(TARGET, 'maven', 'META-INF', 'maven', 'plugin.xml'), mavenDescriptor(MAVEN_PLUGIN, options));
  return {
    agent,
    maven: pack('maven', MAVEN_PLUGIN, classes),
    gradle: pack('gradle', GRADLE_PLUGIN, classes),
  };
}
