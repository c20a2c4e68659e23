import assert from 'node:assert/strict';
import { test } from 'uvu';
import { match } from '../src/index.js';
import { checksOf, Money } from './support/record.js';

const promise = Promise.resolve();
const one = {};
const stub = new Proxy(
  {},
  { get: (_, key) => (key === Symbol.for('tapstack.identity') ? 'stub' : assert.fail('read')) },
);
const here = new URL(import.meta.url);
const raise = (error: unknown) => () => {
  throw error;
};
const busy = Object.assign(new RangeError('too busy'), { code: 'BUSY' });
const global = /a/g;
class Shop {
  constructor(
    readonly owner: string,
    readonly town = 'a, (b',
  ) {}
  static open() {}
  get name(): string {
    throw new Error('not on the prototype');
  }
  sell(_item: string, { size } = { size: /[),]/ }, ..._rest: unknown[]) {
    return size;
  }
}

const cases: Record<string, { pass: unknown[][]; fail: unknown[][] }> = {
  ok: { pass: [[1], [{}]], fail: [[0], [''], [null], [promise]] },
  notOk: { pass: [[0], [undefined]], fail: [[[]], [promise]] },
  pass: { pass: [[]], fail: [] },
  fail: { pass: [], fail: [[]] },
  is: {
    pass: [[{ a: [1] }, { a: [1] }]],
    fail: [
      ['1', 1],
      [{ a: undefined }, {}],
    ],
  },
  isNot: {
    pass: [[0, -0]],
    fail: [
      [[1], [1]],
      [promise, 1],
      [1, match.any(Number)],
    ],
  },
  same: {
    pass: [
      [one, one],
      [Number.NaN, Number.NaN],
    ],
    fail: [
      [{}, {}],
      [1, 2],
    ],
  },
  like: {
    pass: [
      [{ a: [{ b: 1, c: 2 }], d: 3 }, { a: [{ b: 1 }] }],
      [new Money(1), { cents: 1 }],
      [{ a: undefined }, { a: undefined }],
      [/(b)/.exec('ab'), ['b', 'b']],
      [
        new Map([
          ['a', { b: 1, c: 2 }],
          ['d', {}],
        ]),
        new Map([['a', { b: 1 }]]),
      ],
      [new Set([{ a: 1, b: 1 }, { a: 1 }]), new Set([{ a: 1 }, { b: 1 }])],
    ],
    fail: [
      [[1, 2], [1]],
      [null, {}],
      [{}, { a: match.any() }],
      [{ b: 1 }, { a: undefined }],
      [{ a: new Date(1) }, { a: new Date(2) }],
      [new Map(), new Map([[1, undefined]])],
    ],
  },
  contains: {
    pass: [
      ['abc', 'b'],
      [[{ a: 1 }], { a: 1 }],
      [new Set([2]), match.near(1, 1)],
    ],
    fail: [
      ['abc', 'd'],
      [[1], '1'],
      [undefined, 'a'],
      [{ a: 1 }, 'a'],
    ],
  },
  notContains: {
    pass: [
      ['abc', 'd'],
      [[], 1],
    ],
    fail: [
      ['abc', 'a'],
      [[{}], {}],
      [undefined, 'a'],
      [promise, 1],
    ],
  },
  matches: {
    pass: [
      ['a', global],
      ['a', global],
      ['a.b', '.'],
    ],
    fail: [
      ['b', global],
      [undefined, /undefined/],
      ['ab', '.'],
    ],
  },
  isEmpty: {
    pass: [[null], [undefined], [''], [[]], [{}], [new Set()], [new Map()], [Buffer.of()], [new Headers()]],
    fail: [
      [0],
      [false],
      [' '],
      [[undefined]],
      [{ length: 0 }],
      [new Date()],
      [promise],
      [new Money(1)],
      [[].values()],
    ],
  },
  notEmpty: {
    pass: [[stub], [0], ['a'], [new Set([1])], [new Headers({ a: 'b' })]],
    fail: [[null], [[]], [promise], [[].values()]],
  },
  near: {
    pass: [
      [0.1 + 0.2, 0.3, 1e-9],
      [1.1, 1, 0.1],
      [1 / 0, 1 / 0, 0],
    ],
    fail: [
      [1.2, 1, 0.1],
      [Number.NaN, 1, 9],
      ['1', 1, 1],
      [0.1 + 0.2, 0.3, 0],
      [1, 1 / 0, 1],
    ],
  },
  above: {
    pass: [
      [2, 1],
      [2n, 1],
      [new Date(2), new Date(1)],
    ],
    fail: [
      [1, 1],
      ['2', 1],
      [null, -1],
      [Number.NaN, 1],
    ],
  },
  below: {
    pass: [[1, 2]],
    fail: [
      [2, 2],
      [null, 1],
      [new Date(1), 2],
    ],
  },
  rows: {
    pass: [
      [[Object.assign(Object.create(null), { a: 1 })], [{ a: match.any(Number) }]],
      [[], []],
    ],
    fail: [
      [[{ a: 1, b: 2 }], [{ a: 1 }]],
      [[], [{}]],
      [null, []],
      [[new Money(1)], [new Money(2)]],
      [[{}], [{ a: match.any() }]],
    ],
  },
  throws: {
    pass: [undefined, RangeError, /busy$/, 'too', { code: 'BUSY' }, match.any(Error)].map((wanted) => [
      raise(busy),
      wanted,
    ]),
    fail: [
      [() => {}, undefined],
      ...[TypeError, /^busy/, 'idle', { code: 'X' }, new Error('too busy')].map((wanted) => [
        raise(busy),
        wanted,
      ]),
    ],
  },
  hasMethod: {
    pass: [
      [new Shop('a'), 'sell'],
      [Shop, 'sell'],
      [Shop, 'open'],
      ['a', 'trim'],
    ],
    fail: [
      [new Shop('a'), 'owner'],
      [Shop, 'name'],
      [null, 'a'],
    ],
  },
  hasParameter: {
    pass: [
      [Shop, 'town'],
      [class extends Shop {}, 'owner'],
      [Shop.prototype.sell, '_rest'],
      [new Function('return async x => x')(), 'x'],
    ],
    fail: [
      [Shop.prototype.sell, 'size'],
      [Shop, '_item'],
      [Shop, 'b'],
      [undefined, 'a'],
    ],
  },
  fileExists: { pass: [[here]], fail: [[new URL('.', here)], ['no such file'], [new URL(`${here}/below`)]] },
};

