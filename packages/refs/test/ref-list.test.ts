import assert from 'node:assert/strict';
import { test } from 'uvu';
import { deleteref, newref, refList } from '../src/index.js';
import { Cart, throwing } from './support/classes.js';

test('holds each member once, and drops the deleted', () => {
  const list = refList();
  const gone = list.add(newref(Cart));
  using cart = list.add(newref(Cart));
  list.add(cart);
  deleteref(gone);
  assert.deepEqual(
    [list.remove(gone), list.size, [...list], list.sendAll('add', 'tea')],
    [false, 1, [cart], [1]],
  );
  assert.throws(() => list.add(gone), { code: 'REF_DELETED' });
  assert.deepEqual([list.remove(cart), list.size], [true, 0]);
});

test('a send skips members that left during it, and those that joined', () => {
  const list = refList();
  list.add({
    add() {
      list.remove(removed);
      deleteref(deleted);
      list.add(new Cart());
      return 'first';
    },
  });
  const removed = list.add(new Cart());
  const deleted = list.add(newref(Cart));
  assert.deepEqual([list.sendAll('add'), list.size], [['first'], 2]);
});

test('a throw or a rejection stops no other member', async () => {
  const list = refList();
  list.add({ add: throwing('now') });
  list.add({});
  const cart = list.add(new Cart());
  assert.throws(() => list.sendAll('add', 1), {
    code: 'REF_SEND_FAILED',
    message: /2 of 3.*now.*no method "add"/s,
  });
  list.add({ add: () => Promise.reject(new Error('later')) });
  await assert.rejects(list.sendAll('add', 2), { message: /3 of 4.*later/s });
  assert.deepEqual(cart.items, [1, 2]);
});

test.run();
