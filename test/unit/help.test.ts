import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../support/in-process';
import { FIXTURES } from '../support/java';

test('each command has the flags that it had, under the same headings', async () => {
  let text = '';
  for (const name of ['instrument', 'restore', 'explain', 'audit', 'report', 'annotate']) {
    const { status, stdout } = await command(['help', name]);
    expect(status).toBe(0);
    text += `${stdout}\n`;
  }
  await expect(text).toMatchFileSnapshot(join(FIXTURES, 'texts', 'help.txt'));
});
