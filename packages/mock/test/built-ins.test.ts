// With every method of the common built-ins mocked at once, the engine must neither call nor need one.
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { expose, inOrder, mock, mockFn, patch, stub } from '../src/index.js';
import { Report } from './support/report.js';
import { startTest } from './support/scope.js';

const classes = [
  Object,
  Array,
  String,
  Number,
  Symbol,
  RegExp,
  Map,
  Set,
  WeakMap,
  WeakSet,
  Promise,
  Function,
];
const holders = [...classes, ...classes.map((each) => each.prototype), Reflect, JSON, Math];

/** The built-ins that `work` called. It must call none itself. */
function builtInsCalledBy(work: () => void) {
  const sink = new Report();
  const all = patch({ ...holders }, { sink });
  const paths = holders.flatMap((holder, index) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([name, { value }]) => typeof value === 'function' && !/^(constructor|prototype)$/.test(name))
      .map(([name]) => `${index}.${name}`),
  );
  const iterable = patch(Array.prototype, { sink });
  const asserts = [all.$assert, iterable.$assert];
  try {
    for (let index = 0; index < paths.length; index++) all.$mock(paths[index]);
    iterable.$mock(Symbol.iterator);
    work();
  } finally {
    iterable.$restore();
    all.$restore();
  }
  for (const judge of asserts) judge();
  assert.ok(sink.checks.length > 200);
  return sink.checks.filter(({ ok }) => !ok).map(({ detail }) => detail.diff.split('\n')[0]);
}

class Shop {
  stock = 1;
  #till = 2;
  count() {
    return this.stock;
  }
  async cash() {
    return this.stock;
  }
  till() {
    try {
      return this.#till;
    } catch {}
  }
  load(_into) {}
}

const quiet = { check() {}, note() {} };
const { t } = startTest();
const uses = {
  'making mocks': () => {
    mock(Shop, { sink: quiet, with: { stock: 2 } });
    mock(Shop, { construct: [] });
    stub('Mailer', { with: { host: 'a' } });
    mockFn('send', { sink: quiet });
    patch(patch({}, { sink: quiet }), { sink: quiet })[Symbol.dispose]();
  },
  'setting up, calling and judging': () => {
    const shop = mock(Shop, { sink: quiet });
    const load = shop.$mock('load').expect([1]).parameter(1).sets([2]).resolves(1).times(2).atLeast(2);
    inOrder(load, shop.$mock('count').given(1).returns(1));
    shop.load([1]);
    shop.load([3]);
    shop.count(1);
    load.calls;
    shop.$assert();
    shop.$reset();
  },
  'hollow objects': () => {
    const shop = mock(Shop, { sink: quiet });
    shop.count();
    shop.cash();
    shop.till();
    shop.then;
    shop.$assert();
    const mailer = stub();
    mailer.then;
    mailer.send();
  },
  'new on a mocked class': () => {
    const module = patch({ Shop });
    module.$mock('Shop').next().next().runs(Shop);
    new module.Shop();
    new module.Shop();
    module.$restore();
  },
  expose: () => {
    expose(new Shop(), 'count');
    expose(new Shop(), '#till');
  },
  'the plugin': () => {
    t.mock(Shop, {});
    t.patch({ it: { run() {} } }).$mock('it.run');
    t.stub();
    t.mockFn();
    t.store({ run() {} }, 'run');
    t.assertMocks();
  },
};

// With source maps, Node itself uses built-ins to write the stack of an error that the code throws.
const { sourceMapsEnabled } = process;
test.before(() => process.setSourceMapsEnabled(false));
test.after(() => process.setSourceMapsEnabled(sourceMapsEnabled));

for (const [name, work] of Object.entries(uses))
  test(`${name} counts as no call to a built-in`, () => assert.deepEqual(builtInsCalledBy(work), []));

test("the user's own code still counts, also where the engine runs it", () => {
  class Sorted {
    constructor() {
      [].sort();
    }
  }
  const called = builtInsCalledBy(() => {
    mock(Sorted, { construct: [] });
    const fn = mockFn();
    fn.$mock().runs(() => Math.max(1));
    fn();
  });
  assert.deepEqual(
    called.map((line) => /\.(\w+)\(/.exec(line)[1]),
    ['sort', 'max'],
  );
});

test.run();
