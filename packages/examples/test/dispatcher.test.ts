// Testing an operation: run the real method, and say which calls it must make and why.
import { test } from 'tapstack';
import { Dispatcher } from '../src/dispatcher.js';

test('ships orders', async (t) => {
  const dispatcher = t.mock(Dispatcher);

  t.when('an order is urgent');
  dispatcher
    .$mock('bookCourier')
    .expect('A-1', 'same-day')
    .resolves('C-77')
    .because('express orders go by courier');
  dispatcher.$mock('post').because('the post is too slow');
  t.is(await dispatcher.ship('A-1', true), 'C-77', "We hand back the courier's number");
  dispatcher.$assert();

  t.when('an order can wait');
  dispatcher.$mock('bookCourier').because('a courier costs more');
  dispatcher.$mock('post').expect('A-2').resolves('P-12').because('the post is cheap');
  t.is(await dispatcher.ship('A-2', false), 'P-12', "We hand back the parcel's number");
  dispatcher.$assert();
});

test('books with the carriers', async (t) => {
  const network = t.patch(globalThis);
  const dispatcher = new Dispatcher();

  network
    .$mock('fetch')
    .expect('https://carriers.example/courier', {
      method: 'POST',
      body: '{"order":"A-1","speed":"same-day"}',
    })
    .resolves(new Response('C-77'))
    .because('a courier needs the order and the speed');
  t.is(await dispatcher.bookCourier('A-1', 'same-day'), 'C-77', "We read the courier's answer");
  network.$assert();

  network
    .$mock('fetch')
    .expect('https://carriers.example/post', { method: 'POST', body: '{"order":"A-2"}' })
    .resolves(new Response('P-12'))
    .because('the post needs only the order');
  t.is(await dispatcher.post('A-2'), 'P-12', "We read the post's answer");
});
