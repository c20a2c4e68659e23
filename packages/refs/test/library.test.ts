import assert from 'node:assert/strict';
import { test } from 'uvu';
import { createLibrary, validref } from '../src/index.js';
import { Cart, Closer, SlowCloser, throwing } from './support/classes.js';

test('finds classes by name, its own before those of the base', () => {
  const library = createLibrary({ Store: Cart }, createLibrary({ Store: Closer, Closer }));
  using store = library.newref('Store', 'NOK');
  using closer = library.newref('Closer');
  assert.ok(validref(store) && store.currency === 'NOK' && closer instanceof Closer);
  assert.throws(() => library.newref('toString'), { code: 'REF_UNKNOWN_CLASS', message: /Store, Closer\./ });
  assert.throws(() => createLibrary({ Missing: undefined }), { code: 'REF_INVALID', message: /Missing/ });
});

test('use deletes once the work is over, however it ends', async () => {
  const library = createLibrary({ Cart, Closer, SlowCloser });
  let closed = 0;
  const count = () => closed++;
  assert.equal(
    library.use('Cart', (cart) => cart.currency, 'NOK'),
    'NOK',
  );
  assert.equal(await library.use('Closer', async (closer) => validref(await closer), count), true);
  assert.equal(await library.use('SlowCloser', () => 7, count), 7);
  assert.throws(() => library.use('Closer', throwing('work'), count), /work/);
  await assert.rejects(library.use('SlowCloser', throwing('work'), count), /work/);
  assert.equal(closed, 4);
  const both = { code: 'REF_DISPOSE_FAILED', message: /work.*close/s };
  assert.throws(() => library.use('Closer', throwing('work'), throwing('close')), both);
  await assert.rejects(library.use('SlowCloser', throwing('work'), throwing('close')), both);
});

test('substitutes reach derived libraries and end in any order', () => {
  const base = createLibrary({ Cart });
  const library = createLibrary({}, base);
  const first = base.substitute('Cart', Closer);
  {
    using _ = base.substitute('Cart', SlowCloser);
    first.restore();
    assert.equal(library.classOf('Cart'), SlowCloser);
  }
  using _ = library.substitute('Cart', Closer);
  assert.deepEqual([library.classOf('Cart'), base.classOf('Cart')], [Closer, Cart]);
});

test.run();
