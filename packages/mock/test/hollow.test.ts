import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { equal } from '@tapstack/assert';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { expose, mock, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { Report, refuses } from './support/report.js';

/** The fields whose reads fail the assert. The source is given as text, so that no compiler rewrites it. */
function guarded(source: string, names = 'a b c d e f') {
  const sink = new Report();
  const instance = mock(new Function('EventEmitter', `return ${source}`)(EventEmitter), { sink });
  for (const name of names.split(' ')) Reflect.get(instance, name);
  instance.$assert();
  return sink
    .take()
    .map((line) => /read (\w+)/.exec(line)[1])
    .join(' ');
}

class Poller {
  attempts = 3;
  log: string[] = [];
  cache?: string;
  poll() {
    for (let attempt = 0; attempt < this.attempts; attempt++) this.ask();
  }
  record() {
    this.log.push('x');
  }
  ask() {}
}

test('a mock is an instance whose constructor and disposers do not run', async () => {
  const events: string[] = [];
  class Connection {
    constructor() {
      events.push('opened');
    }
    [Symbol.dispose]() {
      events.push('closed');
    }
    async [Symbol.asyncDispose]() {
      events.push('closed');
    }
  }
  {
    using one = mock(Connection);
    await using other = mock(Connection);
    assert.ok(one instanceof Connection && other.constructor === Connection);
    for (const key in one) events.push(key);
  }
  assert.deepEqual(events, []);
  const asked = mock(Connection);
  asked.$mock(Symbol.dispose).callsThrough();
  asked[Symbol.dispose]();
  assert.deepEqual(events, ['closed']);
});

test('a loop does not pass because its field was never initialised', () => {
  const sink = new Report();
  const poller = mock(Poller, { sink });
  poller.$mock('ask').always();
  poller.poll();
  poller.poll();
  poller.$assert();
  const { message, hint, place } = sink.takeFailure();
  assert.equal(message, "We don't read attempts, which the mock of Poller was not given");
  assert.match(hint, /with: \{ attempts: … \}.*construct/);
  assert.match(place, /hollow.test.ts:\d+/);
});

test('with, construct and an assignment each mend it', () => {
  const assigned = Object.assign(mock(Poller), { attempts: 3 });
  for (const poller of [mock(Poller, { with: { attempts: 3 } }), mock(Poller, { construct: [] }), assigned]) {
    poller.$mock('ask').times(3);
    poller.poll();
    assert.equal(poller.cache, undefined);
    poller.$assert();
  }
});

test('with no sink, a crash on a missing field explains itself', () => {
  refuses(() => mock(Poller).record(), 'MOCK_HOLLOW', /reading 'push'.*with: \{ log: … \}/);
});

test('the fields of every way to construct are known', () => {
  const cases = {
    'class { a = 1\n b\n static c = 1\n d = undefined; "e" = /}/; f() {} }': 'a e',
    'class extends (class { constructor() { this.a = 1 } }) { constructor(b) { super(); this.b ??= b; this["c"] = 1 } }':
      'a b c',
    'class { constructor() { this.init(); this.#more(); this.size = 1 } init() { this.a = 1; this.init } #more() { this.b = 1 } set size(n) { this.c = n } other() { this.d = 1 } }':
      'a b c',
    'class { constructor() { this.a = () => { this.b = 1 }; this.c = this.c.bind(this); /* this.d = 1 */ log(`this.e = ${this.f = 1}`) } c() {} }':
      'a f',
    'class { constructor() { __publicField(this, "a", 1); __publicField(this, "b"); _define_property(this, "c", void 0); __publicField(this, "d", () => { this.e = 1 }) } }':
      'a d',
    'class { constructor() { Object.defineProperty(this, "a", { value: 1 }); Object.defineProperty(this, "b", { enumerable: true, value: void 0 }) } }':
      'a',
    'function Old() { var _this = this; this.a = 1; _this.b = 2 }': 'a b',
    'class { constructor(options) { Object.assign(this, options) } a() {} }': 'b c d e f',
    'class { constructor(options) { for (const key in options) this[key] = options[key] } }': 'a b c d e f',
    'class { constructor() { configure(this) } run() { this.b ??= 1; return this.a + this.b } }': 'a',
    'class extends EventEmitter { run() { return this.a } }': '',
    'class extends (class { a() {} }) { a = () => {} }': 'a',
    'class { a = this.make(); b = [this.more()]; make() { this.c = 1 } more() { this.d = 1 } }': 'a b c d',
  };
  for (const [source, fields] of Object.entries(cases)) assert.equal(guarded(source), fields, source);
});

test('a field under a symbol is guarded too', () => {
  const kState = Symbol('state');
  class Machine {
    [kState] = 'idle';
  }
  const sink = new Report();
  const machine = mock(Machine, { sink });
  assert.deepEqual(
    [machine[kState], machine[Symbol.iterator], machine.other],
    [undefined, undefined, undefined],
  );
  machine.$assert();
  assert.equal(sink.takeFailure().message, "We don't read [state], which the mock of Machine was not given");
});

test('touching #private or built-in state fails the assert, however it is caught', async () => {
  class Base extends Map {
    #count = 0;
    #bump() {
      return this.#count++;
    }
    get count() {
      return this.#count;
    }
    plain() {
      return this.#bump();
    }
    async later() {
      await 0;
      return this.#count;
    }
    chained() {
      return Promise.resolve().then(() => this.#count);
    }
    swallowed() {
      try {
        return this.#count;
      } catch {
        return 0;
      }
    }
    *each() {
      yield this.#count;
    }
    branded() {
      return #count in this;
    }
    maybe(touch: boolean) {
      return touch ? this.#count : 'untouched';
    }
  }
  class Counter extends Base {
    inherited() {
      return super.plain();
    }
  }
  for (const name of [
    'count',
    'plain',
    'later',
    'chained',
    'swallowed',
    'each',
    'branded',
    'inherited',
    'get',
    'size',
  ]) {
    const sink = new Report();
    const counter = mock(Counter, { sink });
    assert.equal(counter.maybe(false), 'untouched');
    await (async () => (await counter[name]())?.next?.())().catch(() => {});
    counter.$assert();
    const { message, hint } = sink.takeFailure();
    assert.match(message, /^We don't touch .*mock of Counter/, name);
    assert.match(hint, /construct.*patch\(new Counter/);
  }
  const real = mock(Counter, { construct: [] });
  assert.deepEqual([real.plain(), real.count], [0, 1]);
  real.$assert();
  refuses(() => mock(Counter).plain(), 'MOCK_HOLLOW', /construct/);
  refuses(() => real.$mock('#bump'), 'MOCK_PRIVATE_METHOD', /can't be replaced.*expose/);
  refuses(() => mock(Counter, { with: { '#count': 1 } }), 'MOCK_PRIVATE_METHOD', /construct/);
});

test('a missing method names the class and the nearest name, or points to patch', () => {
  const sink = new Report();
  mock(Dispatcher, { sink }).$mock('psot').expect('A').callsThrough();
  const { message, hint } = sink.takeFailure();
  assert.equal(message, 'We can mock psot of Dispatcher');
  assert.match(hint, /Dispatcher has no method psot\. The nearest is post\./);
  class Button {
    click = () => {};
  }
  refuses(
    () => mock(Button).$mock('click'),
    'MOCK_NO_SUCH_MEMBER',
    /field that the constructor makes.*patch\(new Button/,
  );
  refuses(() => mock(Poller).$mock('log.push'), 'MOCK_NO_SUCH_MEMBER', /with: \{ log/);
});

test('mocks and stubs can be awaited, printed and compared', async () => {
  class Link extends Error {
    href = '';
    constructor(options) {
      super();
      Object.assign(this, options);
    }
  }
  for (const [make, printed] of [
    [() => stub('Mailer'), 'stub(Mailer)'],
    [() => mock(Link), 'mock(Link)'],
  ] as const) {
    const [one, other] = [make(), make()];
    assert.equal(await one, one);
    assert.equal(inspect({ one }), `{ one: ${printed} }`);
    assert.deepEqual([equal(one, one), equal(one, other)], [true, false]);
    one.$assert();
  }
  const mailer = stub('Mailer');
  assert.equal(JSON.stringify(mailer), '{}');
  mailer.$assert();
});

test('a member of a stub that was neither given nor mocked fails the assert', () => {
  const sink = new Report();
  const mailer = stub('Mailer', { sink, with: { host: 'mail', port: undefined } });
  mailer.$mock('send').returns(1);
  mailer.$mock('size', { getter: true }).returns(4);
  mailer.$mock('queue.urgent.add').returns(2);
  assert.deepEqual(
    [mailer.host, mailer.port, mailer.send(), mailer.size, mailer.queue.urgent.add()],
    ['mail', undefined, 1, 4, 2],
  );
  mailer.flush();
  mailer.queue.length;
  mailer.$assert();
  assert.deepEqual(sink.take(), [
    "not ok: We don't use flush, which stub(Mailer) was not given",
    'We call send once',
    'We call size once',
    'We call queue.urgent.add once',
    "not ok: We don't use length, which stub(queue) was not given",
  ]);
});

test("a stub's property can have both halves mocked, and a read of the missing half fails", () => {
  const sink = new Report();
  for (const halves of [
    ['getter', 'setter'],
    ['setter', 'getter'],
  ]) {
    const light = stub('Light', { sink });
    for (const half of halves) light.$mock('level', { [half]: true }).returns(1);
    light.level++;
    light.$assert();
    assert.deepEqual(sink.take().sort(), ['We call level once', 'We call the setter of level once']);
  }
  const light = stub('Light', { sink, with: { name: 'hall' } });
  light.$mock('level', { setter: true });
  light.level;
  light.$assert();
  assert.equal(sink.takeFailure().message, "We don't use level, which stub(Light) was not given");
  refuses(() => light.$mock('name'), 'MOCK_NOT_A_METHOD', /^name of stub\(Light\)/);
});

test('expose reaches private methods and fields of both kinds', () => {
  const callback = () => {};
  class Tree {
    private depth = 2;
    private onGrow = callback;
    #leaves = 5;
    static #made = 7;
    get #twice() {
      return this.#leaves * 2;
    }
    #isTree(least: number) {
      return this.#twice > least + Tree.#made;
    }
    protected measure() {
      return [this.depth, this.onGrow, this.#isTree(0)][0];
    }
  }
  const tree = new Tree();
  assert.deepEqual(
    ['depth', 'onGrow', '#leaves', '#twice'].map((name) => expose(tree, name)),
    [2, callback, 5, 10],
  );
  assert.deepEqual(
    [expose(tree, 'measure')(), expose(tree, '#isTree')(2), expose(Tree, '#made')],
    [2, true, 7],
  );
  refuses(() => expose(tree, 'isTree'), 'MOCK_NO_SUCH_MEMBER', /nearest is #isTree/);
  refuses(() => expose(mock(Tree), '#leaves'), 'MOCK_NO_SUCH_MEMBER', /construct/);
});

test('a #private member under a catch or in a generator counts only if it is really touched', async () => {
  class Meter {
    #count = 0;
    read(touch: boolean) {
      try {
        return touch ? this.#count : JSON.parse('{').x;
      } catch {
        return 0;
      }
    }
    async later(touch: boolean) {
      await new Promise(setImmediate);
      try {
        if (touch) this.#bump();
      } catch {}
    }
    chained(touch: boolean) {
      return Promise.resolve()
        .then(() => touch && this.#count)
        .catch(() => {});
    }
    *each(touch: boolean) {
      try {
        yield touch && this.#count;
      } catch {}
    }
    #bump() {
      this.#count++;
    }
  }
  for (const name of ['read', 'later', 'chained', 'each']) {
    const sink = new Report();
    const meter = mock(Meter, { sink });
    for (const touch of [false, true, false]) {
      (await meter[name](touch))?.next?.();
      meter.$assert();
      if (touch) assert.match(sink.takeFailure().message, /^We don't touch .*mock of Meter/, name);
      else assert.deepEqual(sink.take(), [], name);
    }
  }
});

test('a #private member in a callback counts, though whoever runs the callback catches', async () => {
  class Mailer {
    #sent = 0;
    sendAll(names) {
      return Promise.allSettled(names.map(async () => this.#sent++));
    }
  }
  const sink = new Report();
  const mailer = mock(Mailer, { sink });
  await mailer.sendAll([]);
  mailer.$assert();
  assert.deepEqual(sink.take(), []);
  await mailer.sendAll(['Ada']);
  mailer.$assert();
  assert.match(sink.takeFailure().message, /We don't touch .*, which the mock of Mailer doesn't have/);
});

test('spreading or serialising a mock fails for each field that it lacks', () => {
  class Order {
    total = 0;
    currency = 'GBP';
    toJSON() {
      return { ...this };
    }
  }
  class Row {
    constructor(fields) {
      Object.assign(this, fields);
    }
    copy() {
      return { ...this };
    }
  }
  for (const use of [JSON.stringify, structuredClone, Object.entries, (order) => order.toJSON()]) {
    const order = mock(Order, { with: { total: 1 } });
    use(order);
    assert.throws(() => order.$assert(), /We don't read currency, which the mock of Order was not given/);
    order.currency = 'EUR';
    assert.equal(JSON.stringify(order), '{"total":1,"currency":"EUR"}');
    order.$assert();
  }
  const [bare, given] = [mock(Row), mock(Row, { with: { id: 1 } })];
  assert.deepEqual([bare.copy(), given.copy()], [{}, { id: 1 }]);
  assert.throws(() => bare.$assert(), /We don't list the fields of the mock of Row/);
  given.$assert();
});

test('{ with } refuses a misspelt field, and takes one that is only a type', () => {
  class Client {
    attempts = 3;
    declare baseUrl: string;
    get() {
      return this.baseUrl;
    }
  }
  const refusal = (meant) => ({ code: 'MOCK_NO_SUCH_MEMBER', message: new RegExp(`Did you mean ${meant}`) });
  assert.throws(() => mock(Client, { with: { atempts: 1 } }), refusal('attempts'));
  assert.throws(() => mock(Client, { construct: [], with: { attemtps: 1 } }), refusal('attempts'));
  assert.throws(() => mock(Client, { with: { baseURL: '/' } }), refusal('baseUrl'));
  assert.equal(mock(Client, { with: { baseUrl: '/', label: 'a' } }).label, 'a');
});

test('a package may look whether a stub has a member, but not call one', () => {
  const source = `exports.start = (it) => typeof it.onModuleInit === 'function' && it.onModuleInit();
    exports.stop = (it) => it.onClose?.();
    exports.log = (it) => { try { it.info('a'); } catch {} };`;
  const folder = scratch({ 'node_modules/framework/index.js': source });
  const framework = createRequire(`${folder}/`)('framework');
  class Open {
    constructor(options) {
      Object.assign(this, options);
    }
  }
  for (const provider of [stub('Logger'), mock(Open)]) {
    assert.deepEqual([framework.start(provider), framework.stop(provider)], [false, undefined]);
    provider.$assert();
    framework.log(provider);
    assert.throws(() => provider.$assert(), /We don't (use|read) info/);
  }
});

test('an async method with no answer gives a promise', async () => {
  const __awaiter = (...args) => args;
  class Mailer {
    async send() {}
    compiled() {
      return __awaiter(this);
    }
    count() {}
  }
  const mailer = mock(Mailer);
  for (const name of ['send', 'compiled', 'count']) mailer.$mock(name).expect();
  const answers = [mailer.send(), mailer.compiled(), mailer.count()];
  assert.deepEqual(
    answers.map((answer) => answer instanceof Promise),
    [true, true, false],
  );
  assert.equal(await answers[0], undefined);
});

test.run();