for (const [name, { pass, fail }] of Object.entries(cases)) {
  test(name, () => {
    for (const [ok, list] of [
      [true, pass],
      [false, fail],
    ] as const) {
      for (const [at, args] of list.entries()) {
        const [plain, named] = checksOf((t) => [
          assert.equal(Boolean(t[name](...args)), ok, `case ${at}`),
          t[name](...args, 'mine'),
        ]);
        assert.deepEqual([plain.ok, named.ok, named.message], [ok, ok, 'mine']);
        assert.doesNotMatch(plain.detail?.hint ?? '', /threw/, `case ${at}`);
      }
    }
  });
}

test('matchers', () => {
  const table = [
    [match.any(), undefined],
    [match.any(String), 'a', 1],
    [match.any(Money), new Money(1), {}],
    [match.any(Function), test, {}],
    [match.same(one), one, {}],
    [match.like({ a: { b: 1 } }), { a: { b: 1, c: 2 } }, { a: {} }],
    [match.notLike({ a: { b: 1 } }), { a: { b: 2 } }, { a: { b: 1, c: 2 } }, undefined, promise],
    [match.contains([2, { a: 1 }, 2]), [2, 3, { a: 1 }, 2], [2, { a: 1 }], [2, 2, { a: 2 }], '22'],
    [match.contains([match.any(), 1]), new Set([1, 2]), new Set([1]), undefined],
    [match.text(global), 'a', ['a']],
    [match.near(1, 0.5), 1.5, 1.6],
    [match.that((n) => n === 2, 'two'), 2, 3],
  ];
  for (const [matcher, fitting, ...others] of table) {
    const checks = checksOf((t) =>
      [fitting, ...others].map((value) => t.is({ a: [value] }, { a: [matcher] })),
    );
    assert.deepEqual(
      checks.map(({ ok }) => ok),
      [true, ...others.map(() => false)],
    );
    const isOpened = matcher.describe().startsWith('match.like');
    if (others.length > 0) assert.equal(checks[1].detail.wanted, isOpened ? '1' : matcher.describe());
  }
});

