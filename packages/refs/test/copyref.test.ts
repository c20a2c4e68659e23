import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { test } from 'uvu';
import { copyref, deleteref, newref, validref } from '../src/index.js';
import { Cart, Closer } from './support/classes.js';

class Holder {
  constructor(public held) {}
}

test('copies any data to an equal twin with a lifetime of its own', () => {
  const data = fc.anything({
    withMap: true,
    withSet: true,
    withBigInt: true,
    withTypedArray: true,
    withSparseArray: true,
    withNullPrototype: true,
  });
  const property = fc.property(data, (held) => {
    const original = newref(Holder, held);
    using twin = copyref(original);
    deleteref(original);
    assert.deepEqual(twin, new Holder(held));
    if (typeof held === 'object' && held !== null) assert.notEqual(twin.held, held);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('keeps classes, cycles and frozen data, and shares references and outside functions', () => {
  using inner = newref(Cart);
  const copied = [
    new Cart(),
    new Date(5),
    /a/g,
    new URL('https://example.com/a'),
    Buffer.from('a'),
    new EventEmitter(),
    Object.freeze({ a: 1 }),
  ];
  using original = newref(Holder, { inner, callback: assert.ok, copied });
  original.held.owner = original;
  using twin = copyref(original);
  assert.ok(twin.held.inner === inner && twin.held.owner === twin && twin.held.callback === assert.ok);
  assert.deepEqual(twin.held.copied, copied);
  for (const value of twin.held.copied) assert.ok(!copied.includes(value));
  assert.ok(Object.isFrozen(twin.held.copied.at(-1)));
});

test("a twin runs its class's disposer, whatever wraps the original's", () => {
  let closed = 0;
  using original = newref(Closer, () => closed++);
  original[Symbol.dispose] = assert.fail;
  deleteref(copyref(original));
  assert.equal(closed, 1);
});

test('copies a chain of any depth', () => {
  let chain = null;
  for (let link = 0; link < 20_000; link++) chain = { next: chain };
  using original = newref(Holder, chain);
  using twin = copyref(original);
  let length = 0;
  for (let link = twin.held; link; link = link.next) length++;
  assert.equal(length, 20_000);
});

test('refuses by name what it would half copy', () => {
  class Vault {
    #code = 1;
    open() {
      return this.#code;
    }
  }
  const table = new WeakMap();
  class Compiled {
    constructor() {
      table.set(this, 1);
    }
  }
  class Button {
    clicks = 0;
    click = () => this.clicks++;
  }
  const cases = [
    [new (class extends Vault {})(), /Holder\.held\[0\] has the private member #code of Vault/],
    [new Compiled(), /private state of Compiled/],
    [new Button(), /held\[0\]\.click is a function/],
    [assert.ok.bind(null), /is a function/],
    [new Map([['job', Promise.resolve()]]), /held\[0\]\.get\(job\) is a built-in Promise/],
    [new WeakMap(), /built-in WeakMap/],
    [[].values(), /built-in|disposer/],
    [new Closer(), /has a disposer/],
  ];
  for (const [value, message] of cases) {
    using original = newref(Holder, [value]);
    assert.throws(() => copyref(original), { code: 'REF_UNCOPYABLE', message });
  }
});

test('is not put off by a static private member or a colour', () => {
  class Swatch {
    static #made = 0;
    colour = '#fff';
    number = ++Swatch.#made;
  }
  using original = newref(Swatch);
  using twin = copyref(original);
  assert.deepEqual({ ...twin }, { colour: '#fff', number: 1 });
});

test('uses clone(), which must give a new instance', () => {
  class Cloning {
    constructor(public clone) {}
  }
  for (const clone of [() => new Cart('NOK'), () => newref(Cart, 'NOK')]) {
    using original = newref(Cloning, clone);
    using twin = copyref(original);
    assert.deepEqual([validref(twin), twin.currency], [true, 'NOK']);
  }
  using same = newref(Cloning, () => same);
  assert.throws(() => copyref(same), { code: 'REF_UNCOPYABLE' });
});

test.run();
