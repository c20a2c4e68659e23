import { describe, match, test } from 'tapstack';
import { Basket } from '../src/basket.js';

// Testing an accessor: set the state, and check the value.
test('adds up its lines', (t) => {
  const basket = new Basket();
  t.is(basket.total, 0, 'An empty basket costs nothing');

  t.when('it holds two teas and a cup');
  basket.add('tea', 450, 2);
  basket.add('cup', 1_200);
  t.is(basket.total, 2_100, 'We count each line by its quantity');
  t.throws(() => basket.add('tea', 450, 0), RangeError, 'We refuse a line of nothing');
  t.throws(() => basket.add('tea', 450, -1), /can't hold -1 of tea/, 'We say what is wrong');
});

// Testing a decision: one row for each side of each boundary.
describe('delivery', () => {
  test.each([
    { who: 'a guest', member: false, cents: 4_999, free: false },
    { who: 'a guest', member: false, cents: 5_000, free: true },
    { who: 'a member', member: true, cents: 100, free: true },
  ])('for $who who spends $cents cents', (t, { member, cents, free }) => {
    const basket = new Basket();
    basket.add('tea', cents);
    t.is(basket.shipsFree(member), free, free ? 'We deliver free' : 'We charge for delivery');
  });
});

test('writes a receipt', (t) => {
  const basket = new Basket();
  basket.add('tea', 450, 2);
  t.clock({ now: new Date('2030-01-01T09:30:00Z') });
  t.like(basket.receipt(), { issued: match.any(Date), total: 900 }, 'It has a date and the total');
  t.snapshot(basket.receipt());
});
