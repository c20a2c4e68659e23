import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import { project, start, tapstack } from '../support/command.js';

test('updates of different tests of one file, at the same time, lose nothing', async () => {
  const groups = ['a', 'b', 'c'];
  const tests = groups.flatMap((group) => [
    `test('${group}: waits', { timeout: 100_000 }, (t) => meet(t, '${group}'));`,
    ...Array.from(
      { length: 100 },
      (_, n) => `test('${group}: ${n}', (t) => { t.snapshot(${n}); t.inlineSnapshot([${n}]); });`,
    ),
  ]);
  const folder = project({
    'a.test.ts': `import { readdirSync, writeFileSync } from 'node:fs';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { test } from 'tapstack';
      async function meet(t, group) {
        writeFileSync('arrived/' + group, '');
        while (readdirSync('arrived').length < 4) await sleep(5);
        t.pass();
      }
      ${tests.join('\n')}`,
    'arrived/.keep': '',
  });
  const runs = await Promise.all(groups.map((group) => tapstack(folder, '--update', '--grep', `${group}:`)));
  for (const { status, output } of runs) assert.equal(status, 0, output);
  assert.match((await tapstack(folder)).output, /303 passed, 0 failed/);
  assert.deepEqual(
    readdirSync(folder).filter((name) => name.endsWith('.lock')),
    [],
  );
});

test('Ctrl-C during an update saves the snapshots of every test that passed', async () => {
  const folder = project({
    'a.test.ts': `import { writeFileSync } from 'node:fs';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { test } from 'tapstack';
      for (let n = 0; n < 1000; n++) test('test ' + n, (t) => t.snapshot(String(n).repeat(200)));
      test('inline', (t) => t.inlineSnapshot(1));
      test('waits', { timeout: 100_000 }, async (t) => {
        writeFileSync('waiting', '');
        await sleep(90_000, undefined, { signal: t.signal });
      });`,
  });
  const run = start(folder, '--update');
  while (!readdirSync(folder).includes('waiting') && run.child.exitCode === null) await sleep(20);
  run.child.kill('SIGINT');
  assert.match((await run.done).output, /1001 passed/);
  assert.equal(readFileSync(join(folder, 'a.test.ts.snap'), 'utf8').match(/^## /gm).length, 1000);
  assert.match(readFileSync(join(folder, 'a.test.ts'), 'utf8'), /inlineSnapshot\(1, `1`\)/);
});

test.run();
