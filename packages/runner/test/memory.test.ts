import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { watchMemory } from '../src/worker/isolation/memory.js';

/** The first of 1,000 files after which the process is replaced. `megabytes` gives its size after each. */
function replacedAt(megabytes, msPerFile = 100) {
  let file = 0;
  const hasOutgrown = watchMemory(
    () => megabytes(file) * 2 ** 20,
    () => file * msPerFile,
  );
  while (++file <= 1_000) if (hasOutgrown()) return file;
  return undefined;
}

test('garbage that is soon collected costs no process', () => {
  const sawtooth = (file) => (file % 100 > 60 ? 700 : 450);
  assert.is(replacedAt(sawtooth), undefined);
});

test('growth that lasts has the process replaced, also among quick files', () => {
  const step = (file) => (file > 300 ? 140 : 100);
  assert.is(replacedAt(step), 350);
  assert.is(replacedAt(step, 1), 350);
});

test('a gigabyte has it replaced at once', () => {
  const growing = (file) => file * 300;
  assert.is(replacedAt(growing), 4);
});

test.run();
