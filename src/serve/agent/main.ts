// The process behind the Java agent. It opens no socket: requests come on standard input, and it
// ends when that does, as it does when the JVM dies.
import { join } from 'node:path';
import { loadWithCodeCache } from '../code-cache';
import type * as Work from './converse';

const [STDIN, STDOUT] = [0, 1];

// A terminal sends these to the JVM and to this process alike. The JVM may load classes afterwards.
for (const signal of ['SIGINT', 'SIGQUIT']) process.on(signal, () => undefined);

const { exports, keepCode } = loadWithCodeCache<typeof Work>(join(__dirname, 'agent-work.js'));
void exports.converse(STDIN, STDOUT, keepCode);
