import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import { fileStore } from '../../src/index.js';
import { killWhileSaving, saveSideBySide, startChild } from '../support/processes.js';
import { fileWith } from '../support/stores.js';

test('eight processes that each save 50 keys at once lose none', () => saveSideBySide(8, 50));

test('200 kills at random moments of a save each leave a whole document', async () => {
  const locksLeft = await killWhileSaving(200);
  assert.ok(locksLeft > 20, `only ${locksLeft} kills fell inside a save`);
});

test('a writer that is suspended with the lock holds up nobody for long, and loses nothing', async () => {
  const path = fileWith('start');
  const { child, closed } = await startChild(
    path,
    `let tries = 0;
    await store.update((text) => {
      if (tries++ === 0) { console.log('locked'); process.kill(process.pid, 'SIGSTOP'); }
      return text + ' sleeper';
    });`,
  );
  await fileStore(path)
    .update((text) => `${text} other`)
    .finally(() => child.kill('SIGCONT'));
  assert.deepEqual(await closed, [0, null]);
  assert.equal(readFileSync(path, 'utf8'), 'start other sleeper');
});

test.run();
