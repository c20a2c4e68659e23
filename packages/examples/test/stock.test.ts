// Objects that are closed on purpose. A test that left one open would fail, with the line that made it.
import { deleteref, newref } from '@tapstack/refs';
import { test } from 'tapstack';
import { checkOut, Reservation } from '../src/stock.js';

test('puts reserved items back unless they are paid for', async (t) => {
  const shelves = new Map([['tea', 2]]);

  t.when('the card is declined');
  const declined = () => Promise.reject(new Error('declined'));
  await t.rejects(checkOut(shelves, ['tea'], declined), /declined/, 'We pass the refusal on');
  t.is(shelves.get('tea'), 2, 'We put the tea back');

  t.when('the payment goes through');
  await checkOut(shelves, ['tea'], async () => {});
  t.is(shelves.get('tea'), 1, 'We have one tea fewer');
});

test('catches the sale of a closed reservation', (t) => {
  const reservation = newref(Reservation, new Map([['tea', 1]]), 'tea');
  deleteref(reservation);
  t.throws(() => reservation.sell(), { code: 'REF_DELETED' }, "We can't sell what is back on the shelf");
});

test('refuses what is sold out', async (t) => {
  const pay = t.mockFn<() => Promise<void>>('pay');
  pay.$mock().because('nobody pays for an empty shelf');
  await t.rejects(checkOut(new Map([['tea', 0]]), ['tea'], pay), /out of tea/, 'We name the item');
});
