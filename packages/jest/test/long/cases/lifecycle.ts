// Declarations, hooks, callbacks, retries and stray errors. Many of these tests are meant to fail.
export const lifecycle = {
  'life/order.test.js': `
const log = [];
beforeAll(() => { log.push('all'); });
beforeEach(function () { this.shared = 1; log.push('a'); });
afterEach(() => { log.push('z1'); });
afterEach(() => { log.push('z2'); });
describe('inner', () => {
  beforeEach(() => 'a hook may return a value');
  afterEach(() => { log.push('y'); });
  test('shares this with its hooks', function () { expect(this.shared).toBe(1); });
});
test('hooks ran in order', () => { expect(log).toEqual(['all', 'a', 'y', 'z1', 'z2', 'a']); });
describe(class Named {}, () => { it(7, () => {}); it.todo('later'); xit('off', () => {}); });
describe.skip('skipped', () => { it.todo('todo'); it('a', () => {}); describe('deep', () => { it('b', () => {}); }); });
test('knows its name', () => { expect(expect.getState().currentTestName).toBe('knows its name'); });
let settled = false;
test('leaves a short chain', () => { Promise.resolve().then(() => {}).then(() => {}).then(() => { settled = true; }); });
test('which has settled', () => { expect(settled).toBe(true); });`,
  'life/only.test.js': `
test('plain', () => {});
test.only('focused', () => {});
test.todo('todo');
describe.only('group', () => { test('in', () => {}); describe('deep', () => { test('too', () => {}); }); });
describe.only('narrowed', () => { test('out', () => {}); fit('in', () => {}); });`,
  'life/hooks-fail.test.js': `
const log = [];
describe('beforeAll', () => {
  beforeAll(() => { throw new Error('no'); });
  beforeEach(() => { log.push('before'); });
  afterEach(() => { log.push('after'); });
  afterAll(() => { log.push('last'); });
  test('a', () => { log.push('a'); });
  test.skip('b', () => {});
});
test('cleaned up', () => { expect(log).toEqual(['after', 'last']); });
describe('beforeEach', () => { beforeEach(() => Promise.reject(new Error('no'))); test('a', () => {}); });
describe('afterEach', () => { afterEach(() => { expect(1).toBe(2); }); test('a', () => {}); });
describe('slow', () => { beforeEach(() => new Promise(() => {}), 30); test('a', () => {}); });`,
  'life/after-all.test.js': `afterAll(() => { throw new Error('no'); }); test('a', () => {});`,
  'life/empty.test.js': '// nothing',
  'life/empty-describe.test.js': `describe('a', () => { beforeEach(() => {}); }); test('b', () => {});`,
  'life/async-describe.test.js': `describe('a', async () => { test('b', () => {}); });`,
  'life/throws.test.js': `test('a', () => {}); throw new Error('no');`,
  'life/syntax.test.js': `test('a', () => {`,
  'life/callbacks.test.js': `
test('done', (done) => { setTimeout(done, 1); });
test('done with an error', (done) => { done(new Error('no')); });
test('done with text', (done) => { done('no'); });
test('done with null', (done) => { done(null); });
test('done twice', (done) => { done(); done(); });
test('done and a promise', async (done) => { done(); });
test('never done', (done) => {}, 30);
test('throws in a timer', (done) => { setTimeout(() => { expect(1).toBe(2); done(); }, 1); }, 200);
test('returns a value', () => 1);
test('generator', function* () { expect(yield Promise.resolve(2)).toBe(2); });
test('throws no error', () => { throw undefined; });
test('blocks past its limit', () => { const end = Date.now() + 60; while (Date.now() < end); }, 20);
test('nests', () => { test('inner', () => {}); });
test.failing('fails as it should', () => { expect(1).toBe(2); });
test.failing('passes', () => {});
test('counts', () => { expect.assertions(2); expect(1).toBe(1); });
test('has none', () => { expect.hasAssertions(); });
test('resolves', () => expect(Promise.resolve(1)).resolves.not.toBe(2));
test('rejects', async () => { await expect(Promise.resolve(1)).rejects.toBe(1); });
test('old alias', () => { const f = jest.fn(); f(); expect(f).toBeCalled(); });
test('two arguments', () => { expect(1, 'why').toBe(1); });`,
  'life/timeout.test.js': `jest.setTimeout(30); test('slow', () => new Promise((r) => setTimeout(r, 2000))); test('next', () => {});`,
  'life/each.test.js': `
test.each([[1, 2], [2, 3]])('%i then %i (%#)', (a, b) => { expect(a + 1).toBe(b); });
test.each([{ a: { b: 1 } }])('$a.b and $a', () => {});
test.each([1])('done %p', (a, done) => { done(); });
test.each\`
  a | b
  \${1} | \${'x'}
\`('$a with $b', ({ a }) => { expect(a).toBe(2); });
describe.each(['p', 'q'])('%s', (name) => { test('named', () => { expect(name).toBe('p'); }); });
test.failing.each([1])('failing %d', () => { throw new Error('no'); });
test.skip.each([1])('skipped %j', () => {});
test.each([])('no rows', () => {});`,
  'life/concurrent.test.js': `
let open;
const gate = new Promise((resolve) => { open = resolve; });
let hooks = 0;
beforeEach(() => { hooks++; });
test.concurrent('waits', async () => { await gate; expect(hooks).toBe(0); });
test.concurrent('opens', async () => { open(); });
test.concurrent('fails', async () => { expect(1).toBe(2); });
test.concurrent.each([1, 2])('row %i', async (n) => { expect(n).toBe(1); });`,
  'life/retry.test.js': `
jest.retryTimes(2);
const log = [];
describe('group', () => {
  test('third time', () => { log.push('a'); expect(log.length).toBe(4); });
  test('between', () => { log.push('b'); });
});
test('retries wait for the group', () => { expect(log.join('')).toBe('abaa'); });
test('never', () => { throw new Error('no'); });`,
  'life/rejection.test.js': `
test('rejects unseen', async () => { Promise.reject(new Error('no')); await new Promise((r) => setTimeout(r, 20)); });
test('next', () => {});`,
  'life/globals.test.js': `
import { expect, jest, test } from '@jest/globals';
jest.mock('../modules/src/real', () => ({ value: 'hoisted' }));
import { value } from '../modules/src/real';
test('imports', () => { expect(value).toBe('hoisted'); expect(FROM_CONFIG).toEqual({ a: 1 }); });
test('set-up', () => { expect([process.env.NODE_ENV, process.env.FROM_GLOBAL_SETUP, global.order]).toEqual(['test', 'yes', ['undefined', 'function']]); });
test('worker', () => { expect(Number(process.env.JEST_WORKER_ID)).toBeGreaterThan(0); });
test('extended', () => { expect(2).toBeEven(); expect([2]).toEqual([expect.toBeEven()]); });`,
};

