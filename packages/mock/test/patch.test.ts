import assert from 'node:assert/strict';
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import fs, * as fsNamespace from 'node:fs';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { equal } from '@tapstack/assert';
import fc from 'fast-check';
import { test } from 'uvu';
import { deleteref, newref } from '../../refs/src/index.js';
import { mock, patch, stub } from '../src/index.js';
import { Dispatcher } from './support/dispatcher.js';
import { Report, refuses } from './support/report.js';

const shapeOf = (object) =>
  Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);

class Account {
  #balance = 5;
  notify = (text: string) => `told ${text}`;
  static open() {
    return 'real';
  }
  get balance() {
    return this.#balance;
  }
  set balance(amount) {
    this.#balance = amount;
  }
  close() {
    return this.notify(`closed with ${this.#balance}`);
  }
}

test('an instance keeps its #private fields, and its arrow functions can be mocked', () => {
  const account = new Account();
  const before = shapeOf(account);
  {
    using patched = patch(account);
    assert.equal(patched, account);
    patched.$mock('notify').expect('closed with 5').returns('mocked');
    patched.$mock('close').callsThrough();
    assert.equal(account.close(), 'mocked');
    assert.deepEqual(Object.keys(account), ['notify']);
    patched.$assert();
  }
  assert.deepEqual(shapeOf(account), before);
});

test('a prototype and statics can be patched, beneath patched instances and mocks', () => {
  const before = [shapeOf(Account), shapeOf(Account.prototype)];
  const hollow = mock(Account);
  {
    using prototype = patch(Account.prototype);
    using statics = patch(Account);
    prototype.$mock('close').returns('all').twice();
    statics.$mock('open').returns('mocked');
    using one = patch(new Account());
    one.$mock('close').returns('one');
    assert.deepEqual(
      [new Account().close(), hollow.close(), one.close(), Account.open()],
      ['all', 'all', 'one', 'mocked'],
    );
    for (const each of [prototype, statics, one]) each.$assert();
  }
  assert.deepEqual([shapeOf(Account), shapeOf(Account.prototype)], before);
});

test("an accessor's name mocks its getter, and an option its setter", () => {
  const sink = new Report();
  using account = patch(new Account(), { sink });
  account.$mock('balance').returns(9).next().callsThrough();
  account.balance = 6;
  account.$mock('balance', { setter: true }).expect(7);
  account.balance = 7;
  assert.deepEqual([account.balance, account.balance], [9, 6]);
  account.$assert();
  assert.deepEqual(sink.take(), [
    'We call balance twice',
    'We call the setter of balance once',
    'amount for call 1 to the setter of balance is correct',
  ]);
});

test('a field is no method, but its reads and writes can be mocked', () => {
  const settings = {
    retries: 3,
    get fixed() {
      return 1;
    },
  };
  const before = shapeOf(settings);
  const patched = patch(settings);
  refuses(() => patched.$mock('retries'), 'MOCK_NOT_A_METHOD', /holds 3.*t\.store/);
  refuses(() => patched.$mock('fixed', { setter: true }), 'MOCK_NOT_A_METHOD', /no setter/);
  patched.$mock('retries', { setter: true }).expect(4).callsThrough();
  settings.retries++;
  assert.equal(settings.retries, 4);
  patched.$assert();
  patched.$restore();
  assert.deepEqual(shapeOf(settings), before);
});

test('paths reach into members, and add supplies what is missing', () => {
  const sink = new Report();
  const save = { redraw: (_fully) => 'real' };
  const window = { toolbar: { save }, 'a.b': () => 'real' };
  const before = [window, window.toolbar, save].map(shapeOf);
  const patched = patch(window, { sink });
  patched.$mock('toolbar.save.redraw').expect(true).returns('mocked');
  patched.$mock('toolbar.print.menu.open', { add: true }).returns('added');
  patched.$mock('a.b');
  assert.deepEqual([save.redraw(true), window.toolbar.print.menu.open()], ['mocked', 'added']);
  patched.$assert();
  assert.deepEqual(sink.take(), [
    'We call toolbar.save.redraw once',
    '_fully for call 1 to toolbar.save.redraw is correct',
    'We call toolbar.print.menu.open once',
    "We don't call a.b",
  ]);
  patched.$mock('toolbar.sav.redraw');
  assert.match(sink.takeFailure().hint, /no member sav\. The nearest is save/);
  patched.$restore();
  assert.deepEqual([window, window.toolbar, save].map(shapeOf), before);
});

