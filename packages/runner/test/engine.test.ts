import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { plainPolicy, runInProcess } from './support/run-in-process.js';

const fails = () => {
  throw new Error('no');
};
const never = () => new Promise(() => {});
const turn = () => new Promise((resolve) => setImmediate(resolve));

test("a group's hooks run around its tests, and not at all if it has none to run", async () => {
  const order = [];
  const hooks = (name) => ({
    data: { before: () => order.push(`<${name}`), after: () => order.push(`${name}>`) },
  });
  const { verdicts } = await runInProcess(({ test, group }) => {
    group(
      'a',
      () => {
        test('1', () => order.push(1));
        group('b', () => test('2', fails, { skip: { status: 'todo' } }), hooks('b'));
      },
      hooks('a'),
    );
    group('c', () => test('3', () => order.push(3)), { data: { before: fails } });
    test('4', () => order.push(4));
  });
  assert.equal(order, ['<a', 1, 'a>', 4]);
  assert.equal(verdicts, { 'a > 1': 'passed', 'a > b > 2': 'todo', 'c > 3': 'failed', 4: 'passed' });
});

test('each test has an id of its own, whatever the names', async () => {
  const { record } = await runInProcess(({ test }) => ['a', 'a (2)', 'a', 'a'].map((name) => test(name)));
  assert.equal(record.ids, ['a', 'a (2)', 'a (3)', 'a (4)']);
});

test('filters add up, and an id that is gone chooses the whole file', async () => {
  const chosen = async (selection) => {
    const { record } = await runInProcess(
      ({ test, group }) => {
        group(
          'g',
          () => {
            test('a', undefined, { line: 2, tags: ['db'] });
            test('b', undefined, { line: 5, kind: 'integration', tags: ['db'] });
          },
          { line: 1 },
        );
        test('c', undefined, { line: 9 });
      },
      { selection },
    );
    return record.ids.map((id) => id.at(-1)).join('');
  };
  const cases = [
    [{ lines: [1] }, 'ab'],
    [{ lines: [6, 9] }, 'bc'],
    [{ tags: ['db'], kind: 'unit' }, 'a'],
    [{ grep: { source: '^g > B', flags: 'gi' } }, 'b'],
    [{ ids: ['c'] }, 'c'],
    [{ ids: ['c', 'renamed'] }, 'abc'],
  ];
  for (const [selection, wanted] of cases) assert.is(await chosen(selection), wanted);
});

test('a failed test is retried, its earlier attempts are kept, and they do not make the run bail', async () => {
  const { tests } = await runInProcess(
    ({ test }) => {
      test('flaky', ({ attempt }) => attempt < 2 && fails());
      test('broken', fails, { retry: 1 });
      test('after the failure');
    },
    { rules: { retry: 3, bail: true } },
  );
  assert.equal(
    tests.map(({ status, attempts, entries }) => [status, attempts?.length, entries.length]),
    [
      ['passed', 2, 0],
      ['failed', 1, 1],
      ['skipped', undefined, 0],
    ],
  );
});

test('a retry that skips itself leaves the test failed', async () => {
  const { tests } = await runInProcess(({ test }) =>
    test('a', (running) => (running.attempt ? running.skip() : fails()), { retry: 1 }),
  );
  assert.equal([tests[0].status, tests[0].entries.length, tests[0].attempts], ['failed', 1, undefined]);
});

test('concurrent neighbours overlap up to the limit, and run one at a time after a crash', async () => {
  async function overlaps(plan) {
    let running = 0;
    const seen = [];
    const body = async () => {
      seen.push(++running);
      await turn();
      running--;
    };
    await runInProcess(
      ({ test }) => {
        for (const concurrent of [true, true, true, true, false, true]) test('t', body, { concurrent });
      },
      { policy: { maxConcurrency: 3 }, ...plan },
    );
    return seen;
  }
  const seen = await overlaps({});
  assert.equal([seen.slice(0, 3), Math.max(...seen), seen.slice(4)], [[1, 2, 3], 3, [1, 1]]);
  assert.equal(await overlaps({ resume: { finished: [], attempts: {}, serial: true } }), [1, 1, 1, 1, 1, 1]);
});

