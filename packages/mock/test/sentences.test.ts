import assert from 'node:assert/strict';
import { test } from 'uvu';
import { inOrder, match, mock, mockFn, patch, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { Report, refuses, thisLine } from './support/report.js';

function setUp() {
  const sink = new Report();
  return { sink, dispatcher: mock(Dispatcher, { sink }) };
}

test('the dispatcher reads as a specification', () => {
  const { sink, dispatcher } = setUp();
  dispatcher
    .$mock('bookCourier')
    .expect('A-1', 'same-day')
    .returns('C-77')
    .because('express orders go by courier');
  dispatcher.$mock('post').because('an earlier reason').because('the post is too slow');
  assert.equal(dispatcher.ship('A-1', true), 'C-77');
  dispatcher.$assert();
  assert.deepEqual(sink.take(), [
    'We call bookCourier once because express orders go by courier',
    'order for call 1 to bookCourier is correct',
    'speed for call 1 to bookCourier is correct',
    "We don't call post because the post is too slow",
  ]);
});

test('each count has its words', () => {
  const { sink, dispatcher } = setUp();
  for (const step of [
    (m) => m.twice(),
    (m) => m.times(3),
    (m) => m.atLeast(1),
    (m) => m.callCount(0),
    (m) => m.given('A').returns(''),
  ]) {
    step(dispatcher.$mock('post'));
    dispatcher.$assert();
  }
  assert.deepEqual(sink.take(), [
    'not ok: We call post twice',
    'not ok: We call post 3 times',
    'not ok: We call post at least once',
    "We don't call post",
  ]);
});

test('given reports only once it is called or has a reason, so that an idle look-up is no check', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  fn.$mock().given(1).returns(2);
  fn.$assert();
  assert.deepEqual(sink.take(), []);
  fn(1);
  fn.$assert();
  assert.deepEqual(sink.take(), ["We don't call f with other arguments"]);
  fn.$mock().given(1).returns(2).because('only 1 is known');
  fn.$assert();
  assert.deepEqual(sink.take(), ["We don't call f with other arguments because only 1 is known"]);
});

test('a wrong argument shows both values, the expectation and the call', () => {
  const { sink, dispatcher } = setUp();
  const [, line] = [dispatcher.$mock('post').expect('A-2'), thisLine()];
  dispatcher.ship('A-1', false);
  dispatcher.$assert();
  const { message, found, wanted, place, hint } = sink.takeFailure();
  assert.deepEqual([message, found, wanted], ['order for call 1 to post is correct', '"A-1"', '"A-2"']);
  assert.match(place, new RegExp(`sentences.test.ts:${line}:\\d+$`));
  assert.match(hint, /The call was made at \S*dispatcher.ts:3:\d+\./);
});

test('each chain on a kept method has its own line', () => {
  const { sink, dispatcher } = setUp();
  const post = dispatcher.$mock('post');
  post.expect('A');
  const [, line] = [post.expect('B'), thisLine()];
  dispatcher.post('A');
  dispatcher.post('C');
  dispatcher.$assert();
  assert.match(sink.takeFailure().place, new RegExp(`:${line}:\\d+$`));
});

test('an argument too many fails, and a trailing undefined equals an omitted one', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  fn.$mock().expect(1).expect(1, undefined).expect().expect(1, 2);
  fn(1, undefined);
  fn(1);
  fn(undefined, 5);
  fn(1);
  fn.$assert();
  assert.deepEqual(sink.take().slice(1), [
    'parameter 1 for call 1 to f is correct',
    'parameter 1 for call 2 to f is correct',
    'parameter 2 for call 2 to f is correct',
    'parameter 1 for call 3 to f is correct',
    'not ok: parameter 2 for call 3 to f is correct',
    'parameter 1 for call 4 to f is correct',
    'not ok: parameter 2 for call 4 to f is correct',
  ]);
});

test('a retry test fails if the code never retries, and lists the missing call', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post').expect('A').throws(new Error('busy')).expect('A').returns('P');
  assert.throws(() => dispatcher.ship('A', false), /busy/);
  dispatcher.$assert();
  const { message, found, wanted, diff } = sink.takeFailure();
  assert.deepEqual(
    [message, found, wanted, diff],
    ['We call post twice', '1 call', '2 calls', '  post("A")\n- post("A")'],
  );
});

test('a call too many returns undefined and is listed with its line, so no catch can swallow it', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post').returns('P');
  dispatcher.ship('A', false);
  assert.equal(dispatcher.ship('B', false), undefined);
  dispatcher.$assert();
  assert.match(sink.takeFailure().diff, /^ {2}post\("A"\)\n\+ post\("B"\) at \S*dispatcher.ts:3:\d+$/);
});

test('a call that came before its expectation still fails', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post');
  dispatcher.post('A');
  dispatcher.$mock('post').returns('P');
  dispatcher.$assert();
  assert.match(sink.takeFailure().hint, /came before/);
});

test('a failure over thousands of calls fits a screen', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post').callCount(1000);
  for (let index = 0; index < 5000; index++) dispatcher.post('x'.repeat(index));
  dispatcher.$assert();
  const { diff, found } = sink.takeFailure();
  assert.equal(found, '5000 calls');
  assert.ok(diff.split('\n').length < 30 && diff.length < 4000, diff);
});

