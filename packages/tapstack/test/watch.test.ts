import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, start } from './support/command.js';

const head = "import { test } from 'tapstack';\n";

// One session, since each step depends on what the watcher has learnt in those before it.
test('watch reruns what each change can reach, and obeys its keys', async () => {
  const folder = project({
    'static.ts': 'export const value = 1;',
    'dynamic.ts': 'export const value = 1;',
    'a.test.ts': `${head}import { value } from './static.js';\ntest('static', (t) => { t.is(value, 1); });`,
    'b.test.ts': `${head}test('dynamic', async (t) => { const name = 'dynamic'; t.is((await import('./' + name + '.js')).value, 1); });`,
    'tapstack.config.ts': 'export default { timeoutScale: 10 };',
  });
  const { child, until, done } = start(folder, '--watch');
  // As editors do it: in one step, by renaming.
  const save = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, '.draft'), text);
    renameSync(join(folder, '.draft'), join(folder, name));
  };
  async function round(ran, counts) {
    const text = await until(/\d+ passed, \d+ failed[\s\S]*?Watching for changes.*\n/);
    const files = [...text.matchAll(/^[✓✗] (\S+)/gm)].map((match) => match[1]).sort();
    assert.equal([files.join(' '), /\d+ passed, \d+ failed/.exec(text)[0]], [ran, counts], text);
    return text;
  }

  try {
    await round('a.test.ts b.test.ts', '2 passed, 0 failed');
    save('static.ts', 'export const value = 2;');
    await round('a.test.ts', '0 passed, 1 failed');
    save('dynamic.ts', 'export const value: number = 1;');
    assert.match(await round('b.test.ts', '1 passed, 0 failed'), 'Failing: a.test.ts');
    child.stdin.write('f');
    await round('a.test.ts', '0 passed, 1 failed');
    child.stdin.write('tdynamic\r');
    assert.match(await round('b.test.ts', '1 passed, 0 failed'), 'Failing: a.test.ts');
    child.stdin.write('t\r');
    await round('a.test.ts b.test.ts', '1 passed, 1 failed');
    save('static.ts', "require('node:fs').writeFileSync('.looping', ''); for (;;); export const value = 1;");
    while (!existsSync(join(folder, '.looping'))) await sleep(10);
    save('static.ts', 'export const value = 1;');
    await until(/interrupted by a change[\s\S]*Changed: static\.ts/);
    await round('a.test.ts', '1 passed, 0 failed');
    save('static.ts', 'export const value = ;');
    assert.match(await round('a.test.ts', '0 passed, 1 failed'), 'static.ts:1');
    save('static.ts', 'export const value = 1;');
    await round('a.test.ts', '1 passed, 0 failed');

    save(
      'new/c.test.ts',
      `${head}import { made } from './later.js';\ntest('added', (t) => { t.ok(made); });`,
    );
    await round('new/c.test.ts', '0 passed, 1 failed');
    save('new/later.ts', 'export const made = true;');
    await round('new/c.test.ts', '1 passed, 0 failed');
    rmSync(join(folder, 'dynamic.ts'));
    await round('b.test.ts', '0 passed, 1 failed');
    rmSync(join(folder, 'b.test.ts'));
    assert.not.match(await until(/Watching for changes.*\n/), 'Failing');

    child.stdin.write('tadded\r');
    assert.match(await round('new/c.test.ts', '1 passed, 0 failed'), 'Filter: added');
    child.stdin.write('t\r');
    await round('a.test.ts new/c.test.ts', '2 passed, 0 failed');
    save('tapstack.config.ts', "export default { exclude: ['new'] };");
    await round('a.test.ts', '1 passed, 0 failed');
    child.stdin.write('a');
    await round('a.test.ts', '1 passed, 0 failed');
    save(
      's.test.ts',
      `${head}import fs from 'node:fs';\ntest('stores', (t) => { fs.writeFileSync('.env', 'A=1'); t.snapshot(1); });`,
    );
    // Its first write is a change like any other, and the same write again is none.
    await round('s.test.ts', '0 passed, 1 failed');
    await round('a.test.ts s.test.ts', '1 passed, 1 failed');
    save('static.ts', 'export const value: number = 1;');
    await round('a.test.ts', '1 passed, 0 failed');
    child.stdin.write('u');
    await until(/1 added[\s\S]*Watching for changes/);
    child.stdin.write('q');
    assert.is((await done).status, 0);
  } finally {
    child.kill();
  }
});

test.run();