test('patches over one another may be undone in any order', () => {
  const names = fc.subarray(['notify', 'close', 'balance']);
  const property = fc.property(
    fc.array(names, { minLength: 3, maxLength: 3 }),
    fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    (layers, order) => {
      const account = new Account();
      const before = shapeOf(account);
      const patches = layers.map((mocked, index) => {
        const holder = patch({ account });
        for (const name of mocked) holder.$mock(`account.${name}`).returns(index).always();
        return holder;
      });
      const live = new Set(order);
      for (const index of order) {
        patches[index].$restore();
        live.delete(index);
        const top = Math.max(...[...live].filter((each) => layers[each].includes('notify')));
        assert.equal(account.notify('x'), top < 0 ? 'told x' : top);
      }
      assert.deepEqual(shapeOf(account), before);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('patching twice is safe, with one sink or two', () => {
  const dispatcher = new Dispatcher();
  patch(dispatcher).$mock('post').returns('first').always();
  patch(dispatcher).$mock('bookCourier');
  {
    using inner = patch(dispatcher, { sink: new Report() });
    inner.$mock('post').returns('second');
    assert.equal(dispatcher.post('A'), 'second');
  }
  assert.equal(dispatcher.post('A'), 'first');
  const kept = dispatcher.post;
  dispatcher.$restore();
  assert.deepEqual(Reflect.ownKeys(dispatcher), []);
  assert.equal(kept('A'), 'post for A');
});

test('patching does not change what an object equals', () => {
  const send = () => {};
  using one = patch({ send, dispatcher: new Dispatcher() });
  one.$mock('send');
  one.$mock('dispatcher.post');
  assert.ok(equal(one, { send, dispatcher: new Dispatcher() }));
});

test("an object's own disposer runs against the mocks, and the assert can follow", async () => {
  for (const key of [Symbol.dispose, Symbol.asyncDispose]) {
    const file = patch({
      close: () => 'real',
      [key]() {
        this.close();
      },
    });
    file.$mock('close').expect();
    {
      await using _ = file;
    }
    assert.equal(file.close(), 'real');
    file.$assert();
    file.$restore();
    assert.deepEqual(Reflect.ownKeys(file), ['close', key]);
  }
});

test("a patch on one of Node's modules reaches its named imports", () => {
  {
    using patched = patch(fs);
    patched.$mock('existsSync').expect('/nowhere').returns(true);
    assert.equal(existsSync('/nowhere'), true);
    patched.$assert();
  }
  assert.equal(existsSync('/nowhere'), false);
});

test('a stand-in keeps the name, arity and statics, and promisify cannot go round it', async () => {
  using patched = patch(childProcess);
  using files = patch(fs);
  const { native, length } = fs.realpathSync;
  files.$mock('realpathSync').callsThrough().always();
  assert.deepEqual(
    [fs.realpathSync.native, fs.realpathSync.length, fs.realpathSync.name],
    [native, length, 'realpathSync'],
  );
  const run = promisify(childProcess.exec);
  patched.$mock('exec').runs((_command, done) => done(null, 'mocked', ''));
  assert.deepEqual(await promisify(childProcess.exec)('echo real'), { stdout: 'mocked', stderr: '' });

  // Node's own promise form, taken before the patch, is the judge.
  const outcome = (promise) =>
    promise.catch(({ code, stdout, stderr }) => ({ code, stdout, stderr, pid: typeof promise.child.pid }));
  for (const command of ['echo out', 'echo out&& exit 3']) {
    patched.$mock('exec').next().callsThrough();
    assert.deepEqual(await outcome(promisify(childProcess.exec)(command)), await outcome(run(command)));
  }
  patched.$assert();
});

test("the engine's own use of the platform is not recorded", () => {
  const sink = new Report();
  const dispatcher = mock(Dispatcher, { sink });
  const patched = patch({ Object, Array, JSON, fs, process });
  for (const name of [
    'Object.keys',
    'Array.isArray',
    'Array.prototype.map',
    'JSON.stringify',
    'fs.readFileSync',
    'process.cwd',
  ])
    patched.$mock(name);
  dispatcher.$mock('post').expect({ ids: [1] });
  dispatcher.post({ ids: [2] });
  dispatcher.$assert();
  try {
    patched.$assert();
  } finally {
    patched.$restore();
  }
  assert.equal(sink.takeFailure().path, 'ids[0]');
});

test('comparing an argument is no call to its mocked getter', () => {
  using user = patch({
    get name() {
      return 'Ada';
    },
  });
  const dispatcher = mock(Dispatcher);
  user.$mock('name');
  dispatcher.$mock('post').expect(user);
  dispatcher.post(user);
  dispatcher.$assert();
  user.$assert();
  user.name;
  assert.throws(() => user.$assert(), /We don't call name/);
});

function namespace(exports: object) {
  const module = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });
  for (const [name, value] of Object.entries(exports)) {
    Object.defineProperty(module, name, { get: () => value, enumerable: true, configurable: true });
  }
  return module;
}

test("a loader's namespace has its functions for methods and its values for getters", () => {
  const module = namespace({ default: (to) => to, LIMIT: 3 });
  const before = shapeOf(module);
  patch(module).$mock('default').expect('ada').returns('sent');
  module.$mock('LIMIT').returns(9);
  assert.deepEqual([module.default('ada'), module.LIMIT], ['sent', 9]);
  module.$assert();
  module.$restore();
  assert.deepEqual(shapeOf(module), before);
});

test('a mocked class works with new', () => {
  const sink = new Report();
  using module = patch(namespace({ Account }), { sink });
  const given = mock(Account);
  class Fake {}
  module.$mock('Account').returns(given).next().callsThrough().next().runs(Fake).next();
  const [first, real, fake, blank] = [1, 2, 3, 4].map(() => new module.Account());
  assert.equal(first, given);
  assert.ok(
    real instanceof module.Account && real.balance === 5 && fake instanceof Fake && blank instanceof Account,
  );
  assert.equal(module.Account.open(), 'real');
  blank.notify;
  module.$assert();
  assert.deepEqual(sink.take(), [
    'We call Account 4 times',
    "not ok: We don't read notify, which the mock of Account was not given",
  ]);
});

test('under new, runs takes a class however it is written, and any other function as a body', () => {
  function Fake() {}
  Fake.prototype.close = () => 'fake';
  using module = patch({ Account });
  const made = (body) => {
    module.$mock('Account').next().runs(body);
    return new module.Account();
  };
  assert.equal(made(Fake).close(), 'fake');
  assert.ok(made(Map) instanceof Map && made(EventEmitter) instanceof EventEmitter);
  const built = made(function build() {
    this.owner = 'Ada';
  });
  assert.ok(built instanceof Account && built.owner === 'Ada');
});

test("a mock's own stand-in keeps its name, and what hangs on the real function", () => {
  class Editor {
    save = Object.assign(() => 1, { cancel: () => 'cancelled' });
    open(_path) {}
  }
  const [editor, files] = [mock(Editor, { construct: [] }), stub()];
  for (const name of ['save', 'open']) editor.$mock(name);
  files.$mock('read');
  assert.deepEqual([editor.save.cancel(), editor.open.name, files.read.name], ['cancelled', 'open', 'read']);
});

test('a path that would miss the calls is refused', () => {
  const lasting = { save: () => 'real' };
  const make = () => ({ save: () => 'real' });
  class Shop {
    get fresh() {
      return make();
    }
    get wrapped() {
      return new Proxy(lasting, {});
    }
  }
  using shop = patch(new Shop());
  refuses(() => shop.$mock('fresh.save'), 'MOCK_UNPATCHABLE', /fresh gives a new object each time/);
  shop.$mock('wrapped.save').returns('mocked');
  assert.equal(shop.wrapped.save(), 'mocked');
  shop.$assert();
  shop.$mock('fresh').returns(lasting);
  refuses(() => shop.$mock('fresh.save'), 'MOCK_UNPATCHABLE', /getter of fresh is mocked/);
  assert.throws(() => shop.$assert(), /We call fresh once/);
});

test('what cannot be patched says why', () => {
  const compiled = Object.defineProperties(
    {},
    { __esModule: { value: true }, send: { get: () => () => {} } },
  );
  const cases = [
    [() => patch(Object.freeze({ a() {} })), /frozen.*stub\(\)/],
    [() => patch(Object.seal({ a() {} })), /sealed/],
    [() => patch({ it: Object.freeze({ a() {} }) }).$mock('it.a'), /a of the object.*frozen/],
    [() => patch(fsNamespace), /native module namespace.*import fs from "node:fs"/],
    [() => patch({ fsNamespace }).$mock('fsNamespace.existsSync'), /native module namespace/],
    [() => patch(compiled).$mock('send'), /compiler made its exports unchangeable/],
    [() => patch(process.env), /t\.store\(process\.env/],
    [() => patch({ $assert() {} }), /\$assert of its own.*by a path/],
    [() => patch(Object.preventExtensions({ $override() {}, $canAssign() {} })), /constants.*\$override/],
  ] as const;
  for (const [use, message] of cases) refuses(use, 'MOCK_UNPATCHABLE', message);
  refuses(() => patch(null), 'MOCK_INVALID_ARGUMENT', /an object/);
});

test('a reference can be patched, and restored after it was deleted', () => {
  class Session extends Account {
    [Symbol.dispose]() {}
  }
  for (const Class of [Account, Session]) {
    const ref = patch(newref(Class));
    const { $restore } = ref;
    ref.$mock('notify').returns('mocked');
    assert.equal(ref.close(), 'mocked');
    deleteref(ref);
    $restore();
    assert.deepEqual(Reflect.ownKeys(ref), []);
    assert.throws(() => ref.notify('x'), { code: 'REF_DELETED' });
  }
});

test('an object with a $reset of its own keeps it, and can have it mocked', () => {
  class Store {
    $reset() {
      return 'own';
    }
  }
  for (const store of [patch(new Store()), mock(Store), mock(Store, { construct: [] })]) {
    assert.equal(store.$reset(), 'own');
    store.$mock('$reset').returns('mocked');
    assert.equal(store.$reset(), 'mocked');
    store.$assert();
    store.$restore();
    assert.equal(store.$reset(), 'own');
  }
});

test('a stand-in has the length of the real method, and sees the arguments just as they came', () => {
  for (let length = 0; length <= 5; length++) {
    class Tool {}
    Tool.prototype.use = Object.defineProperty(function real() {}, 'length', { value: length });
    Tool.prototype.lend = Object.defineProperty(() => {}, 'length', { value: length });
    for (const tool of [mock(Tool), patch(new Tool())]) {
      const lend = tool.$mock('lend').returnsThis().always();
      tool.$mock('use').runs(() => ({ made: length }));
      const lists = [[], [undefined], [1, 2, 3, 4, 5, 6]];
      for (const list of lists) assert.equal(tool.lend(...list), tool);

      assert.deepEqual(
        lend.calls.map(({ args }) => args),
        lists,
      );
      assert.deepEqual([tool.use.length, tool.lend.length], [length, length]);
      assert.deepEqual(new tool.use(), { made: length });
    }
  }
});

test('two symbols of one description are two methods, whichever is mocked again', () => {
  const [first, second] = [Symbol('step'), Symbol('step')];
  const sink = new Report();
  const object = patch({ [first]() {}, [second]() {} }, { sink });
  for (const key of [first, second, second, first, first]) object.$mock(key).next();
  object.$assert();
  assert.deepEqual(sink.take(), ['not ok: We call [step] 3 times', 'not ok: We call [step] twice']);
});

test.run();
