import assert from 'node:assert/strict';
import { setImmediate as turn } from 'node:timers/promises';
import { test } from 'uvu';
import { deleteref, keep, listrefs, newref, task, validref } from '../src/index.js';
import { Cart, Closer, SlowCloser, throwing } from './support/classes.js';

test('deletes its references newest first, across awaits, also on a throw', async () => {
  const log = [];
  const error = new Error('failed');
  const running = task('import', async () => {
    newref(Closer, () => log.push(1));
    await turn();
    newref(SlowCloser, () => log.push(2));
    newref(Closer, () => newref(Closer, () => log.push('made while closing')));
    throw error;
  });
  await assert.rejects(running, (thrown) => thrown === error);
  assert.deepEqual(log, [2, 1, 'made while closing']);
});

test('runs every disposer and gives their errors together', async () => {
  const running = task('import', () => {
    newref(Closer, throwing('first'));
    newref(SlowCloser, throwing('second'));
    throw new Error('body');
  });
  const error = await running.catch((thrown) => thrown);
  assert.equal(error.code, 'REF_DISPOSE_FAILED');
  assert.deepEqual(
    error.errors.map(({ message }) => message),
    ['body', 'second', 'first'],
  );
  assert.match(error.message, /the SlowCloser made at \/.*task\.test\.ts:\d+:\d+: second/);
});

test('waits for a deletion that nobody awaited', async () => {
  let closed = false;
  await task('hasty', () => void deleteref(newref(SlowCloser, () => (closed = true))));
  assert.ok(closed);
});

test('tasks side by side own only their own', async () => {
  const run = (name) =>
    task(name, async () => {
      newref(Cart, name);
      await turn();
      newref(Cart, name);
      return listrefs({ task: name }).map(({ ref }) => ref.currency);
    });
  assert.deepEqual(await Promise.all([run('a'), run('b')]), [
    ['a', 'a'],
    ['b', 'b'],
  ]);
});

test('keep hands a reference one task outwards', async () => {
  const inner = await task('outer', async () => {
    const kept = await task('inner', () => keep(keep(newref(Cart))));
    assert.deepEqual(
      listrefs({ task: 'outer' }).map(({ ref }) => ref),
      [kept],
    );
    return kept;
  });
  assert.throws(() => inner.items, /deleted: the end of the task "outer" \(\/.*task\.test\.ts/);
  using free = await task('only', () => keep(newref(Cart)));
  assert.ok(validref(free));
});

test('work that outlasts its task makes references for the enclosing one', async () => {
  const late = await task('outer', async () => {
    const [making] = await task('inner', () => [turn().then(() => newref(Cart))]);
    assert.ok(validref(await making));
    return making;
  });
  assert.equal(validref(late), false);
});

test('needs a name and a function', async () => {
  await assert.rejects(
    task(() => {}),
    { code: 'REF_INVALID' },
  );
  await assert.rejects(task('name'), { code: 'REF_INVALID' });
});

test.run();