test('always reports nothing, or one check over all its calls', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('bookCourier').returns('C').always();
  dispatcher.$mock('post').expect(match.text(/^A/)).always().because('only A orders go by post');
  const sentence = 'arguments for every call to post are correct because only A orders go by post';
  for (const [orders, verdict] of [
    [['A1', 'A2'], sentence],
    [[], `not ok: ${sentence}`],
  ] as const) {
    for (const order of orders) dispatcher.post(order);
    dispatcher.$assert();
    assert.deepEqual(sink.take(), [verdict]);
  }
  dispatcher.post('B');
  for (let index = 0; index < 3000; index++) dispatcher.post('A');
  dispatcher.$assert();
  assert.match(sink.takeFailure().hint, /1 of 3001 calls. This is order for call 1,/);
});

test('with no sink, one AssertionError lists every failed sentence', () => {
  const dispatcher = mock(Dispatcher);
  dispatcher.$mock('bookCourier').expect('A-2', 'same-day');
  dispatcher.$mock('post').returns('P').because('a copy goes by post');
  dispatcher.ship('A-1', true);
  assert.throws(
    () => dispatcher.$assert(),
    (error: Error) => {
      assert.equal(error.name, 'AssertionError');
      assert.match(
        error.message,
        /order for call 1 to bookCourier[\s\S]*We call post once because a copy goes by post/,
      );
      assert.doesNotMatch(error.message, /speed for/);
      return true;
    },
  );
});

test('expectations stand for another round, until the next $mock starts afresh', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post').expect('A').returns('P').because('old');
  for (const order of ['A', 'B']) {
    assert.equal(dispatcher.post(order), 'P');
    dispatcher.$assert();
  }
  dispatcher.$mock('post');
  dispatcher.$assert();
  assert.deepEqual(sink.take(), [
    'We call post once because old',
    'order for call 1 to post is correct',
    'We call post once because old',
    'not ok: order for call 1 to post is correct',
    "We don't call post",
  ]);
});

test('no way of starting again hides a call that had failed', () => {
  for (const again of [(d) => d.$reset(), (d) => d.$mock('post').reset(), (d) => d.$mock('post')]) {
    const { sink, dispatcher } = setUp();
    dispatcher.$mock('post').expect('A');
    dispatcher.$assert();
    sink.take();
    dispatcher.post('B');
    dispatcher.post('C');
    again(dispatcher);
    dispatcher.$assert();
    assert.deepEqual(sink.take().slice(0, 2), [
      'not ok: We call post once',
      'not ok: order for call 1 to post is correct',
    ]);
  }
});

test('$reset brings the real methods back, and reset keeps one mocked', () => {
  const { sink, dispatcher } = setUp();
  dispatcher.$mock('post').expect('A').returns('P');
  dispatcher.$reset();
  assert.equal(dispatcher.post, Dispatcher.prototype.post);
  dispatcher.$mock('bookCourier').returns('C').reset();
  assert.equal(dispatcher.ship('A', true), undefined);
  dispatcher.$assert();
  assert.deepEqual(sink.take(), ["not ok: We don't call bookCourier"]);
});

test('inOrder adds one check in each round, whichever mock is asserted first', () => {
  const sink = new Report();
  const [a, b] = [stub('a', { sink }), stub('b', { sink })];
  inOrder(a.$mock('open').always(), b.$mock('write').always());
  a.open();
  b.write();
  a.open();
  a.$assert();
  b.$assert();
  assert.deepEqual(sink.take(), ['We call open, then write']);
  b.write();
  a.open();
  b.$assert();
  a.$assert();
  assert.equal(sink.takeFailure().found, 'write, then open');
  a.open();
  a.$assert();
  assert.equal(sink.takeFailure().found, 'open');
});

test('inOrder may come after the calls, and a reset does not hide a wrong order', () => {
  const sink = new Report();
  const file = stub('file', { sink });
  file.$mock('open').always();
  file.$mock('write').always();
  file.write();
  file.open();
  inOrder(file.$mock('open'), file.$mock('write'));
  file.$reset();
  file.$assert();
  assert.deepEqual(sink.take(), ['not ok: We call open, then write']);
  refuses(() => inOrder(file.$mock('open'), file.$mock('open')), 'MOCK_INVALID_ARGUMENT', /only once/);
  refuses(() => inOrder(file.$mock('open'), file), 'MOCK_INVALID_ARGUMENT', /Write inOrder/);
});

test('parameter names come from the source', () => {
  const sources = {
    '({ m(a = f(1, 2), /* x, */ b = ")", // y,\n c = `,${[1, `)`]}`, d = /[,)]/) {} }).m': 'a b c d',
    '({ m({ a, b }, [c], d, ...rest) {} }).m': 'parameter_1 parameter_2 d rest[0]',
    '({ async *[String("m")](größe, b = 4 / 2, c = 6 / 3,) {} }).m': 'größe b c parameter_4',
    'async one => one(two)': 'one parameter_2 parameter_3 parameter_4',
    '(...all) => {}': 'all[0] all[1] all[2] all[3]',
    '(class extends (class { m(x) {} constructor(a, b = () => {}, c, d) {} }) {})': 'a b c d',
    'Math.max': 'parameter_1 parameter_2 parameter_3 parameter_4',
  };
  for (const [source, names] of Object.entries(sources)) {
    const sink = new Report();
    const holder = patch({ m: new Function(`return ${source}`)() }, { sink });
    holder.$mock('m').expect(1, 2, 3, 4);
    holder.m(1, 2, 3, 4);
    holder.$assert();
    const found = sink
      .take()
      .slice(1)
      .map((line) => line.split(' for ')[0].replace(' ', '_'));
    assert.equal(found.join(' '), names);
  }
});

test('parameters can be named where there is no source', () => {
  const sink = new Report();
  const send = mockFn('send', { sink });
  send.$mock({ parameters: ['to'] }).expect('ada');
  send('ada');
  send.$assert();
  assert.deepEqual(sink.take(), ['We call send once', 'to for call 1 to send is correct']);
});

test.run();
