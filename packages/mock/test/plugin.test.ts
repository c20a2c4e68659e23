import assert from 'node:assert/strict';
import { test } from 'uvu';
import { deleteref, newref } from '../../refs/src/index.js';
import { inOrder } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { refuses } from './support/report.js';
import { startTest } from './support/scope.js';

test('the end judges each method that was set up or called since its last assert, and no other', () => {
  const { t, report, end } = startTest();
  const [api, unused] = [t.stub('api'), t.mockFn('unused')];
  for (const name of ['asserted', 'called', 'fresh']) api.$mock(name).returns(1);
  for (const name of ['asserted', 'called', 'fresh']) api[name]();
  api.$assert();
  report.take();
  api.called();
  api.$mock('fresh').twice();
  assert.equal(unused.name, 'unused');
  assert.deepEqual(end(), ['We call called once', 'not ok: We call fresh twice']);
});

test('assertMocks goes through the mocks in the order in which they were made', () => {
  const { t, report, end } = startTest();
  const made = [t.mock(Dispatcher), t.patch({ save() {} }), t.stub()];
  t.mockFn('last');
  for (const [index, name] of [...['post', 'save', 'send'].entries()].reverse()) made[index].$mock(name);
  t.assertMocks();
  assert.deepEqual(
    report.take(),
    ['post', 'save', 'send', 'last'].map((name) => `We don't call ${name}`),
  );
  assert.deepEqual(end(), []);
});

test('an early restore, a deleted reference and an order are all still judged', () => {
  const { t, end } = startTest();
  const [restored, deleted] = [t.patch(new Dispatcher()), t.patch(newref(Dispatcher))];
  inOrder(restored.$mock('post').returns(''), deleted.$mock('bookCourier').returns(''));
  t.store(deleted, 'extra', 1);
  deleted.bookCourier('A', 'slow');
  restored.$restore();
  deleteref(deleted);
  assert.deepEqual(end(), [
    'not ok: We call post once',
    'not ok: We call post, then bookCourier',
    'We call bookCourier once',
  ]);
});

test('after the end, what a path reached is real again, and a late call to a mock fails without running', () => {
  const { t, report, end } = startTest();
  const logger = { log: () => 'real' };
  const dispatcher = t.mock(Dispatcher, { with: { logger } });
  dispatcher.$mock('logger.log').always();
  dispatcher.$mock('post');
  dispatcher.$mock('bookCourier').returns('C').always();
  end();
  assert.deepEqual(
    [logger.log(), dispatcher.ship('A', false), dispatcher.ship('A', true)],
    ['real', undefined, 'C'],
  );
  assert.deepEqual(report.take(), ["not ok: We don't call post after the test has ended"]);
});

test('store gives a stand-in for each kind of value, and puts all back', () => {
  const { t, end } = startTest();
  const holder = { limit: 3, dispatcher: new Dispatcher(), greet: (name) => `hello ${name}` };
  const before = Object.getOwnPropertyDescriptors(holder);
  assert.equal(t.store(holder, 'limit'), 3);
  assert.equal(t.store(holder, 'absent'), undefined);
  t.store(holder, 'dispatcher').$mock('post').returns('P');
  const greet = t.store(holder, 'greet');
  greet.$mock().expect('ada').callsThrough();
  assert.equal(t.store(holder, 'greet'), greet);
  assert.deepEqual([holder.dispatcher.post('A'), holder.greet('ada')], ['P', 'hello ada']);
  Object.assign(holder, { limit: 4, absent: 1, dispatcher: null });
  assert.deepEqual(end(), ['We call post once', 'We call greet once', 'name for call 1 to greet is correct']);
  assert.deepEqual(Object.getOwnPropertyDescriptors(holder), before);
  assert.deepEqual(Reflect.ownKeys(holder.dispatcher), []);
  assert.equal(greet('bob'), 'hello bob');
});

