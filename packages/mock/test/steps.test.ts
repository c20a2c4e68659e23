import assert from 'node:assert/strict';
import { test } from 'uvu';
import { match, mock, mockFn, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { Report, refuses } from './support/report.js';

const fieldref = (value) =>
  Object.defineProperty({ value }, Symbol.for('tapstack.fieldref'), { value: true });

test('each kind of answer', async () => {
  const dispatcher = mock(Dispatcher);
  const busy = new Error('busy');
  const post = dispatcher.$mock('post');
  post.returnsThis().next().resolves(7).next().rejects(busy).next().throws(busy).next().callsThrough();
  post.next().runs(function (order) {
    return [this, order];
  });
  assert.equal(dispatcher.post('A'), dispatcher);
  assert.equal(await dispatcher.post('A').then((n) => n), 7);
  await assert.rejects(dispatcher.post('A'), busy);
  assert.throws(() => dispatcher.post('A'), busy);
  assert.equal(dispatcher.post('B'), 'post for B');
  assert.deepEqual(dispatcher.post('C'), [dispatcher, 'C']);
  assert.deepEqual(post.calls.slice(3, 5), [
    { args: ['A'], thrown: busy },
    { args: ['B'], returned: 'post for B' },
  ]);
  dispatcher.$assert();
  assert.deepEqual(post.calls, []);
});

test('an answer may call its own mock again', () => {
  const fn = mockFn();
  fn.$mock()
    .expect(1)
    .runs(() => `outer ${fn(2)}`)
    .expect(2)
    .returns('inner');
  assert.equal(fn(1), 'outer inner');
  fn.$assert();
});

test('sets refills an argument in place after it is judged', () => {
  const cases = [
    [() => [1, 2, 3], [9]],
    [() => ({ old: 1 }), { fresh: 2 }],
    [() => new Map([[1, 2]]), new Map([[3, 4]])],
    [() => new Set([1]), new Set([2])],
    [() => Buffer.from('ab'), Buffer.from('cd')],
  ] as const;
  for (const [make, content] of cases) {
    const fn = mockFn();
    fn.$mock().expect('x', make()).parameter(2).sets(content).returns(true);
    const argument = make();
    assert.equal(fn('x', argument), true);
    assert.deepEqual(argument, content);
    fn.$assert();
  }
});

test('a field reference is compared by its value, and set', () => {
  const fn = mockFn();
  const total = fieldref(1);
  fn.$mock().expect(1).parameter(1).sets(2).expect(fieldref(2)).expect(total);
  fn(total);
  fn(total);
  assert.equal(total.value, 2);
  fn(total);
  assert.throws(
    () => fn.$assert(),
    (error: Error) => /call 3/.test(error.message) && !/call [12]/.test(error.message),
  );
});

test('what sets cannot change throws, and fails the assert even if that is caught', () => {
  for (const [argument, advice] of [
    [5, /fieldref/],
    [Object.freeze([1]), /can be changed/],
    [new Map(), /same kind: Map/],
  ] as const) {
    const sink = new Report();
    const fn = mockFn('load', { sink });
    fn.$mock().parameter(1).sets([1]);
    refuses(() => fn(argument), 'MOCK_CANNOT_SET', advice);
    fn.$assert();
    assert.equal(sink.takeFailure().message, 'We can set parameter 1 of load');
  }
});

test('given answers ahead of the slots: exact arguments first, then the newest', () => {
  const fn = mockFn();
  fn.$mock().given(1).returns('old').given(match.any(Number)).returns('any').expect('x').returns('slot');
  fn.$mock()
    .given(1)
    .returns('new')
    .given(match.that((n) => n.toFixed() === '3', 'three'))
    .returns('three');
  assert.deepEqual(
    [1, 2, 'x', 3, 1].map((value) => fn(value)),
    ['new', 'any', 'slot', 'three', 'new'],
  );
  fn.$assert();
});

test('only the last thousand calls are kept under always and given', () => {
  for (const chain of [(m) => m.returns(0).always(), (m) => m.given(match.any()).returns(0)]) {
    const fn = mockFn();
    chain(fn.$mock());
    for (let index = 1; index <= 4321; index++) fn(index);
    const { calls } = fn.$mock();
    assert.deepEqual([calls.length, calls[0].args, calls[999].args], [1000, [3322], [4321]]);
  }
});

test('under anyOrder, a wrong call is judged against the likeliest slot and fails alone', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  fn.$mock().expect('a', 1).expect('b', 2).anyOrder();
  fn('b', 3);
  fn('a', 1);
  fn.$assert();
  const { message, wanted } = sink.takeFailure();
  assert.deepEqual([message, wanted], ['parameter 2 for call 1 to f is correct', '2']);
  fn('b', 2);
  fn.$assert();
  assert.equal(sink.takeFailure().diff, '  f("b", 2)\n- f("a", 1)');
});