/** Each file changes what the other would notice, so the order doesn't matter. */
const meddler = `
test('starts clean', () => {
  expect([expect(1).toBeMine, expect.toBeMine, global.left, process.env.LEFT, [].left]).toEqual([]
    .concat(undefined, undefined, undefined, undefined, undefined));
  expect(1).not.toEqual(2);
  expect({ a: 1 }).toMatchInlineSnapshot(\`
{
  "a": 1,
}
\`);
  expect([setTimeout.clock, console.warn.mock, process.platform === 'made up', process.listenerCount('left')]).toEqual([undefined, undefined, false, 0]);
  expect(require('../modules/src/real').value).toBe('real');
});
test('meddles', () => {
  expect.extend({ toBeMine: () => ({ pass: true }), toBe: () => ({ pass: true }) });
  expect.addEqualityTesters([() => true]);
  expect.addSnapshotSerializer({ test: () => true, print: () => 'mine' });
  global.left = process.env.LEFT = Array.prototype.left = 'x';
  console.warn = jest.fn();
  Object.defineProperty(process, 'platform', { value: 'made up' });
  process.on('left', () => {});
  require('../modules/src/real').value = 'changed';
  jest.useFakeTimers();
});`;

export const isolation = Object.fromEntries(
  [1, 2, 3].map((number) => [`isolation/${number}.test.js`, meddler]),
);
