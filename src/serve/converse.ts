import { createInterface } from 'node:readline';
import { encodeLine, type Send } from './protocol';
import { respond } from './respond';

const SIGN_OF_LIFE_MS = 2000;

/** @param afterFirst runs once the first request is answered */
export async function converse(afterFirst: () => void): Promise<void> {
  let pending = '';
  const flush = (): void => {
    process.stdout.write(pending);
    pending = '';
  };
  const send: Send = (kind, text) => {
    pending += encodeLine(kind, text);
    if (kind === 'ready' || kind === 'alive' || kind === 'done') flush();
  };
  // Nobody is listening. This comes between two files, so stopping in the middle of a run loses nothing.
  process.stdout.on('error', () => process.exit());
  // The folder where the build started may be deleted while a daemon keeps this process.
  process.chdir(__dirname);

  send('ready', process.versions.node);
  let answered = 0;
  for await (const line of createInterface({ input: process.stdin })) {
    const timer = setInterval(() => send('alive', ''), SIGN_OF_LIFE_MS);
    await respond(line, send);
    clearInterval(timer);
    send('done', '');
    if (answered++ === 0) afterFirst();
  }
}
