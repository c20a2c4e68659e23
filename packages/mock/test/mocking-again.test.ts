import assert from 'node:assert/strict';
import { test } from 'uvu';
import { inOrder, mock, patch, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { Report, refuses } from './support/report.js';
import { startTest } from './support/scope.js';

test('$mock replaces a method again once the code has overwritten it', () => {
  const sink = new Report();
  for (const dispatcher of [mock(Dispatcher, { sink }), patch(new Dispatcher(), { sink })]) {
    dispatcher.$mock('post');
    const wrapped = dispatcher.post.bind(dispatcher);
    dispatcher.post = () => 'overwritten';
    dispatcher.$mock('post').callsThrough().twice();
    assert.deepEqual([dispatcher.post('A'), wrapped('B')], ['post for A', 'post for B']);
    dispatcher.$assert();
    assert.deepEqual(sink.take(), ['We call post twice']);
    dispatcher.$restore();
    assert.equal(dispatcher.post, Dispatcher.prototype.post);
  }
});

test('a path that now leads to another object calls through to the method of that one', () => {
  using holder = patch({ it: { name: () => 'first' } });
  holder.$mock('it.name');
  holder.it = { name: () => 'second' };
  holder.$mock('it.name').callsThrough();
  assert.equal(holder.it.name(), 'second');
});

const routes = {
  'a stub and a path': (t) => {
    const journal = t.stub();
    const holder = t.patch({ journal });
    return [journal, () => journal.$mock('write'), () => holder.$mock('journal.write')];
  },
  'two paths': (t) => {
    const journal = { write() {} };
    const holder = t.patch({ journal, again: journal });
    return [journal, () => holder.$mock('again.write'), () => holder.$mock('journal.write')];
  },
  'a store and a patch': (t) => {
    const journal = t.patch({ write() {} });
    return [journal, () => t.store(journal, 'write').$mock(), () => journal.$mock('write')];
  },
};

for (const [name, make] of Object.entries(routes)) {
  test(`through ${name}, the newest answers and every expectation is judged`, () => {
    for (const flipped of [false, true]) {
      const { t, end } = startTest();
      const [journal, ...ways] = make(t);
      const [older, newer] = flipped ? ways.reverse() : ways;
      older().because('this is a dry run');
      newer().returns('newer');
      assert.equal(journal.write(), 'newer');
      const failed = end().filter((line) => line.startsWith('not ok'));
      assert.equal(failed.length, 1, String(failed));
      assert.match(failed[0], /because this is a dry run/);
    }
  });

  test(`through ${name}, a call that is passed down counts once`, () => {
    const { t, end } = startTest();
    const [journal, older, newer] = make(t);
    older().returns('older');
    newer().callsThrough();
    assert.equal(journal.write(), 'older');
    assert.deepEqual(
      end().map((line) => /^We call \S+ once$/.test(line)),
      [true, true],
    );
  });
}

test('after an assert, the route that is mocked again takes the calls alone', () => {
  const { t, report, end } = startTest();
  const [journal, direct, byPath] = routes['a stub and a path'](t);
  byPath();
  direct();
  t.assertMocks();
  report.take();
  byPath().returns('by path');
  assert.equal(journal.write(), 'by path');
  assert.deepEqual(end(), ['We call journal.write once']);
});

test("another test's mock is covered, not judged", () => {
  const [outer, inner] = [startTest(), startTest()];
  const dispatcher = new Dispatcher();
  outer.t.patch(dispatcher).$mock('post');
  inner.t.patch(dispatcher).$mock('post').returns('');
  dispatcher.post('A');
  assert.deepEqual([inner.end(), outer.end()], [['We call post once'], ["We don't call post"]]);
});

test('an inner using leaves the outer patch standing, and the outer one undoes all', () => {
  const dispatcher = new Dispatcher();
  {
    using outer = patch(dispatcher);
    outer.$mock('post').returns('mocked');
    {
      using inner = patch(dispatcher);
      inner.$mock('bookCourier');
    }
    assert.deepEqual(
      [dispatcher.post('A'), dispatcher.ship('A', true)],
      ['mocked', 'courier for A, same-day'],
    );
    outer.$assert();
    patch(dispatcher).$mock('ship');
  }
  assert.deepEqual(Reflect.ownKeys(dispatcher), []);
});

test('what an inner using has asserted is forgotten, and what it has not is still judged', () => {
  const sink = new Report();
  using outer = patch(new Dispatcher(), { sink });
  {
    using inner = patch(outer, { sink });
    inner.$mock('post').returns('');
    inner.post('A');
    inner.$assert();
    inner.$mock('ship').returns('');
  }
  outer.$assert();
  assert.deepEqual(sink.take(), ['We call post once', 'not ok: We call ship once']);
});

test('a method that was un-mocked starts afresh, and what was expected before is judged once', () => {
  const { t, report } = startTest();
  const [patched, made, stored] = [t.patch({ warn() {} }), t.mock(Dispatcher), t.store({ log() {} }, 'log')];
  const rounds = [
    [() => t.patch(patched).$mock('warn'), () => patched.warn(), () => patched[Symbol.dispose]()],
    [() => made.$mock('post'), () => made.post(), () => made.$restore()],
    [() => stored.$mock(), () => stored(), () => stored.$restore()],
  ];
  stored.$reset();
  for (const [mockIt, call, unmock] of rounds) {
    const kept = mockIt().returns('never asked for');
    unmock();
    refuses(() => kept.next(), 'MOCK_MISLEADING_CHAIN', /un-mocked/);
    mockIt();
    call();
    unmock();
    t.assertMocks();
    t.assertMocks();
    assert.match(report.take().join('\n'), /^not ok: We call \w+ once\nnot ok: We don't call \w+$/);
  }
});

test("a mock's own method and a path to it may be undone in either order", () => {
  for (const ownFirst of [true, false]) {
    for (const undone of ['own', 'path']) {
      const dispatcher = mock(Dispatcher);
      const doubles = { own: dispatcher, path: patch({ dispatcher }) };
      const names = { own: 'post', path: 'dispatcher.post' };
      for (const route of ownFirst ? ['own', 'path'] : ['path', 'own'])
        doubles[route].$mock(names[route]).returns(route).always();
      const other = undone === 'own' ? 'path' : 'own';
      doubles[undone].$reset();
      assert.equal(dispatcher.post('A'), other);
      doubles[other].$reset();
      assert.equal(Object.hasOwn(dispatcher, 'post'), false);
    }
  }
});

test("at a test's end, a path into one of its mocks stays mocked, and one into another test's does not", () => {
  const [outer, { t, report, end }] = [startTest(), startTest()];
  const members = { own: t.mock(Dispatcher), other: outer.t.stub() };
  const holder = t.stub('holder', { with: members });
  holder.$mock('own.post');
  holder.$mock('other.post');
  end();
  assert.deepEqual([members.own.post('A'), 'post' in members.other], [undefined, false]);
  assert.deepEqual(report.take(), ["not ok: We don't call own.post after the test has ended"]);
});

test('expectations that stand by two routes are replayed together, until one is mocked again', () => {
  const { t, report } = startTest();
  const [journal, direct, byPath] = routes['a stub and a path'](t);
  const round = () => {
    journal.write();
    t.assertMocks();
    return report.take();
  };
  direct().returns(1);
  byPath().returns(2);
  const both = ['We call write once', 'We call journal.write once'];
  assert.deepEqual([round(), round()], [both, both]);
  byPath().returns(3);
  assert.deepEqual(round(), ['We call journal.write once']);
});

test('an earlier always() cannot silently cancel a prohibition or a count', () => {
  const log = stub();
  log.$mock('warn').always().because('warnings are noise');
  for (const step of [
    (chain) => chain.because('a good order warns nobody'),
    (chain) => chain.expect('x').times(1),
  ])
    refuses(() => step(log.$mock('warn')), 'MOCK_MISLEADING_CHAIN', /earlier always\(\).*\.reset\(\)/);
  log.$mock('warn').reset().because('a good order warns nobody');
  log.warn();
  assert.throws(() => log.$assert(), /We don't call warn because a good order/);
});

test('construct runs the real constructor of a class that is itself mocked', () => {
  using module = patch({
    Outbox: class {
      size = 3;
    },
  });
  module.$mock('Outbox');
  assert.equal(mock(module.Outbox, { construct: [] }).size, 3);
  module.$assert();
});

test('a chain that $reset has cut off is refused, until $mock comes again', () => {
  const { t } = startTest();
  const dispatcher = t.mock(Dispatcher);
  const stored = t.store({ post() {} }, 'post');
  for (const [double, kept] of [
    [dispatcher, dispatcher.$mock('post')],
    [stored, stored.$mock()],
  ]) {
    double.$reset();
    for (const use of [() => kept.expect('A'), () => inOrder(stub().$mock('open'), kept)])
      refuses(use, 'MOCK_MISLEADING_CHAIN', /post has been un-mocked/);
  }
  stored.$mock().returns('again');
  assert.equal(stored(), 'again');
});

test('a mocked method is not silently taken for its own getter', () => {
  using holder = patch({ callback() {} });
  holder.$mock('callback');
  refuses(() => holder.$mock('callback', { getter: true }), 'MOCK_NOT_A_METHOD', /\$reset\(\) first/);
});

test.run();
