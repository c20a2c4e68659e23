import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { align } from '../src/explain/align.js';

const aligned = (found, wanted) => [...align(found.length, wanted.length, (a, b) => found[a] === wanted[b])];
const changes = (found, wanted) =>
  aligned(found, wanted)
    .filter(({ same }) => !same)
    .map(({ foundAt, foundLength, wantedLength }) => [foundAt, foundLength, wantedLength]);
const range = (length, from = 0) => Array.from({ length }, (_, at) => from + at);

test('the stretches cover both sides in order, and those called the same are', () => {
  const list = fc.array(fc.nat(6), { maxLength: 400, size: 'max' });
  const property = fc.property(list, list, (found, wanted) => {
    let [left, right] = [0, 0];
    for (const { same, foundAt, wantedAt, foundLength, wantedLength } of aligned(found, wanted)) {
      assert.deepEqual([foundAt, wantedAt], [left, right]);
      assert.ok(foundLength >= 0 && wantedLength >= 0 && foundLength + wantedLength > 0);
      [left, right] = [left + foundLength, right + wantedLength];
      if (same) assert.deepEqual(found.slice(foundAt, left), wanted.slice(wantedAt, right));
    }
    assert.deepEqual([left, right], [found.length, wanted.length]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('finds long insertions, also with another change after them', () => {
  const wanted = range(1000);
  assert.deepEqual(changes(wanted.toSpliced(10, 0, ...range(5000, 1000)), wanted), [[10, 5000, 0]]);
  assert.deepEqual(changes(wanted.toSpliced(900, 1).toSpliced(10, 0, ...range(60, 1000)), wanted), [
    [10, 60, 0],
    [960, 0, 1],
  ]);
});

test('items that changed in place stay in place among repeated values', () => {
  assert.deepEqual(changes([0, 1, 0, 0, 0, 0], [0, 0, 0, 0, 1, 0]), [
    [1, 1, 1],
    [4, 1, 1],
  ]);
});

test('the first difference of two long and unlike lists takes few comparisons', () => {
  let comparisons = 0;
  align(1e6, 1e6, () => ++comparisons < 0).next();
  assert.ok(comparisons < 40_000, `${comparisons} comparisons`);
});

test.run();
