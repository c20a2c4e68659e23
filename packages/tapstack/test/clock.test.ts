import assert from 'node:assert/strict';
import { test } from 'uvu';
import { failures, project, results } from './support/command.js';

const application = `import { setTimeout as sleep } from 'node:timers/promises';
export async function retry(attempt: () => boolean) {
  for (let wait = 1000; !attempt(); wait = Math.min(wait * 2, 60_000)) await sleep(wait);
}
export function debounce(run: () => void, ms: number) {
  let timer: NodeJS.Timeout | undefined;
  return () => { clearTimeout(timer); timer = setTimeout(run, ms); };
}
export function cached<T>(load: () => T, ms: number) {
  let value: T, until = 0;
  return () => { if (Date.now() >= until) [value, until] = [load(), Date.now() + ms]; return value; };
}`;

const tests = `import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'tapstack';
import { cached, debounce, retry } from './app.js';
const real = { setTimeout, Date };
test('retries', async (t) => {
  const clock = t.clock({ now: 0 });
  let tries = 0;
  const done = retry(() => ++tries > 0 && Date.now() >= 3_600_000);
  await clock.runAll();
  await done;
  t.is([tries, Date.now()], [66, 3_603_000]);
});
test('debounce', async (t) => {
  const clock = t.clock();
  const runs: number[] = [];
  const start = performance.now();
  const poke = debounce(() => runs.push(performance.now() - start), 300);
  for (const pause of [299, 299, 300]) { poke(); await clock.advance(pause); }
  t.is(runs, [898]);
});
test('cache', async (t) => {
  const read = cached(() => new Date(), 86_400_000);
  await t.clock({ now: new Date('2030-01-01') }).advance(0);
  read();
  await t.clock().advance(86_399_999);
  t.is(read(), new Date('2030-01-01'));
  t.clock({ now: '2030-01-02' });
  t.is(read(), new Date('2030-01-02'));
});
test('throws', (t) => {
  t.store(globalThis, 'setTimeout', (() => {}) as never);
  t.clock();
  setInterval(() => {}, 5);
  throw new Error('on purpose');
});
test('real again', async (t) => {
  await sleep(1);
  t.ok(real.setTimeout === setTimeout && real.Date === Date);
});
test('stuck', { timeout: 300 }, async (t) => {
  t.clock();
  await retry(() => false);
});
test('after the stuck one', async (t) => t.is(await sleep(1, 'woke'), 'woke'));`;

for (const type of ['module', 'commonjs']) {
  test(`fake time runs for one test, and its limit on real time, in a ${type} project`, async () => {
    const folder = project({
      'package.json': JSON.stringify({ type }),
      'app.ts': application,
      'a.test.ts': tests,
    });
    const run = await results(folder);
    const failed = Object.values(run.tests).filter(({ status }) => status !== 'passed');
    assert.deepEqual(
      failed.map(({ name }) => name),
      ['throws', 'stuck'],
      run.output,
    );
    assert.deepEqual([run.summary.passed, run.summary.failed, failures(run.tests.throws).length], [5, 2, 1]);
    assert.ok(run.tests.retries.ms < 3_600_000, 'The report counts real time');
    const [timeout] = failures(run.tests.stuck);
    assert.equal(timeout.code, 'TEST_TIMEOUT');
    assert.match(JSON.stringify(timeout), /1 fake timer is pending, due in 1000 ms, set at app\.ts:3:\d+\./);
  });
}

test.run();
