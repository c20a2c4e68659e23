import assert from 'node:assert/strict';
import { test } from 'uvu';
import { explainForeign } from '../src/internal.js';

class User {
  nickname = undefined;
  constructor(readonly name: string) {}
}
const any = (type) => ({
  asymmetricMatch: (value) => Object(value) instanceof type,
  toAsymmetricMatcher: () => `Any<${type.name}>`,
});

test('points past what toEqual ignores, and past asymmetric matchers that fit', () => {
  const actual = { id: 7, owner: new User('Ada'), user: new User('Ada'), total: 1 };
  const expected = { id: any(Number), owner: any(User), user: { name: 'Ada' }, total: 2 };
  const { path, found, wanted } = explainForeign(actual, expected);
  assert.deepEqual([path, found, wanted], ['total', '1', '2']);
  assert.equal(explainForeign({ id: 'a' }, { id: any(Number) }).wanted, 'Any<Number>');
});

test('falls back to what only toStrictEqual sees, and then to the two values', () => {
  assert.match(explainForeign([new User('Ada')], [{ name: 'Ada' }]).hint, /classes differ/);
  assert.deepEqual(explainForeign([1], [1]), { found: '[1]', wanted: '[1]' });
});

test('a partial comparison leaves other keys aside, and cycles end', () => {
  const actual = { extra: 1, name: 'Ada', self: undefined };
  actual.self = actual;
  assert.equal(explainForeign(actual, { self: { name: 'Bo' } }, true).path, 'self.name');
  assert.equal(explainForeign(actual, { ...actual, name: 'Bo' }).path, 'name');
});

test('a partial comparison reads getters, and takes an expected instance for its fields', () => {
  const error = Object.assign(new Error('no'), { code: 'A', user: { name: 'Ada' } });
  const expected = { message: 'no', user: new User('Ada'), code: 'B' };
  assert.equal(explainForeign({ error }, { error: expected }, true).path, 'error.code');
});

test('points inside objectContaining, and names what arrayContaining misses', () => {
  const containing = (name, sample, fits) => ({
    sample,
    toString: () => name,
    asymmetricMatch(value) {
      return fits(value, this.sample);
    },
  });
  const object = containing('ObjectContaining', { name: 'Bo' }, (value, { name }) => value.name === name);
  assert.equal(explainForeign([new User('Ada')], [object]).path, '[0].name');
  const array = containing('ArrayContaining', [1, 5], (list, all) => all.every((n) => list.includes(n)));
  assert.equal(explainForeign([1, 2], array).hint, 'It lacks [5].');
});

test.run();
