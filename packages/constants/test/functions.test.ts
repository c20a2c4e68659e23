import assert from 'node:assert/strict';
import { setImmediate as turn } from 'node:timers/promises';
import { inspect } from 'node:util';
import { test } from 'uvu';
import { computed, defineConstants, lazy, lookup } from '../src/index.js';

test('a lazy constant is worked out once, on first use, and not by printing', () => {
  let runs = 0;
  const cn = defineConstants({
    nothing: lazy(() => void runs++),
    flaky: lazy(() => (++runs < 3 ? assert.fail('no') : runs)),
  });
  assert.equal(inspect(cn), "{ nothing: '[not loaded]', flaky: '[not loaded]' }");
  assert.deepEqual([runs, cn.nothing, cn.nothing, runs], [0, undefined, undefined, 1]);
  assert.throws(() => cn.flaky, /no/);
  assert.deepEqual([cn.flaky, cn.flaky, cn.$rebuild('flaky'), cn.flaky], [3, 3, 4, 4]);
});

test('callers share one load, and a failed load is not cached', async () => {
  let loads = 0;
  const cn = defineConstants({ list: lookup(async () => (++loads % 2 ? assert.fail('down') : [loads])) });
  const heard = [];
  cn.$onChange((...change) => heard.push(change));
  await Promise.all([assert.rejects(cn.list, /down/), assert.rejects(cn.list, /down/)]);
  assert.deepEqual(await Promise.all([cn.list, cn.list]), [[2], [2]]);
  await assert.rejects(cn.$rebuild('list'), /down/);
  assert.deepEqual([await cn.list, await cn.$rebuild('list'), heard], [[2], [4], [['list', [4], [2]]]]);
});

test('an old load that ends late does not undo a rebuild', async () => {
  const finish = [];
  const cn = defineConstants({ list: lookup(() => new Promise((resolve) => finish.push(resolve))) });
  const [old, rebuilt] = [cn.list, cn.$rebuild('list')];
  finish[1]('new');
  await rebuilt;
  finish[0]('old');
  await old;
  assert.equal(await cn.list, 'new');
});

test('a circle is shown, among lazy constants and among lookups', async () => {
  const cn = defineConstants({
    entry: lazy(() => cn.a),
    a: lazy(() => cn.b),
    b: computed(() => cn.a),
    x: lookup(() => turn().then(() => cn.y)),
    y: lookup(() => turn().then(() => cn.x)),
    self: lookup(() => cn.self),
  });
  assert.throws(() => cn.entry, { code: 'CONSTANT_CIRCLE', message: /: a → b → a\./ });
  await assert.rejects(cn.x, /x → y → x/);
  await Promise.all([assert.rejects(cn.x, /x → y → x/), assert.rejects(cn.y, /x → y → x/)]);
  await assert.rejects(cn.self, /self → self/);
});

test('two lookups that need a third are no circle', async () => {
  const cn = defineConstants({
    shared: lookup(() => turn(1)),
    a: lookup(() => cn.shared),
    b: lookup(async () => (await cn.a) + (await cn.shared)),
  });
  assert.deepEqual(await Promise.all([cn.b, cn.a, cn.shared]), [2, 1, 1]);
});

test('any constant can be overridden, and what was worked out from an override ends with it', async () => {
  let runs = 0;
  const cn = defineConstants({
    root: '/real',
    data: lazy(() => `${cn.root}/data`),
    logs: lazy(() => `${cn.data}/logs`),
    files: lookup(() => turn().then(() => [cn.logs])),
    apart: lazy(() => ++runs),
    remote: lookup(() => assert.fail('loaded')),
    now: computed(() => 'real'),
  });
  {
    using _ = cn.$override({ root: '/test', remote: ['NO'], now: 'fake' });
    assert.deepEqual(
      [cn.data, await cn.files, cn.apart, await cn.remote, cn.now],
      ['/test/data', ['/test/data/logs'], 1, ['NO'], 'fake'],
    );
  }
  assert.deepEqual(
    [cn.logs, await cn.files, cn.apart, cn.now],
    ['/real/data/logs', ['/real/data/logs'], 1, 'real'],
  );
});

test.run();
