import assert from 'node:assert/strict';
import { assignables, defineConstants } from '@tapstack/constants';
import { suite } from 'uvu';

const test = suite('assignables');

test('each field becomes a constant with its default and its schema', () => {
  const validate = (value: unknown) =>
    Number.isInteger(value) ? { value } : { issues: [{ message: 'not whole' }] };
  const cn = defineConstants(
    assignables({ size: { default: 25, schema: { '~standard': { validate } } }, name: { default: 'a' } }),
  );
  cn.name = 'b';
  assert.deepEqual([cn.size + 1, cn.name], [26, 'b']);
  assert.throws(() => (cn.size = 1.5), /not whole/);
  assert.throws(() => assignables({ size: 25 } as never), { code: 'CONSTANT_INVALID_ARGUMENT' });
});

test.run();
