import assert from 'node:assert/strict';
import { createHash, createSecretKey } from 'node:crypto';
import { MIMEType } from 'node:util';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import { equal, match } from '../src/index.js';
import { privateMembers } from '../src/internal.js';
import { Money, nested, orders } from './support/record.js';

class Taxed extends Money {
  #cents = 0;
  total() {
    return this.#cents;
  }
}
class Tagged {
  #type: unknown;
  constructor(type: unknown) {
    this.#type = type;
  }
  get [Symbol.toStringTag]() {
    return this.#type ? 'Event' : 'Event';
  }
}
const balances = new WeakMap();
const stateOf = (owner) => balances.get(owner) ?? balances.set(owner, {}).get(owner);
class Account {
  currency = 'GBP';
  constructor(balance: unknown) {
    balances.set(this, { balance });
  }
}
class Purse {
  constructor(coins: unknown) {
    stateOf(this).coins = coins;
  }
}
class Sealed {
  constructor(value: unknown) {
    Object.defineProperty(this, 'value', { value });
  }
}
class Vault {
  static #contents = new WeakMap();
  name = 'vault';
  constructor() {
    Vault.#contents.set(this, Math.random());
  }
}
const library = { hide: (owner) => balances.set(owner, Math.random()) };
class Hidden {
  constructor() {
    const { hide } = library;
    hide(this);
  }
}
function cycle(value: unknown) {
  const root = { children: new Set(), value };
  root.children.add({ root }).add({ root, leaf: true });
  return root;
}
function formOf(value: string) {
  const form = new FormData();
  form.set('a', value);
  return form;
}

// Each makes twins from equal arguments, and different values from 1 and 2.
const kinds: Record<string, (n: number) => unknown> = {
  cycles: cycle,
  'sets of objects, one to one': (n) => new Set([{ n: 1 }, { n }, { n: 2 }]),
  'maps with equal keys': (n) =>
    new Map([
      [{}, 1],
      [{}, n],
      [{}, 2],
    ]),
  'the sign of zero': (n) => [n === 1 ? 0 : -0],
  'invalid dates': (n) => new Date(n === 1 ? Number.NaN : 0),
  causes: (n) => new Error('a', { cause: { n } }),
  'aggregated errors': (n) => new AggregateError([new Error(`${n}`)]),
  'DOM exceptions': (n) => new DOMException('a', n === 1 ? 'AbortError' : 'DataError'),
  'views at an offset': (n) => new DataView(Uint8Array.of(Math.random() * 255, n).buffer, 1),
  'the bytes of floats': (n) => Float64Array.of(Number.NaN, n === 1 ? 0 : -0),
  'named keys of a long buffer': (n) => Object.assign(Buffer.alloc(100), { n }),
  'a hole that a named key makes up for': (n) => Object.assign(new Array(1), { n }),
  'huge sparse arrays': (n) => Object.assign(new Array(4e9), { 7: n }),
  'private fields': (n) => new Money({ n }),
  'private fields that JSON would blur': (n) => [
    new Money(n === 1 ? 0 : -0),
    new Money(Number.NaN),
    new Money(1n),
  ],
  'private lone surrogates': (n) => new Money(String.fromCharCode(0xd800 + n)),
  'a private name that a subclass reuses': (n) => new Taxed(n),
  "a class that bears a platform's tag": (n) => new Tagged(n),
  'state in a WeakMap': (n) => new Account(n),
  'state in a WeakMap that a helper reaches': (n) => new Purse(n),
  'state in a key that is not enumerable': (n) => new Sealed(n),
  'inherited data': (n) => Object.create({ n }),
  'a date with a plain prototype': (n) => Object.setPrototypeOf(new Date(n), Object.prototype),
  URLs: (n) => new URL(`https://a.test/${n}`),
  'search parameters': (n) => new URLSearchParams({ n: `${n}` }),
  headers: (n) => new Headers({ n: `${n}` }),
  forms: (n) => formOf(`${n}`),
  signals: (n) => AbortSignal.abort(n),
  events: (n) => new CustomEvent('a', { detail: n }),
  messages: (n) => new MessageEvent('a', { data: n }),
  keys: (n) => createSecretKey(Buffer.of(n)),
  'MIME types': (n) => new MIMEType(`text/x${n}`),
  formatters: (n) => new Intl.NumberFormat('en', { minimumIntegerDigits: n }),
  'lists 100,000 deep': (n) => nested(100_000, n),
  'sets 5,000 deep': (n) => nested(5000, n, (inner) => new Set([inner, 0])),
  'graphs with 2^60 paths': (n) => [nested(60, 0, (inner) => [inner, inner]), n],
  'shallow graphs with 9^20 paths': (n) => [nested(20, 0, (inner) => Array(9).fill(inner)), n],
};

for (const [kind, make] of Object.entries(kinds)) {
  test(`tells apart ${kind}`, () => {
    assert.deepEqual(
      [equal(make(1), make(1)), equal(make(1), make(2)), equal(make(2), make(1))],
      [true, false, false],
    );
  });
}