test('changing an argument after the call changes neither verdict nor message', () => {
  const outcome = (spoil: boolean) => {
    const sink = new Report();
    const fn = mockFn('f', { sink });
    fn.$mock()
      .expect({ items: [1] })
      .expect({ items: [1, 2] })
      .next();
    const basket = { items: [1] };
    for (let index = 0; index < 4; index++) fn(basket);
    if (spoil) basket.items.push(2);
    assert.equal(fn.$mock().calls[0].args[0], basket);
    fn.$assert();
    return sink.checks;
  };
  const [spoiled, untouched] = [true, false].map(outcome);
  assert.deepEqual(spoiled, untouched);
  assert.deepEqual(
    spoiled.map(({ ok }) => ok),
    [false, true, false],
  );
});

test('code that spoils plain data is not compared with its own damage', () => {
  const spoilers = [
    [{ total: 1 }, (it) => it.total++],
    [{ a: [{ b: 1 }] }, (it) => it.a[0].b++],
    [new Map([[1, { n: 1 }]]), (it) => it.get(1).n++],
    [new Set([1]), (it) => it.add(2)],
    [new Date(0), (it) => it.setTime(1)],
    [Buffer.from('a'), (it) => it.fill(0)],
    [Object.assign(Object.create(null), { n: 1 }), (it) => it.n++],
    [JSON.parse('{"__proto__":{"n":1}}'), (it) => Object.values(it)[0].n++],
    [{ [Symbol.for('k')]: [1] }, (it) => it[Symbol.for('k')].pop()],
  ] as const;
  for (const [value, spoil] of spoilers) {
    const fn = mockFn();
    fn.$mock().expect(value);
    fn(value);
    fn.$assert();
    spoil(value);
    fn(value);
    assert.throws(() => fn.$assert(), /parameter 1 for call 1/);
  }
});

test('cycles and very deep lists are copied; instances, mocks and matchers are kept', () => {
  const ring: Record<string, unknown> = {};
  ring.self = ring;
  let deep: unknown[] = [];
  for (let depth = 0; depth < 20_000; depth++) deep = [deep];
  const [instance, one, other] = [new Dispatcher(), stub(), stub()];
  const fn = mockFn();
  fn.$mock().expect(ring, deep, { instance, one, id: match.any(Number) });
  Object.assign(instance, { changed: true });
  fn(ring, deep, { instance, one, id: 1 });
  fn.$assert();
  fn(ring, deep, { instance, one: other, id: 1 });
  assert.throws(() => fn.$assert(), /parameter 3/);
  one.$assert();
});

test('a predicate that throws fails its check and leaves the code alone', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  fn.$mock()
    .expect(match.that((user) => user.name.length > 0, 'named'))
    .returns(1);
  assert.equal(fn({}), 1);
  fn.$assert();
  assert.match(sink.takeFailure().hint, /TypeError/);
});

