import './support/own-folder.js';
import { appendFileSync, closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { JournalReader } from '../src/host/pool/journal-reader.js';
import { Phases } from '../src/host/pool/phases.js';
import { Pool } from '../src/host/pool/pool.js';
import { runFile } from '../src/host/pool/run-file.js';
import { schedule } from '../src/host/pool/schedule.js';

const phase = (lane, tests, since = 0, limit = 1000) => ({ type: 'phase', lane, tests, since, limit });
const listed = (...retries) => ({
  type: 'tests',
  tests: retries.map((retry, at) => ({
    id: `t${at}`,
    name: `t${at}`,
    groups: [],
    kind: 'unit',
    tags: [],
    line: 0,
    retry,
  })),
});
const passes = (id) => ({ type: 'done', test: id, status: 'passed', ms: 0 });
const end = { type: 'end', reusable: true, disturbed: false, exitListeners: false, collected: {} };
const crash = (...phases) => ({ type: 'exit', code: null, signal: 'SIGSEGV', phases, output: '' });

/** Runs a file on workers that each play one script: its messages, and last how the job ends. */
async function play(scripts, { used = false, interruptsExit = false } = {}) {
  const jobs = [];
  const run = new AbortController();
  const pool = {
    isRetiring: false,
    take: (_ticket, _settings, unused) => ({
      jobsDone: used && !unused ? 1 : 0,
      async run(job, _ahead, _, onMessage) {
        assert.not(pool.isRetiring, 'the process before may still hold a port');
        const script = scripts[jobs.push({ ...job, unused }) - 1];
        script.slice(0, -1).forEach(onMessage);
        return script.at(-1);
      },
    }),
    giveBack() {},
    retire() {
      pool.isRetiring = true;
    },
    async settled() {
      if (interruptsExit) run.abort();
      pool.isRetiring = false;
    },
  };
  const order = { file: 'a.test.ts', path: '/a.test.ts', selection: {}, ownProcess: false };
  const { result } = await runFile(order, [], {
    pool,
    settings: { root: '/' },
    signal: run.signal,
    send() {},
    onEnd() {},
  });
  assert.is(jobs.length, scripts.length);
  const verdicts = result.tests.map(({ status, entries }) => entries[0]?.code ?? status);
  return { jobs, result, verdicts };
}

test('a crash fails its test, and the rest go on in another process', async () => {
  const { jobs, verdicts } = await play([
    [listed(0, 0, 0), passes(0), crash(phase(0, [1]))],
    [listed(0, 0, 0), passes(2), end],
  ]);
  assert.equal(
    [jobs[1].resume.finished, verdicts],
    [
      [0, 1],
      ['passed', 'PROCESS_CRASH', 'passed'],
    ],
  );
});

test('an interruption while a process exits starts no other', async () => {
  const { verdicts } = await play([[listed(0, 0), passes(0), { ...end, reusable: false }]], {
    interruptsExit: true,
  });
  assert.equal(verdicts, ['passed', 'skipped']);
});

test('a crash uses up one attempt of a test that may be retried', async () => {
  const { jobs, result, verdicts } = await play([
    [listed(1), crash(phase(0, [0]))],
    [listed(1), passes(0), end],
  ]);
  assert.equal(
    [jobs[1].resume.attempts, verdicts, result.tests[0].attempts.length],
    [{ 0: 1 }, ['passed'], 1],
  );
});

test('a crash among concurrent tests blames none until they have run one at a time', async () => {
  const { jobs, verdicts } = await play([
    [listed(0, 0), crash(phase(1, [0]), phase(2, [1]))],
    [listed(0, 0), passes(0), crash(phase(0, [1]))],
  ]);
  assert.equal([jobs[1].resume.serial, verdicts], [true, ['passed', 'PROCESS_CRASH']]);
});

test('a test whose work died with the process runs again', async () => {
  const unsettled = { type: 'unsettled', leaks: [], tests: [0] };
  const { jobs } = await play([
    [listed(0, 0), passes(0), unsettled, crash(phase(0, [1]))],
    [listed(0, 0), passes(0), end],
  ]);
  assert.equal(jobs[1].resume.finished, [1]);
});

test('a file that gets no further fails the tests that are left', async () => {
  const { verdicts } = await play([
    [listed(0, 0), passes(0), end],
    [listed(0, 0), end],
  ]);
  assert.equal(verdicts, ['passed', 'NOT_RUN']);
});

test('a file that an earlier one may have harmed starts again in an unused process', async () => {
  const outOfMemory = { ...crash(phase(0, [0])), output: 'JavaScript heap out of memory' };
  for (const ending of [outOfMemory, { ...end, disturbed: true }]) {
    const { jobs, verdicts } = await play(
      [
        [listed(0), ending],
        [listed(0), passes(0), end],
      ],
      { used: true },
    );
    assert.equal([jobs[1].unused, jobs[1].resume, verdicts], [true, undefined, ['passed']]);
  }
  assert.equal((await play([[listed(0), outOfMemory]])).verdicts, ['PROCESS_CRASH']);
});

test('a worker is stuck only when every lane is past its limit', () => {
  const phases = new Phases();
  assert.not.ok(phases.overdueAt(1e9));
  phases.take(phase(1, [0]));
  phases.take({ ...phase(2, [1]), allowance: 5000 });
  assert.equal([phases.overdueAt(2000), phases.overdueAt(7000)], [false, true]);
  phases.take({ type: 'lane-end', lane: 2 });
  assert.ok(phases.overdueAt(2000));
  phases.take(phase(1, [2], 0, 0));
  assert.not.ok(phases.overdueAt(1e9));
});

test('the journal is read by whole lines, of any length, past what a test wrote into it', () => {
  const path = join(scratch({ journal: '' }), 'journal');
  const fd = openSync(path, 'r');
  const reader = new JournalReader(fd);
  const long = { type: 'output', head: 'é'.repeat(400_000) };
  appendFileSync(path, `junk\n${JSON.stringify([long, { type: 'a' }])}\n[{"type":`);
  assert.equal([reader.next(), reader.next(), reader.next()], [long, { type: 'a' }, undefined]);
  appendFileSync(path, '"b"}]\n');
  assert.equal(reader.next(), { type: 'b' });
  closeSync(fd);
});

test('a worker serves one project, and no two busy ones share an id', async () => {
  const pool = new Pool();
  pool.prepare(scratch({}), []);
  const [a, b] = [{ project: 'a' }, { project: 'b' }];
  try {
    const first = pool.take({}, a, false);
    pool.giveBack(first);
    const other = pool.take({}, b, false);
    const again = pool.take({}, { ...a }, false);
    assert.equal([other === first, again === first, [other.id, again.id]], [false, true, [1, 2]]);
    for (const worker of [other, again]) pool.giveBack(worker);
  } finally {
    await pool.close();
  }
});

async function scheduled(times, options) {
  const started = [];
  let running = 0;
  let most = 0;
  async function run(item) {
    started.push(item);
    most = Math.max(most, ++running);
    await null;
    running--;
  }
  const items = Object.keys(times);
  await schedule({
    items,
    jobs: 2,
    expectedMs: (item) => times[item],
    stopped: () => false,
    run,
    ...options,
  });
  return { order: started.join(''), most };
}

test('new files run first and then the slowest, on no more workers than the work is worth', async () => {
  assert.equal(await scheduled({ a: 100, b: undefined, c: 900, d: 30 }), { order: 'bcad', most: 2 });
  assert.equal(await scheduled({ a: 1, b: 3, c: 2 }), { order: 'bca', most: 1 });
  assert.is((await scheduled({ a: 1 }, { stopped: () => true })).order, '');
});

test('a file that only waits gives its place to another, until it works again', async () => {
  const ends = new Map();
  let waiting = 0;
  let onStart = () => {};
  const started = () => new Promise((resolve) => (onStart = resolve));
  const run = (item) =>
    new Promise((resolve) => {
      ends.set(item, resolve);
      onStart();
    });
  const work = { items: [...'abc'], jobs: 1, expectedMs: () => 500, stopped: () => false };
  const done = schedule({ ...work, standIns: { countWaiting: () => waiting, startCostMs: () => 100 }, run });
  assert.equal([...ends.keys()], ['a']);
  waiting = 1;
  await started();
  waiting = 0;
  ends.get('b')();
  await new Promise(setImmediate);
  assert.equal([...ends.keys()], ['a', 'b']);
  ends.get('a')();
  await started();
  ends.get('c')();
  await done;
  assert.equal([...ends.keys()], ['a', 'b', 'c']);
});

test('each of many quick files runs once, and a seed decides their order', async () => {
  const times = Object.fromEntries([...'abcdefghijklmnopqrstuvwxyz'].map((name) => [name, 10]));
  const orderFor = async (seed) => (await scheduled(times, { seed })).order;
  assert.is([...(await orderFor(1))].sort().join(''), Object.keys(times).join(''));
  assert.is(await orderFor(1), await orderFor(1));
  assert.is.not(await orderFor(1), await orderFor(2));
});

test.run();
