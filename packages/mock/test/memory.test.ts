import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import { mock, mockFn, patch, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

function heapUsed() {
  gc();
  return process.memoryUsage().heapUsed;
}

test('a mock that nobody holds is collected with its calls, also one that patched a lasting object', async () => {
  const lasting = new Dispatcher();
  const makers = [() => mock(Dispatcher), () => stub(), () => patch(new Dispatcher()), () => patch(lasting)];
  const payloads = makers.map((make) => {
    const [double, payload] = [make(), {}];
    double.$mock('post').returns('');
    double.post(payload);
    if (double === lasting) double.$restore();
    return new WeakRef(payload);
  });
  for (let turn = 0; turn < 20 && payloads.some((payload) => payload.deref()); turn++) {
    await setImmediate();
    gc();
  }
  assert.deepEqual(
    payloads.map((payload) => payload.deref()),
    [undefined, undefined, undefined, undefined],
  );
});

test('calls under always run in flat memory, right or wrong', () => {
  const fn = mockFn();
  fn.$mock().expect(0).always();
  const module = patch({ Dispatcher });
  module.$mock('Dispatcher').always();
  const before = heapUsed();
  for (let index = 0; index < 1_000_000; index++) fn(index % 10 === 0 ? 1 : 0);
  for (let index = 0; index < 50_000; index++) new module.Dispatcher();
  const grown = heapUsed() - before;
  assert.ok(grown < 6e6, `${grown} bytes`);
  assert.throws(() => fn.$assert(), /100000 of 1000000 calls/);
  module.$assert();
});

test.run();
