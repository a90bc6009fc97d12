// The process that the build plugins share between modules. It opens no socket: requests come on
// standard input, and it ends when that does, as it does when the build tool dies.
import { join } from 'node:path';
import { loadWithCodeCache } from './code-cache';
import type * as Work from './converse';

const { exports, keepCode } = loadWithCodeCache<typeof Work>(join(__dirname, 'serve-work.js'));
void exports.converse(keepCode);
