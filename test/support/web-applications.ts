// Each folder in test-fixtures/web is a small, idiomatic web application in a marked package. It is started without
// checks and with them, and must give the same answers to the requests in its requests.txt. A line there is the
// status, the method and the path, and then a JSON body, a form, or `as <user>`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jdk, succeed } from '../../scripts/lib/jdk.mjs';
import { copyOf, FIXTURES, notnull, QUICK_JVM } from './java';

export const CLASSES = 'target/classes';
export const LIBRARIES = 'target/lib/*';
export const FROM_CLASSES = ['-cp', [CLASSES, LIBRARIES].join(delimiter), 'app.Library'];

const COPY_LIBRARIES = [
  'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies',
  '-DoutputDirectory=target/lib',
];
/** Where the three frameworks tell the port that they were given. */
const LISTENING = /(?:Tomcat started on port |http:\/\/127\.0\.0\.1:)([1-9]\d*)\D/;
const BREACH = '200 GET /breach';

export function maven(cwd, ...goals) {
  const env = { ...process.env, JAVA_HOME: jdk(17).home, MAVEN_OPTS: QUICK_JVM.join(' ') };
  succeed('mvn', ['-B', '-q', ...goals], { cwd, env });
}

/** The order of violations varies, and so does the time. */
function comparable(body) {
  const sorted = (key, value) =>
    key === 'timestamp'
      ? undefined
      : Array.isArray(value)
        ? value.map((one) => JSON.stringify(one)).sort()
        : value;
  try {
    return JSON.stringify(JSON.parse(body, sorted));
  } catch {
    return body;
  }
}

async function send(port, line) {
  const [, method, path, rest] = /^\d+ (\w+) (\S+) ?(.*)$/.exec(line);
  const user = /^as (\w+)$/.exec(rest)?.[1];
  const body = user || rest === '' ? undefined : rest;
  const type = /^\w+=/.test(rest) ? 'application/x-www-form-urlencoded' : 'application/json';
  const headers = {
    // A browser gets the error pages.
    accept: path.startsWith('/books') ? 'application/json' : 'text/html,*/*;q=0.8',
    'accept-language': 'en',
    ...(body && { 'content-type': type }),
    ...(user && { authorization: `Basic ${btoa(`${user}:secret`)}` }),
  };
  const answer = await fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    headers,
    body,
    redirect: 'manual',
  });
  return { request: line.replace(/^\d+/, answer.status), body: comparable(await answer.text()) };
}

/** Starts the application, sends the requests in order, and stops it. */
async function answersOf(cwd, launch, requests) {
  const server = spawn(jdk(17).tool('java'), [...QUICK_JVM, ...launch], { cwd, timeout: 5 * 60_000 });
  const ended = once(server, 'close');
  let log = '';
  const answers = [];
  try {
    const port = await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr])
        stream.on('data', (text) => LISTENING.test((log += text)) && resolve(LISTENING.exec(log)[1]));
      ended.then(() => reject(new Error(`it did not start:\n${log}`)), reject);
    });
    for (const line of requests) answers.push(await send(port, line));
  } finally {
    server.kill();
    await ended;
  }
  return {
    answers,
    failures: [...new Set(log.match(/NotNull (method|field) \S+|\S+ parameter .* must not be null/g))],
  };
}

/**
 * @param goals compile it; `assemble` then makes what `launch` starts from the classes
 * @param more declares further tests, and is given a way to get the built application's folder
 */
export function describeWebApplication(name, { goals, assemble = () => {}, launch }, more = () => {}) {
  describe(name, () => {
    const source = join(FIXTURES, 'web', name);
    const requests = [...readFileSync(join(source, 'requests.txt'), 'utf8').trim().split('\n'), BREACH];
    let cwd;
    let unchecked;
    const start = () => {
      assemble(cwd);
      return answersOf(cwd, launch, requests);
    };

    beforeAll(async () => {
      cwd = copyOf(source);
      maven(cwd, ...goals, ...COPY_LIBRARIES);
      unchecked = await start();
    });

    test('without checks, it answers as requests.txt says', () => {
      expect(unchecked.answers.map(({ request }) => request)).toEqual(requests);
    });

    test.each(['parameters,returns', 'parameters,returns,fields,elements,calls,reads'])(
      'with checks of %s, only the real breach changes an answer',
      async (checks) => {
        const instrumented = notnull([CLASSES, '--checks', checks, '--classpath', LIBRARIES], { cwd });
        expect(instrumented).toMatchObject({ status: 0, stderr: '' });
        const { answers, failures } = await start();
        expect(failures).toEqual([expect.stringMatching(/^NotNull method app\/Desk\w+\.openingTime$/)]);
        expect(answers.slice(0, -1)).toEqual(unchecked.answers.slice(0, -1));
        expect(answers.at(-1).request).toBe('500 GET /breach');
      },
    );

    more(() => cwd);
  });
}
