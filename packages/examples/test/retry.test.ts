// Minutes of waiting, in no time.
import { test } from 'tapstack';
import { retry } from '../src/retry.js';

test('backs off while the carrier is busy', async (t) => {
  const clock = t.clock({ now: new Date('2030-01-01T09:00:00Z') });
  const book = t.mockFn<() => Promise<string>>('book');
  book
    .$mock()
    .rejects(new Error('busy'))
    .twice()
    .next()
    .resolves('C-77')
    .because('the third try gets through');

  const booking = retry(book, 5, 60_000);
  await clock.runAll();
  t.is(await booking, 'C-77', 'We hand back the first success');
  t.is(new Date(), new Date('2030-01-01T09:03:00Z'), 'We wait one minute, then two');
});

test('gives up after the last try', async (t) => {
  const book = t.mockFn<() => Promise<string>>('book');
  book.$mock().rejects(new Error('busy')).twice().because('we were given two tries');
  await t.rejects(retry(book, 2, 0), /busy/, 'We pass the last failure on');
});
