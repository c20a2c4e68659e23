import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { test } from 'uvu';
import { copyref, deleteref, keep, listrefs, newref, validref } from '../src/index.js';
import { Cart, Closer, SlowCloser, throwing } from './support/classes.js';

function sourceAt(place) {
  const [, file, line] = /^(\/.*):(\d+):\d+$/.exec(place);
  return readFileSync(file, 'utf8').split('\n')[line - 1].trim();
}

test('a live reference is the instance itself', () => {
  using cart = newref(Cart, 'NOK');
  assert.deepEqual(cart, new Cart('NOK'));
  assert.deepEqual(structuredClone(cart), { items: [], currency: 'NOK' });
  const [info] = listrefs().filter(({ ref }) => ref === cart);
  assert.equal(info.className, 'Cart');
  assert.equal(sourceAt(info.createdAt), "using cart = newref(Cart, 'NOK');");
  assert.deepEqual([cart, new Cart(), null, 7].map(validref), [true, false, false, false]);
});

test('a use after deleting names the three lines', () => {
  const cart = newref(Cart);
  [cart].forEach(deleteref);
  try {
    cart.add('tea');
    assert.fail('it was usable');
  } catch (error) {
    assert.equal(error.code, 'REF_DELETED');
    const lines = [...error.message.matchAll(/(?:made|deleted|used): +(.*)/g)].map(([, place]) =>
      sourceAt(place),
    );
    assert.deepEqual(lines, ['const cart = newref(Cart);', '[cart].forEach(deleteref);', "cart.add('tea');"]);
  }
  const uses = [
    () => cart.items,
    () => Object.assign(cart, { items: [] }),
    () => [...cart],
    () => JSON.stringify(cart),
    () => copyref(cart),
    () => keep(cart),
  ];
  for (const use of uses) assert.throws(use, { code: 'REF_DELETED' });
});

test('a deleted reference can be printed, awaited and deleted again', async () => {
  for (const Class of [Cart, class Index extends Map {}, class Rows extends Array {}]) {
    const ref = newref(Class);
    deleteref(ref);
    deleteref(ref);
    const label = `[deleted ${Class.name}]`;
    assert.deepEqual([inspect(ref), `${ref}`, ref[Symbol.for('tapstack.identity')]], [label, label, label]);
    assert.match(inspect(ref, { customInspect: false }), new RegExp(Class.name));
    assert.equal(await ref, ref);
    assert.equal(validref(ref), false);
  }
});

test('the disposer runs once, with the instance still whole', async () => {
  let closed = 0;
  {
    using closer = newref(Closer, () => {
      closed++;
      deleteref(closer);
    });
    deleteref(closer);
  }
  const slow = newref(SlowCloser, () => closed++);
  const first = deleteref(slow);
  assert.deepEqual([closed, validref(slow), Symbol.dispose in slow], [1, false, false]);
  await deleteref(slow);
  assert.equal(closed, 2);
  await first;
  assert.throws(() => slow.close, { code: 'REF_DELETED' });
});

test('a class with both disposers gets the one that fits, and one may call the other', async () => {
  const log = [];
  class Both {
    [Symbol.dispose] = () => log.push('now');
    async [Symbol.asyncDispose]() {
      log.push('later');
      this[Symbol.dispose]();
    }
  }
  deleteref(newref(Both));
  {
    await using _ = newref(Both);
  }
  assert.deepEqual(log, ['now', 'later', 'now']);
});

test('a disposer that someone has wrapped still runs, once, and so does the wrapper', async () => {
  for (const [Class, key] of [
    [Closer, Symbol.dispose],
    [SlowCloser, Symbol.asyncDispose],
  ]) {
    for (const end of [deleteref, (ref) => ref[key]()]) {
      const log = [];
      const ref = newref(Class, () => log.push('real'));
      const wrapped = ref[key];
      ref[key] = () => log.push('wrapper') && wrapped.call(ref);
      await end(ref);
      assert.deepEqual([log, validref(ref)], [['wrapper', 'real'], false]);
    }
  }
});

test('two references that delete each other do not wait for each other', async () => {
  class Partner {
    async [Symbol.asyncDispose]() {
      await deleteref(await this.other);
    }
  }
  const [one, other] = [newref(Partner), newref(Partner)];
  [one.other, other.other] = [other, one];
  await deleteref(one);
  assert.throws(() => other.other, { code: 'REF_DELETED' });
});

test('a disposer that throws still deletes', async () => {
  const [now, later] = [newref(Closer, throwing('stuck')), newref(SlowCloser, throwing('stuck'))];
  assert.throws(() => deleteref(now), /stuck/);
  await assert.rejects(deleteref(later), /stuck/);
  for (const ref of [now, later]) assert.throws(() => ref.close, { code: 'REF_DELETED' });
});

test('a constructor that throws leaves nothing listed, not even its parts', () => {
  let closed = 0;
  class Half {
    part = newref(Closer, () => closed++);
    constructor() {
      throw new Error('no');
    }
  }
  const before = listrefs();
  assert.throws(() => newref(Half), /no/);
  assert.deepEqual([listrefs(), closed], [before, 1]);
});

test('a frozen instance is refused and closed, whenever it was frozen', () => {
  let closed = 0;
  class Ice extends Closer {
    constructor() {
      super(() => closed++);
      Object.seal(this);
    }
  }
  assert.throws(() => newref(Ice), { code: 'REF_FROZEN', message: /Ice/ });
  const late = Object.freeze(newref(Closer, () => closed++));
  assert.throws(() => deleteref(late), { code: 'REF_FROZEN' });
  deleteref(late);
  assert.deepEqual([closed, validref(late)], [2, false]);
});

test('what is no class or no reference is refused', () => {
  using cart = newref(Cart);
  function Singleton() {
    return cart;
  }
  const misuses = [
    () => newref(undefined),
    () => newref(() => {}),
    () => newref(Singleton),
    () => deleteref({}),
    () => deleteref(),
  ];
  for (const misuse of misuses) assert.throws(misuse, { code: 'REF_INVALID' });
});

test.run();