test('match.contains names the members that are missing', () => {
  const [{ detail }] = checksOf((t) => t.is(['a', 'b'], match.contains(['b', 'c', 'd'])));
  assert.equal(detail.hint, 'It lacks ["c", "d"].');
});

test('notThrows gives the value, or fails with the error and its stack', async () => {
  const results = [];
  const checks = checksOf((t) =>
    results.push(
      t.notThrows(() => 1),
      t.notThrows(raise(busy)),
      t.notThrows(async () => 2),
      t.notThrows(async () => raise(busy)()),
      t.notThrows(Promise.resolve(3)),
    ),
  );
  assert.deepEqual(await Promise.all(results), [1, undefined, 2, undefined, 3]);
  assert.deepEqual(
    checks.map(({ ok }) => ok),
    [true, false, true, false, true],
  );
  for (const { detail } of checks.filter(({ ok }) => !ok)) {
    assert.equal(detail.found, 'RangeError: too busy');
    assert.match(detail.stack, /assertions\.test\.ts/);
  }
});

test('an async or throwing predicate fails, also under isNot', () => {
  const matchers = [match.that(async () => true, 'async'), match.that(raise(busy), 'throwing')];
  const checks = checksOf((t) => matchers.map((matcher) => [t.is(1, matcher), t.isNot(1, matcher)]));
  assert.deepEqual(
    checks.map(({ ok }) => ok),
    [false, false, false, false],
  );
});

test('a call that makes no sense is refused', () => {
  const calls = [
    (t) => t.ok(1, 2),
    (t) => t.near(1, 1),
    (t) => t.near(1, 1, 'message'),
    (t) => t.above(1, undefined),
    (t) => t.throws(undefined),
    (t) => t.throws(raise(busy), () => false),
    (t) => t.throws(raise(busy), ''),
    (t) => t.rejects(1),
    (t) => t.notContains('a', /b/),
    (t) => t.matches('a'),
    (t) => t.rows([], {}),
    () => match.any('string'),
    () => match.like(null),
  ];
  for (const call of calls) assert.throws(() => checksOf(call), { code: 'ASSERT_USAGE' }, String(call));
});

test('a passing check is named after what it compared, with no stack taken and no getter run again', () => {
  let reads = 0;
  const wanted = {
    get id() {
      return ++reads;
    },
  };
  const { captureStackTrace } = Error;
  Error.captureStackTrace = () => assert.fail('a stack was taken');
  try {
    assert.deepEqual(
      checksOf((t) => [t.is({ id: 1 }, wanted), t.is(3, 3), t.contains('tea', 'e'), t.above(2, 1)]),
      [
        { ok: true, message: 'The value is { id: … }' },
        { ok: true, message: 'The value is 3' },
        { ok: true, message: '"tea" contains "e"' },
        { ok: true, message: '2 is above 1' },
      ],
    );
  } finally {
    Error.captureStackTrace = captureStackTrace;
  }
  assert.equal(reads, 1);
});

test('the name of a passing check shows the values on the surface of a record', () => {
  const reply = { status: 409, code: 'BUSY', body: { a: 1 } };
  const checks = checksOf((t) => [t.is({ ...reply }, reply), t.like(reply, { status: match.any(Number) })]);
  assert.deepEqual(
    checks.map(({ message }) => message),
    [
      'The value is { status: 409, code: "BUSY", body: {…} }',
      'The value is like { status: match.any(Number) }',
    ],
  );
});

test.run();