test("what can't be looked into is equal only to itself", () => {
  const makers = [
    () => Promise.resolve(1),
    () => new WeakMap(),
    () => new WeakSet(),
    () => new WeakRef(test),
    () => () => {},
    () => [1].values(),
    () => (function* () {})(),
    () => new Vault(),
    () => new Hidden(),
    () => new Intl.Segmenter().segment('a'),
    () => new Blob(['a']),
    () => new Response('a'),
    () => createHash('sha256'),
    () => new Proxy(new Map(), {}),
    () => ({ [Symbol.for('tapstack.identity')]: true }),
    () =>
      new Proxy(
        {},
        { get: (_, key) => (key === Symbol.for('tapstack.identity') ? 'stub' : assert.fail('read')) },
      ),
  ];
  for (const make of makers) {
    const value = make();
    assert.deepEqual([equal([value], [value]), equal([value], [make()])], [true, false], String(make));
  }
});

test('private fields that a compiler moved into weak maps make no false twins', () => {
  const Compiled = runInNewContext(
    'const n = new WeakMap(), __privateAdd = (o, m, v) => m.set(o, v); (class { constructor(v) { __privateAdd(this, n, v) } })',
  );
  assert.equal(equal(new Compiled(1), new Compiled(2)), false);
});

test('a class that has no state, or uses a map only in passing, compares by its keys', () => {
  class Marker {
    accept(visitor) {
      return visitor.visit(this);
    }
    label() {
      return String(this);
    }
  }
  class Tree {
    size = 1;
    copy(seen) {
      return seen.get(this) ?? seen.set(this, new Tree());
    }
  }
  assert.equal(equal([new Marker(), new Tree()], [new Marker(), new Tree()]), true);
});

test('an instance without its private fields hides nothing about later ones', () => {
  class Late extends Money {}
  assert.equal(equal(Object.create(Late.prototype), Object.create(Late.prototype)), true);
  assert.equal(equal(new Late(1), new Late(2)), false);
});

test('privateMembers gives fields, methods and accessors', () => {
  class Safe {
    #code = { n: 7 };
    #open() {
      return this.#code;
    }
    get #shut() {
      return this.#open().n;
    }
    peek() {
      return this.#shut;
    }
  }
  const safe = new Safe();
  const members = privateMembers(safe);
  assert.equal(members.get('#open').value.call(safe), members.get('#code').value);
  assert.equal(members.get('#shut').get.call(safe), 7);
});

test('a patch does not change what an object equals', () => {
  const send = () => {};
  const patched = Object.defineProperty(() => {}, Symbol.for('tapstack.original'), { value: send });
  assert.equal(equal(new Set([{ send: patched }, {}]), new Set([{}, { send }])), true);
  assert.equal(equal({ send: patched }, { send: () => {} }), false);
});

test('values of another realm equal their local twins', () => {
  const source =
    '({ a: [1, { b: new Date(1) }], c: new Set([{}, [2], new Map([[1, /a/]])]), e: new TypeError("a") })';
  const local = {
    a: [1, { b: new Date(1) }],
    c: new Set([new Map([[1, /a/]]), [2], {}]),
    e: new TypeError('a'),
  };
  assert.equal(equal(runInNewContext(source), local), true);
  assert.equal(equal(runInNewContext(source.replace('TypeError', 'Error')), local), false);
  assert.equal(equal(runInNewContext('new TypeError'), match.any(Error)), true);
});

test('a large set takes a few comparisons for each member, however deep they differ', () => {
  let reads = 0;
  const members = () =>
    orders(1000).map((order) => ({
      get deep() {
        reads++;
        return nested(8, order);
      },
    }));
  assert.equal(equal(new Set(members()), new Set(members().reverse())), true);
  assert.ok(reads < 12_000, `${reads} reads`);
});

test('a graph whose nodes hold sets of their neighbours', () => {
  const ring = (count: number, label: (at: number) => unknown) => {
    const nodes = Array.from({ length: count }, (_, at) => ({ label: label(at), near: new Set() }));
    for (const [at, node] of nodes.entries()) node.near.add(nodes.at(at - 1)).add(nodes[(at + 1) % count]);
    return nodes[0];
  };
  assert.equal(equal(ring(3000, Number), ring(3000, Number)), true);
  assert.equal(
    equal(
      ring(40, (at) => at === 20),
      ring(40, (at) => at === 20),
    ),
    true,
  );
  assert.equal(
    equal(
      ring(40, (at) => at === 20),
      ring(40, (at) => at === 19),
    ),
    false,
  );
  assert.throws(
    () =>
      equal(
        ring(3000, () => 0),
        ring(3000, () => 0),
      ),
    { code: 'ASSERT_TOO_DEEP' },
  );
});

test('a matcher is found at any depth of a member of a set', () => {
  for (let depth = 0; depth < 8; depth++) {
    const set = (...cores: unknown[]) => new Set(cores.map((core) => nested(depth, core)));
    assert.equal(equal(set(1, 'a'), set(match.any(), 1)), true, `depth ${depth}`);
    assert.equal(equal(set(1, 'a'), set(match.any(Number), 1)), false, `depth ${depth}`);
  }
});

test('keys and symbols on a date count, and an object that only inherits from Date is no date', () => {
  for (const key of ['note', Symbol('note'), '__proto__']) {
    const noted = (value: number) => Object.defineProperty(new Date(5), key, { value, enumerable: true });
    assert.equal(equal(noted(1), noted(1)), true);
    assert.equal(equal(noted(1), noted(2)), false);
    assert.equal(equal(noted(1), new Date(5)), false);
    assert.equal(equal(new Date(5), noted(1)), false);
  }
  assert.equal(equal(Object.create(Date.prototype), new Date(Number.NaN)), false);
});

test.run();
