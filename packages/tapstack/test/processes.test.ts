import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, results, start, tapstack } from './support/command.js';

const head = "import { test } from 'tapstack';\n";

function isRunning(pid) {
  try {
    // A zombie has ended, and only waits for an init process that a container may lack.
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' })
      .trim()
      .startsWith('Z');
  } catch {
    return false;
  }
}

async function eventually(condition, what) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 3_000, what);
    await sleep(20);
  }
}

const spinning = (ending) => ({
  'tapstack.config.ts':
    "import fs from 'node:fs'; export default { shutdown: () => fs.writeFileSync('down', '') };",
  'a.test.ts': `${head}import fs from 'node:fs'; import { spawn } from 'node:child_process';
    test('spins', { timeout: 600_000 }, (t) => {
      const child = spawn('sleep', ['600'], { stdio: 'ignore' });
      child.unref();
      fs.writeFileSync('draft', JSON.stringify([process.pid, child.pid]));
      fs.renameSync('draft', 'pids');
      ${ending}
    });`,
});

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', null],
]) {
  test(`${signal} in the middle of an endless loop leaves no process`, async () => {
    const folder = project(spinning('for (;;);'));
    const { child, done } = start(folder);
    await eventually(() => existsSync(join(folder, 'pids')), 'the test starts');
    const pids = JSON.parse(readFileSync(join(folder, 'pids'), 'utf8'));
    assert.equal(pids.map(isRunning), [true, true]);
    child.kill(signal);
    const run = await done;
    await eventually(() => !pids.some(isRunning), 'its processes end');
    assert.is(run.status, status);
    if (status === null) return;
    assert.ok(existsSync(join(folder, 'down')), 'shutdown ran');
    assert.match(run.stdout, /spins[\s\S]*interrupted/);
  });
}

test('a run that passes leaves no process either', async () => {
  const folder = project(spinning('t.pass();'));
  assert.is((await tapstack(folder)).status, 0);
  await eventually(
    () => !JSON.parse(readFileSync(join(folder, 'pids'), 'utf8')).some(isRunning),
    'its processes end',
  );
});

test('nor does one that leaks a detached child', async () => {
  const source = `${head}import { spawn } from 'node:child_process';
    test('detaches', (t) => { t.pass(String(spawn('sleep', ['600'], { detached: true, stdio: 'ignore' }).pid)); });`;
  const { tests } = await results(project({ 'a.test.ts': source }), '--leaks', 'off');
  await eventually(() => !isRunning(tests.detaches.entries[0].message), 'it ends');
});

test('files that only wait run on more workers than there are cores', async () => {
  const count = availableParallelism() + 1;
  const source = `${head}import fs from 'node:fs';
    test.integration('meets the others', async (t) => {
      fs.writeFileSync('here/' + process.pid, '');
      while (fs.readdirSync('here').length <= ${count}) await new Promise((resolve) => setTimeout(resolve, 500));
      t.pass();
    });`;
  const files = Array.from({ length: count }, (_, index) => [`${index}.test.ts`, source]);
  const { stdout } = await tapstack(project({ ...Object.fromEntries(files), 'here/first': '' }));
  assert.match(stdout, `${count} passed, 0 failed`);
});

test('output through a slow pipe is whole', async () => {
  const folder = project({
    'a.test.ts': `${head}test('long', (t) => { for (let i = 0; i < 5000; i++) t.pass('x'.repeat(100)); });`,
  });
  for (const [args, lastLine] of [
    [['--verbose'], '1 passed, 0 failed'],
    [['--reporter', 'tap'], '1..1'],
  ]) {
    const { child, done } = start(folder, '--timeout-scale', '10', ...args);
    child.stdout.pause();
    await sleep(700);
    child.stdout.resume();
    const { stdout, status } = await done;
    assert.equal(
      [status, stdout.match(/x{100}/g).length, stdout.trimEnd().split('\n').at(-1)],
      [0, 5000, lastLine],
    );
  }
});

test('200 MB of output is cut in the middle, in little memory, and the report says so', async () => {
  const source = `${head}import { execSync } from 'node:child_process';
    test('floods', { timeout: 100_000 }, (t) => {
      console.log('first');
      const line = 'x'.repeat(9_999);
      for (let i = 0; i < 20_000; i++) console.log(line);
      console.log('last');
      t.below(process.memoryUsage().arrayBuffers, 150e6);
    });
    test('through a child', { timeout: 100_000 }, (t) => { execSync('yes | head -c 5000000', { stdio: 'inherit' }); t.pass(); });`;
  const { tests, status, output } = await results(project({ 'a.test.ts': source }), {
    env: { NODE_OPTIONS: '--max-old-space-size=64' },
  });
  assert.is(status, 0, output);
  assert.match(tests.floods.output, /^first\nx[\s\S]*199\.9 MB of output cut here[\s\S]*x\nlast\n$/);
  assert.match(tests['through a child'].output, '4.9 MB of output cut here');
  assert.ok(tests.floods.output.length < 200_000);
});

test.run();