const MISLEADING = [
  [(m) => m.returns(1).returns(2), /two answers.*\.returns\(…\)\.next\(\)\.returns\(…\)/],
  [(m) => m.rejects(1).twice().resolves(2), /\.rejects\(…\)\.next\(\)\.resolves\(…\)/],
  [(m) => m.returns(1).next().call(1).returns(2), /two answers/],
  [(m) => m.given(1).returns(1).returns(2), /one given\(\) two answers/],
  [(m) => [m.expect(1), m.returns(2).expect(2)], /answer behind.*\.expect\(…\)\.returns\(…\)/],
  [(m) => [m.expect(1), m.parameter(1).sets([]).expect(2)], /answer behind/],
  [(m) => m.times(3).callCount(2), /callCount\(3\)/],
  [(m) => m.callCount(1).expect(1).expect(2), /callCount\(2\)/],
  [(m) => m.callCount(2).atLeast(1), /Keep one/],
  [(m) => m.twice().times(3), /one times\(n\)/],
  [(m) => m.expect(1).expect(2).call(1).twice(), /overwrite call 2/],
  [(m) => m.returns(1).copy(2), /only 1 is.*\.next\(\)\.copy\(1\)/],
  [(m) => [m.returns(1), m.copy(1)], /onto itself/],
  [(m) => m.returns(1).next().returns(2).copy(1), /overwrite/],
  [(m) => m.returns(1).always().next(), /always\(\) last/],
  [(m) => m.twice().call(1).always(), /never be reached/],
  [(m) => m.given(1).expect(1), /not by its answer/],
  [(m) => m.given(1).returns(1).twice(), /can't apply to given/],
  [(m) => m.callsThrough(), /no real f.*runs/],
  [(m, fn) => [m.returns(1), fn(), m.expect(1)], /made already/],
  [(m, fn) => [m.twice(), fn(), m.anyOrder()], /before the code runs/],
] as const;

test('a chain that cannot mean what it seems to say throws and shows the spelling', () => {
  for (const [chain, message] of MISLEADING) {
    const fn = mockFn('f');
    refuses(() => chain(fn.$mock(), fn), 'MOCK_MISLEADING_CHAIN', message);
  }
});

test('a wrong argument to a step says what to do', () => {
  const wrong = [
    [(m) => m.times(0), /expect no call/],
    [(m) => m.times(1.5), /whole number/],
    [(m) => m.call(0), /start at 1/],
    [(m) => m.copy(Number.NaN), /start at 1/],
    [(m) => m.parameter(0), /start at 1/],
    [(m) => m.callCount(-1), /always/],
    [(m) => m.atLeast(-1), /always/],
    [(m) => m.runs(5), /returns\(\)/],
    [(m) => m.because(), /text/],
    [() => mockFn().$mock('name'), /fn\.\$mock\(\)/],
    [() => mock({}), /patch\(\)/],
    [() => mock(() => {}), /mockFn\(\)/],
    [() => mock(Dispatcher, { whit: {} }), /Did you mean "with"/],
    [() => mock(Dispatcher, { construct: true }), /array/],
    [() => mock(Dispatcher, { sink: {} }), /check method/],
    [() => mock(Dispatcher).$mock(), /method's name/],
    [() => mock(Dispatcher).$mock('post', { seter: true }), /Did you mean "setter"/],
    [() => mock(Dispatcher).$assert.call(undefined), /without its mock/],
    [() => stub({ with: {} }), /Options come second/],
  ] as const;
  for (const [use, message] of wrong) refuses(() => use(mockFn().$mock()), 'MOCK_INVALID_ARGUMENT', message);
  refuses(() => mockFn().$mock().times(1e9), 'MOCK_LIMIT', /callCount\(1000000000\)/);
});

test('a slot chosen with call takes the last arguments, and atLeast(0) takes any number of calls', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  fn.$mock().call(1).expect(1).expect(2).atLeast(0);
  fn.$assert();
  assert.deepEqual(sink.take(), ['We call f at least 0 times']);
  fn(2);
  fn(1);
  fn.$assert();
  assert.equal(sink.takeFailure().message, 'parameter 1 for call 2 to f is correct');
});

test('a kept chain can change its answer once the method has been called', () => {
  const fn = mockFn('f');
  const chain = fn.$mock().returns(1).always();
  assert.equal(fn(), 1);
  chain.returns(2);
  assert.equal(fn(), 2);
});

test('after an assert, only $mock starts afresh: a kept chain edits the expectations that stand', () => {
  const sink = new Report();
  const fn = mockFn('f', { sink });
  const kept = fn.$mock();
  const chain = kept.expect('a').returns(1);
  fn('a');
  fn.$assert();
  for (const link of [chain, kept]) {
    link.returns(2);
    fn.$mock().because('it still stands');
    assert.equal(fn('wrong'), 2);
    fn.$assert();
    assert.equal(sink.takeFailure().wanted, '"a"');
  }
});

test.run();
