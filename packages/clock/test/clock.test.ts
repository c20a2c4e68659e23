import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { performance as importedPerformance } from 'node:perf_hooks';
import { setTimeout as importedTimeout } from 'node:timers';
import {
  setInterval as every,
  setImmediate as nextTurn,
  scheduler,
  setTimeout as sleep,
} from 'node:timers/promises';
import { inspect, promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { test } from 'uvu';
import { installClock, clock as plugin } from '../src/index.js';

const start = new Date('2030-01-01T00:00:00Z');

test('runs an hour of retries with back-off', async () => {
  using clock = installClock({ now: start });
  const tries = [];
  const retrying = (async () => {
    for (let wait = 1000; Date.now() - +start < 3_600_000; wait *= 2) {
      tries.push((Date.now() - +start) / 1000);
      await sleep(wait);
    }
  })();
  await clock.runAll();
  await retrying;
  assert.deepEqual(tries, [0, 1, 3, 7, 15, 31, 63, 127, 255, 511, 1023, 2047]);
});

test('fires each timer at its time, in order, however the time is sliced', async () => {
  const times = fc.array(fc.integer({ min: 1, max: 50 }), { maxLength: 12 });
  const property = fc.asyncProperty(times, times, async (delays, steps) => {
    using clock = installClock({ now: 0 });
    const fired = [];
    for (const [index, delay] of delays.entries()) setTimeout(() => fired.push([index, Date.now()]), delay);
    await Promise.all(steps.map((step) => clock.advance(step / 2)));
    const end = Math.floor(steps.reduce((sum, step) => sum + step / 2, 0));
    const due = [...delays.entries()].filter(([, delay]) => delay <= end).sort((a, b) => a[1] - b[1]);
    assert.deepEqual([fired, Date.now(), clock.pending], [due, end, delays.length - due.length]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('reaches each way to wait, imported before it was installed', async () => {
  using clock = installClock();
  const done = [];
  importedTimeout((word) => done.push(word), 100, 'timers');
  sleep(100, 'promises').then((word) => done.push(word));
  promisify(setTimeout)(100, 'promisify').then((word) => done.push(word));
  scheduler.wait(100).then(() => done.push('scheduler'));
  const signal = AbortSignal.timeout(100);
  await clock.advance(99);
  assert.deepEqual([done, signal.aborted, clock.pending], [[], false, 5]);
  await clock.advance(1);
  assert.deepEqual(done, ['timers', 'promises', 'promisify', 'scheduler']);
  assert.equal(signal.reason.name, 'TimeoutError');
});

test('rejects an aborted wait as Node does', async () => {
  async function outcomes() {
    const controller = new AbortController();
    const { signal } = controller;
    const waits = [sleep(9e6, 0, { signal }), every(9e6, 0, { signal })[Symbol.asyncIterator]().next()];
    controller.abort('why');
    const results = await Promise.allSettled([...waits, sleep(9e6, 0, { signal })]);
    return results.map(({ reason }) => [reason.name, reason.code, reason.cause, reason.message]);
  }
  const real = await outcomes();
  using clock = installClock();
  assert.deepEqual(await outcomes(), real);
  assert.equal(clock.pending, 0);
});

test('feeds an interval iterator until the loop ends', async () => {
  using clock = installClock({ now: 0 });
  const seen = [];
  const loop = (async () => {
    for await (const value of every(10, 'tick')) if (seen.push(value + Date.now()) === 3) break;
  })();
  await clock.runAll();
  await loop;
  assert.deepEqual(seen, ['tick10', 'tick20', 'tick30']);
});

test('lets immediates run by themselves, and finish before time moves', async () => {
  using clock = installClock({ now: 0 });
  await new Promise((resolve) => setImmediate(resolve));
  const work = (async () => {
    await nextTurn();
    await scheduler.yield();
    await new Promise((resolve) => setImmediate(resolve));
    await sleep(5);
    return Date.now();
  })();
  await clock.advance(8);
  assert.equal(await work, 5);
});

test('gets through loops of zero delays', async () => {
  using clock = installClock();
  const turns = { interval: 0, sleep: 0 };
  setInterval(() => turns.interval++, 0);
  (async () => {
    for (; ; turns.sleep++) await sleep(0);
  })();
  await clock.advance(10);
  assert.deepEqual(turns, { interval: 10, sleep: 11 });
});

test("gives handles that work as Node's do", async () => {
  const real = setTimeout(assert.fail, 9e6);
  using clock = installClock();
  clearTimeout(real);
  assert.equal(real._destroyed, true);
  clearTimeout(undefined);
  clearInterval(Number(setInterval(assert.fail, 1)));
  setTimeout(assert.fail, 1).unref().close();
  setTimeout(assert.fail, 1)[Symbol.dispose]();
  let fired = 0;
  const debounce = setTimeout(() => fired++, 10);
  await clock.advance(9);
  debounce.refresh();
  await clock.advance(9);
  assert.equal(fired, 0);
  await clock.advance(1);
  assert.equal(fired, 1);
  assert.throws(() => setTimeout('code', 1), { code: 'ERR_INVALID_ARG_TYPE' });
});

test('runs a timer in the async context that set it', async () => {
  using clock = installClock();
  const request = new AsyncLocalStorage();
  let seen = '';
  request.run('A-1', () => setTimeout(() => (seen += request.getStore()), 1));
  await clock.runAll();
  request.disable();
  assert.equal(seen, 'A-1');
});

test('tells the fake time in each way, and set() moves only the date', async () => {
  const before = performance.now();
  using clock = installClock({ now: '2030-01-01' });
  const [mark, nanos] = [importedPerformance.now(), process.hrtime()];
  assert.ok(mark >= before);
  assert.deepEqual(new Date(), start);
  assert.ok(start instanceof Date && start.constructor === Date);
  assert.equal(Date(), start.toString());
  assert.equal(new (class Day extends Date {})().getTime(), +start);
  const year = new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' });
  assert.deepEqual([year.format(), year.formatToParts()[0].value, year.format(0)], ['2030', '2030', '1970']);

  const waiting = sleep(1500).then(() => new Date().toISOString());
  clock.set(new Date('2020-05-05'));
  await clock.advance(1500);
  assert.equal(await waiting, '2020-05-05T00:00:01.500Z');
  assert.deepEqual([performance.now() - mark, process.hrtime(nanos)], [1500, [1, 500_000_000]]);
});

test('rejects with what a timer throws, and can go on', async () => {
  using clock = installClock({ now: 0 });
  setTimeout(() => assert.fail('boom'), 5);
  setTimeout(() => {}, 8);
  await assert.rejects(clock.advance(10), /boom/);
  assert.deepEqual([Date.now(), clock.pending], [5, 1]);
  await clock.runAll();
  assert.equal(Date.now(), 8);
});

test('names the timer that keeps runAll from ending', async () => {
  using clock = installClock();
  setInterval(() => {}, 20);
  await assert.rejects(clock.runAll(), {
    code: 'CLOCK_ENDLESS',
    message: /due in 20 ms, set at .*clock\.test\.ts:\d+:3\./,
  });
});

test('puts everything back, and a fake that someone kept tells real time', async () => {
  const holders = [performance, AbortSignal, Date, Date.prototype, Intl.DateTimeFormat.prototype, scheduler];
  const propertiesOf = (holder) => Object.entries(Object.getOwnPropertyDescriptors(holder));
  const state = () => [setTimeout, Date, sleep, process.hrtime, holders.map(propertiesOf)];
  const before = state();
  const clock = installClock({ now: 0 });
  const kept = { setTimeout, Date, sleep };
  setTimeout(assert.fail, 1);
  const unawaited = clock.advance(5);
  clock.restore();
  await unawaited;
  assert.deepEqual(state(), before);
  assert.ok(kept.Date.now() > 1e12);
  await new Promise((resolve) => kept.setTimeout(resolve, 1));
  await kept.sleep(1);
  await assert.rejects(clock.advance(1), { code: 'CLOCK_RESTORED' });
});

test('refuses bad arguments and a second clock', async () => {
  const invalid = { code: 'CLOCK_INVALID_ARGUMENT' };
  for (const options of [
    { now: 'soon' },
    { now: null },
    { nwo: 1 },
    start,
    5,
    { fake: [] },
    { fake: ['date'] },
    { auto: 1 },
  ]) {
    assert.throws(() => installClock(options), invalid);
  }
  using clock = installClock();
  assert.throws(() => installClock(), { code: 'CLOCK_IN_USE' });
  assert.throws(() => clock.set(new Date('never')), invalid);
  for (const ms of [-1, Number.NaN, Infinity, '5', undefined])
    await assert.rejects(clock.advance(ms), invalid);
});

test('fakes only what it is asked to', async () => {
  const real = [setTimeout, setInterval, sleep, performance.now, process.hrtime];
  {
    using _ = installClock({ now: start, fake: ['Date'] });
    await sleep(2);
    assert.deepEqual([setTimeout, setInterval, sleep, performance.now, process.hrtime], real);
    assert.equal(Date.now(), +start);
  }
  using clock = installClock({ now: 0, fake: ['setInterval'] });
  let ticks = 0;
  setInterval(() => ticks++, 1000);
  await sleep(1);
  await clock.advance(3000);
  assert.deepEqual([ticks, Date.now() > 1e12], [3, true]);
});

test('with auto, time moves by itself and can still be advanced', async () => {
  using clock = installClock({ now: 0, auto: true });
  await sleep(20);
  assert.ok(Date.now() >= 20);
  const hour = sleep(3_600_000);
  await clock.advance(3_600_000);
  await hour;
  assert.ok(Date.now() >= 3_600_020 && Date.now() < 3_700_000);
});

test("with auto: 'jump', a wait takes no real time, also beside an interval", async () => {
  using _ = installClock({ now: 0, auto: 'jump' });
  let hours = 0;
  setInterval(() => hours++, 3_600_000);
  await sleep(200 * 3_600_000 + 1);
  assert.deepEqual([hours, Date.now()], [200, 200 * 3_600_000 + 1]);
});

test("a package's timer with no delay runs by itself, and the test's own waits for the clock", async () => {
  const filename = '/app/node_modules/library/index.js';
  const pause = runInThisContext('(ms) => new Promise((resolve) => setTimeout(resolve, ms))', { filename });
  using clock = installClock({ now: 0 });
  setTimeout(assert.fail, 0);
  pause(1).then(assert.fail);
  await pause(0);
  await pause();
  assert.deepEqual([Date.now(), clock.pending], [0, 2]);
});

test("reaches a subclass's date that is made right as the clock starts", () => {
  for (let round = 0; round < 20; round++) {
    class Day extends Date {}
    const clock = installClock({ now: 0 });
    const time = new Day().getTime();
    clock.restore();
    assert.equal(time, 0);
  }
});

test('reaches subclasses of Date that were declared earlier', async () => {
  for (const read of [(date) => date.getTime(), (date) => Date.parse(inspect(date).slice(-24))]) {
    class Day extends Date {}
    class Holiday extends Day {}
    const before = new Day();
    const realTime = +before;
    const clock = installClock({ now: start });
    try {
      await clock.advance(5);
      const [first, second] = [new Holiday(), new Day()];
      assert.deepEqual([first, second, new Day(7), before].map(read), [+start + 5, +start + 5, 7, realTime]);
      const third = new Day();
      await clock.advance(5);
      assert.deepEqual([read(third), Day.now()], [+start + 5, +start + 10]);
    } finally {
      clock.restore();
    }
    assert.equal(Object.getPrototypeOf(Day), Date);
  }
});

test('marks, measures, the time origin and the uptime follow the clock', async () => {
  using clock = installClock({ now: start });
  const uptime = process.uptime();
  performance.mark('a');
  await clock.advance(500);
  performance.mark('b');
  await clock.advance(250);
  const ways = [['a'], ['a', 'b'], [{ start: 'b' }], [{ start: 'a', duration: 3 }], []];
  const durations = ways.map((way) => performance.measure('m', ...way).duration);
  assert.deepEqual(durations, [750, 500, 250, 3, performance.now()]);
  assert.equal(performance.timeOrigin + performance.now(), Date.now());
  assert.equal(Math.round((process.uptime() - uptime) * 1000), 750);
});

test('the plugin refuses a concurrent test, and a second call with other options', () => {
  const start = (more) => plugin({ name: 'a', onEnd() {}, teardown() {}, onTimeout() {}, ...more });
  assert.throws(() => start({ concurrent: true }).clock(), { code: 'CLOCK_CONCURRENT' });
  const t = start({});
  using clock = t.clock({ fake: ['Date'] });
  assert.equal(t.clock(), clock);
  assert.throws(() => t.clock({ auto: true }), { code: 'CLOCK_IN_USE' });
  assert.throws(() => t.clock({ toFake: [] }), /\{ fake: \[/);
});

test.run();