test('a stored function expects no call', () => {
  const { t, end } = startTest();
  const holder = { send() {} };
  t.store(holder, 'send');
  holder.send();
  assert.deepEqual(end(), ["not ok: We don't call send"]);
});

test('store sets and removes environment variables', () => {
  const { t, end } = startTest();
  const { PATH } = process.env;
  t.store(process.env, 'TAPSTACK_STORED', 'one');
  t.store(process.env, 'TAPSTACK_STORED', 2);
  t.store(process.env, 'PATH', undefined);
  assert.deepEqual([process.env.TAPSTACK_STORED, 'PATH' in process.env], ['2', false]);
  end();
  assert.deepEqual(['TAPSTACK_STORED' in process.env, process.env.PATH], [false, PATH]);
});

test('store handles setters, read-only properties and lazy globals', () => {
  const { t, end } = startTest();
  const url = new URL('https://example.com/a');
  const places = [
    [url, 'pathname', '/b'],
    [process, 'platform', 'aix'],
    [globalThis, 'crypto', 1],
    [globalThis, 'performance', 2],
    [[1], 'length', 3],
  ] as const;
  const look = () =>
    places.map(([holder, key]) => [holder[key], Object.getOwnPropertyDescriptor(holder, key)]);
  const before = look();
  for (const [holder, key, value] of places) t.store(holder, key, value);
  const during = [...places.map(([holder, key]) => holder[key]), url.href];
  end();
  assert.deepEqual(during, ['/b', 'aix', 1, 2, 3, 'https://example.com/b']);
  assert.deepEqual(look(), before);
});

test('a store and a patch of one property are undone whichever came first', () => {
  const { t, end } = startTest();
  const holder = { send: () => 'real' };
  const patched = t.patch(holder);
  t.store(holder, 'send', () => 'stored');
  patched.$mock('send').callsThrough();
  assert.equal(holder.send(), 'stored');
  end();
  assert.equal(holder.send(), 'real');
});

test('a setter that refuses a stored value leaves nothing behind', () => {
  const { t, end } = startTest();
  const holder = {
    get size() {
      return 1;
    },
    set size(_size) {
      throw new RangeError('fixed');
    },
  };
  const before = Object.getOwnPropertyDescriptors(holder);
  t.patch(holder).$mock('size').always();
  assert.throws(() => t.store(holder, 'size', 2), RangeError);
  end();
  assert.deepEqual(Object.getOwnPropertyDescriptors(holder), before);
});

test('what cannot be stored or put back is an error', () => {
  const { t, end } = startTest();
  refuses(() => t.store(undefined, 'a'), 'MOCK_INVALID_ARGUMENT', /an object/);
  refuses(() => t.store({}), 'MOCK_INVALID_ARGUMENT', /name/);
  refuses(() => t.store(Object.freeze({ a: 1 }), 'a', 2), 'MOCK_UNPATCHABLE', /frozen/);
  const holder = { a: 1 };
  t.store(holder, 'a', 2);
  Object.freeze(holder);
  refuses(end, 'MOCK_UNPATCHABLE', /Can't put a of the object back/);
});

test('a concurrent test may change only what no other running test can see', () => {
  const [first, second] = ['first', 'second'].map((name) => startTest({ name, concurrent: true }));
  const refused = (message) => ({ code: 'MOCK_CONCURRENT', message });
  for (const common of [globalThis, process.env, console, Math, Date, Map.prototype]) {
    assert.throws(() => first.t.store(common, 'a', 1), refused(/all running tests share it/));
  }
  const db = { query: () => 'real' };
  first.t.patch(db).$mock('query').always();
  assert.throws(() => second.t.patch(db), refused(/the test "first" is changing it too/));
  assert.throws(() => second.t.patch({ db }).$mock('db.query'), refused(/"first"/));
  first.end();
  second.t.patch(db).$mock('query').returns('fake');
  assert.equal(db.query(), 'fake');
  second.end();
});

test.run();
