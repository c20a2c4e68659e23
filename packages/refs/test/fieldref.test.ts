import assert from 'node:assert/strict';
import { test } from 'uvu';
import { fieldref } from '../src/index.js';

test('boxes a value or a field, and bears the mark that mocks look for', () => {
  const row = { total: 1 };
  const boxes = [fieldref(1), fieldref(row, 'total')];
  for (const box of boxes) box.value += 2;
  assert.deepEqual([...boxes.map((box) => box.value), row.total], [3, 3, 3]);
  assert.ok(boxes.every((box) => box[Symbol.for('tapstack.fieldref')]));
  assert.throws(() => fieldref(null, 'total'), { code: 'REF_INVALID' });
});

test.run();