test('a seed gives one order, another seed another, and a group stays together', async () => {
  async function orderFor(seed) {
    let order = '';
    const { record } = await runInProcess(
      ({ test, group }) => {
        for (const name of 'abcdef') test(name, () => (order += name));
        group('g', () => [...'123'].map((name) => test(name, () => (order += name))));
      },
      { rules: { seed } },
    );
    assert.is(record.ids.map((id) => id.at(-1)).join(''), 'abcdef123');
    assert.match(order, /^[a-f]*\d{3}[a-f]*$/);
    return order;
  }
  const orders = [];
  for (let seed = 0; seed < 40; seed++) orders.push(await orderFor(seed));
  assert.is(await orderFor(7), orders[7]);
  assert.ok(new Set(orders).size > 35);
  assert.is(new Set(orders.map((order) => order[0])).size >= 7, true);
});

test('after a time-out the policy says whether the file goes on in this process', async () => {
  const declare = ({ test }) => {
    test('hangs', never, { limit: 1 });
    test('next');
  };
  const goesOn = await runInProcess(declare);
  assert.equal(
    [goesOn.tests[0].entries[0].code, goesOn.verdicts.next, goesOn.state.reusable],
    ['timedOut', 'passed', false],
  );
  const stops = await runInProcess(declare, { policy: { afterTimeout: 'replace' } });
  assert.equal(stops.record.resume(false), { finished: [0], attempts: {}, serial: false });
});

test('a resumed file runs only what is left, with the attempts that are left', async () => {
  const ran = [];
  await runInProcess(
    ({ test }) => {
      for (const name of 'ab') test(name, ({ attempt }) => ran.push(name + attempt) && fails(), { retry: 2 });
    },
    { resume: { finished: [0], attempts: { 1: 1 }, serial: false } },
  );
  assert.equal(ran, ['b1', 'b2']);
});

test('an interruption aborts the running test, runs the hooks after it, and starts no more', async () => {
  const events = [];
  const { record, tests } = await runInProcess(({ test, group, run }) =>
    group(
      'g',
      () => {
        test(
          'waits',
          ({ signal }) => {
            setImmediate(() => run.interrupt());
            return new Promise((resolve) =>
              signal.addEventListener('abort', () => resolve(events.push(signal.reason.name))),
            );
          },
          { retry: 1 },
        );
        test('next', () => events.push('next'));
      },
      { data: { after: () => events.push('after') } },
    ),
  );
  assert.equal(
    [events, tests[0].entries[0].code, record.unfinished],
    [['AbortError', 'after'], 'INTERRUPTED', [1]],
  );
});

test('a finding changes no verdict, unless the run is strict', async () => {
  const finding = { code: 'NO_CHECKS', message: 'None', detail: { place: '/project/a.test.ts:3:1' } };
  const declare = ({ test }) => test('a', ({ log }) => log.finding(finding));
  const [lax] = (await runInProcess(declare)).tests;
  assert.equal(
    [lax.status, lax.findings],
    ['passed', [{ code: 'NO_CHECKS', message: 'None', place: 'a.test.ts:3:1' }]],
  );
  const [strict] = (await runInProcess(declare, { rules: { strict: true } })).tests;
  assert.equal([strict.status, strict.findings], ['failed', undefined]);
});

test('a policy that walks the tree itself can put a retry off until the end', async () => {
  const order = [];
  async function runFile(file) {
    const queue = [...file.tests];
    file.skip([queue.pop()]);
    for (const test of queue) {
      const running = file.begin(test);
      await plainPolicy.runTest(running);
      if (await file.end(running)) queue.push(test);
    }
  }
  const { verdicts } = await runInProcess(
    ({ test }) => {
      test('a', ({ attempt }) => order.push('a') && attempt === 0 && fails(), { retry: 1 });
      test('b', () => order.push('b'));
      test('c', fails);
    },
    { policy: { leaks: 'list', afterTimeout: 'continue', prepare() {}, runFile } },
  );
  assert.equal([order, verdicts], [['a', 'b', 'a'], { a: 'passed', b: 'passed', c: 'skipped' }]);
});

test.run();
