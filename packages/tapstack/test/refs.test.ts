import assert from 'node:assert/strict';
import { test } from 'uvu';
import { failures, project, results } from './support/command.js';

const cart = `export class Cart {
  #total = 0;
  constructor(public close: () => void = () => {}) {}
  add(price: number) { this.#total += price; this.log(price); }
  log(_price: number) {}
  async [Symbol.asyncDispose]() { await null; this.close(); }
}`;
const imports = `import { deleteref, fieldref, keep, listrefs, newref, task, validref } from '@tapstack/refs';
import { afterAll, beforeAll, test } from 'tapstack';
import { Cart } from './cart.js';`;

function run(tests: Record<string, string>) {
  const files = Object.entries(tests).map(([name, body]) => [name, `${imports}\n${body}`]);
  return results(project({ 'cart.ts': cart, ...Object.fromEntries(files) }, ['refs']), '--jobs', '1');
}

const summaryOf = (result) =>
  failures(result).map(({ message, detail }) => `${detail.place.replace(/:\d+$/, '')} ${message}`);

test('a reference that outlives its test fails it, and those of the file are deleted at its end', async () => {
  const isClean = `const before = listrefs().length; test('starts clean', (t) => t.is(before, 0));`;
  const { tests, files, output } = await run({
    'a.test.ts': `test('leaks', (t) => {
        newref(Cart);
        for (let i = 0; i < 3; i++) newref(Cart);
        t.pass('made');
      });
      test('tidy', async (t) => {
        t.is(listrefs().length, 0);
        const late = newref(Cart);
        t.teardown(() => deleteref(late));
        await task('work', () => newref(Cart));
      });
      test('fails to close', (t) => { t.ok(keep(newref(Cart, () => { throw new Error('jammed'); }))); });`,
    'b.test.ts': `${isClean}
      const top = newref(Cart, () => clearInterval(timer));
      const timer = setInterval(() => {}, 1000);
      let early, kept;
      beforeAll(() => { early = newref(Cart); });
      test('keeps', (t) => { kept = keep(newref(Cart)); t.pass('kept'); });
      test('shares', (t) => t.is([top, early, kept].map(validref), [true, true, true]));
      afterAll(() => top.add(1));`,
    'c.test.ts': `${isClean} newref(Cart);`,
  });
  assert.deepEqual(summaryOf(tests.leaks), [
    'a.test.ts:5 A reference to Cart is still alive at the end of the test',
    'a.test.ts:6 3 references to Cart are still alive at the end of the test',
  ]);
  assert.deepEqual(summaryOf(files['a.test.ts']), [
    'a.test.ts:15 Deleting a reference to Cart failed: jammed',
  ]);
  assert.deepEqual([tests.tidy.status, tests.tidy.entries.length], ['passed', 1]);
  for (const file of [files['b.test.ts'], files['c.test.ts']])
    assert.deepEqual([file, ...file.tests].flatMap(failures), [], output);
});

test('a reference can be patched and compared, alive or deleted', async () => {
  const { tests, output } = await run({
    'a.test.ts': `const idle = () => {};
      test('patches', async (t) => {
        const cart = t.patch(newref(Cart));
        cart.$mock('log').expect(5);
        cart.$mock('close').callCount(1);
        cart.add(5);
        await deleteref(cart);
        cart.$assert();
      });
      test('restores', async (t) => {
        await using cart = newref(Cart, idle);
        const before = Object.getOwnPropertyDescriptors(cart);
        t.patch(cart).$mock('log').always();
        cart.$restore();
        t.is(Reflect.ownKeys(cart), Reflect.ownKeys(before));
      });
      test('compares', async (t) => {
        const [one, other] = [newref(Cart, idle), newref(Cart, idle)];
        t.is(one, other);
        t.is(one, new Cart(idle));
        other.add(1);
        t.isNot(one, other);
        await Promise.all([one, other].map(deleteref));
        t.is([one], [one]);
        t.isNot(one, other);
      });
      test('sets a field', (t) => {
        const [fill, row] = [t.mockFn('fill'), { total: 1 }];
        fill.$mock().expect(1).parameter(1).sets(2);
        fill(fieldref(row, 'total'));
        t.is(row, { total: 2 });
      });
      test('shows the deleted', async (t) => {
        const cart = newref(Cart);
        await deleteref(cart);
        t.is({ cart }, { cart: null });
        cart.add(1);
      });`,
  });
  const failed = Object.values(tests).filter(({ status }) => status !== 'passed');
  assert.deepEqual(
    failed.map(({ name }) => name),
    ['shows the deleted'],
    output,
  );
  const [difference, use] = failures(failed[0]);
  assert.match(JSON.stringify(difference.detail), /deleted Cart/);
  assert.match(
    use.detail.stack,
    /made: +\S*a\.test\.ts:37:.*deleted: +\S*a\.test\.ts:38:.*used: +\S*a\.test\.ts:40:/s,
  );
});

test.run();
