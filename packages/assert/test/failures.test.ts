import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { test } from 'uvu';
import { match } from '../src/index.js';
import { placeOf } from '../src/internal.js';
import { failure, Money, nested, orders } from './support/record.js';

const is = (found: unknown, wanted: unknown) => failure((t) => t.is(found, wanted));

test('gives the path, and a diff with the equal stretches folded', () => {
  const wanted = orders(1000).with(3, { id: 3, customer: 'Customer 3', total: 31 });
  const { path, diff, ...leaf } = is({ orders: orders(1000) }, { orders: wanted });
  assert.deepEqual([path, leaf.found, leaf.wanted], ['orders[3].total', '30', '31']);
  assert.deepEqual(diff.split('\n'), [
    '  {',
    '    orders: [',
    '      … 2 equal items',
    '      { id: 2, customer: "Customer 2", total: 20 },',
    '      {',
    '        id: 3,',
    '        customer: "Customer 3",',
    '-       total: 31,',
    '+       total: 30,',
    '      },',
    '      { id: 4, customer: "Customer 4", total: 40 },',
    '      … 995 equal items',
    '    ],',
    '  }',
  ]);
});

test('an item or a line too few is one difference', () => {
  const changed = ({ diff }) => diff.split('\n').filter((line) => /^[-+]/.test(line));
  const numbers = Array.from({ length: 200 }, (_, at) => at);
  assert.deepEqual(changed(is(numbers.toSpliced(50, 1), numbers)), ['-   50,']);
  assert.deepEqual(changed(is(numbers.toSpliced(50, 1).join('\n'), numbers.join('\n'))), ['- 50']);
});

test('paths lead through every kind of value', () => {
  const cycle = (n: number) => {
    const root = { children: [], n };
    root.children.push({ root });
    return root;
  };
  const paths = [
    [(n) => ({ price: new Money(n) }), 'price.#cents'],
    [(n) => new Error('a', { cause: new Error(`${n}`) }), 'cause.message'],
    [(n) => ({ m: new Map([['k', { 'a b': n }]]) }), 'm.get("k")["a b"]'],
    [(n) => Buffer.of(0, n), '[1]'],
    [(n) => ({ text: `a\nb${n}` }), 'text, line 2, column 2'],
    [cycle, 'n'],
    [(n) => nested(5000, n), '[0][0][0][0] … 4,992 steps … [0][0][0][0]'],
  ];
  for (const [make, path] of paths) assert.equal(is(make(1), make(2)).path, path);
  assert.equal(is({ a: { b: 1, c: 1 } }, { a: match.like({ c: 2 }) }).path, 'a.c');
});

test('names the place, and shows the source when there is no message', () => {
  const { message, place } = failure((t) =>
    t.is(
      ['a long list, so that the call is spread over lines (', 'and so that its source must be cut short'],
      ['b'],
    ),
  );
  assert.equal(message, "t.is(['a long list, so that the call is spread over lines (', 'and so t…");
  const [, path, line, column] = /(.*):(\d+):(\d+)$/.exec(place);
  assert.equal(
    readFileSync(path, 'utf8')
      .split('\n')
      [line - 1].slice(column - 1),
    'is(',
  );
  assert.equal(failure((t) => t.ok(1 > 2)).message, 't.ok(1 > 2)');
});

test('reads places in folders with odd names', () => {
  const place = (...frames: string[]) => placeOf({ stack: `Error\n    at ${frames.join('\n    at ')}` });
  assert.equal(place('Array.map (<anonymous>)', 'f (/a (b)/c.ts:1:2)'), '/a (b)/c.ts:1:2');
  assert.equal(place('f (/node_modules/x.js:1:1)', 'async /a (b)/c.ts:1:2'), '/a (b)/c.ts:1:2');
  assert.equal(place('f (node:a:1:1)', 'file:///caf%C3%A9%20x/c.ts:1:2'), '/café x/c.ts:1:2');
});

test('spells out what the eye misses', () => {
  const twin = () => new (class Order {})();
  const hints = [
    ['a ', 'a', /found text has trailing spaces/],
    ['a\r\nb', 'a\nb', /found CRLF, wanted LF/],
    ['5 \r\n', '5\n', /trailing spaces.*CRLF/],
    ['a', 'a\n', /Only the wanted text ends with/],
    ['\ta', ' a', /tab/],
    ['caf\u00e9', 'cafe\u0301', /composed/],
    ['1\u00a0000', '1 000', /U\+00A0 \(found\) and U\+0020/],
    ['1', 1, /found string, wanted number/],
    [1n, 1, /found bigint, wanted number/],
    [-0, 0, /-0 is not 0/],
    [0.1 + 0.2, 0.3, /near/],
    [{ a: undefined }, {}, /absent/],
    [Promise.resolve(1), 1, /await/],
    [twin(), twin(), /two different classes, both called Order/],
    [Object.create(null), {}, /null prototype/],
    [new WeakMap(), new WeakMap(), /only to itself/],
  ];
  for (const [found, wanted, hint] of hints) assert.match(is({ v: found }, { v: wanted }).hint, hint);
  assert.match(failure((t) => t.same({}, {})).hint, /not the same object/);
  assert.match(failure((t) => t.throws(async () => assert.fail())).hint, /rejects/);
});

test('contains shows what came nearest', () => {
  assert.equal(failure((t) => t.contains(orders(9), { ...orders(9)[5], total: 0 })).path, 'total');
  assert.equal(failure((t) => t.contains(['tea', 'coffee'], 'cofee')).found, '"coffee"');
  assert.match(failure((t) => t.contains('the quick brown fox', 'quick brwn')).hint, /character 5/);
});

test('rows draws the rows that differ', () => {
  const wanted = orders(1000).with(412, { id: 412, customer: 'Customer 412', total: 7 }).toSpliced(900, 1);
  const { path, diff, hint } = failure((t) => t.rows(orders(1000), wanted));
  assert.equal(path, '[412].total');
  assert.equal(hint, 'Row 412 differs in column total. Row 900 is not wanted. Found 1,000 rows, wanted 999.');
  assert.deepEqual(diff.split('\n'), [
    '  row │ id  │ customer       │ total',
    '- 412 │ 412 │ "Customer 412" │ 7',
    '+ 412 │ 412 │ "Customer 412" │ 4120',
    '?                              ^^^^^',
    '+ 900 │ 900 │ "Customer 900" │ 9000',
  ]);
});

test('a wrong error comes with its causes', () => {
  const { stack, found } = failure((t) =>
    t.throws(() => {
      throw new RangeError('outer', { cause: new Error('inner') });
    }, TypeError),
  );
  assert.equal(found, 'RangeError: outer');
  assert.match(
    stack,
    /^RangeError: outer\n.*failures\.test\.ts.*\nCaused by Error: inner\n.*failures\.test\.ts.*$/,
  );
});

test('hostile values do not hide the failure', () => {
  const boom = () => assert.fail('boom');
  assert.match(
    is(Object.defineProperty({}, 'a', { get: boom, enumerable: true }), { a: 1 }).diff,
    /a: \[a getter that throws\]/,
  );
  const hostile = { [inspect.custom]: boom, toString: boom, toJSON: boom };
  assert.equal(is({ ...hostile, n: 1 }, { ...hostile, n: 2 }).path, 'n');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  assert.match(is(proxy, {}).hint, /revoked/);
  assert.equal(is({ [Symbol.for('tapstack.identity')]: 'mock(Mail)' }, 1).found, 'mock(Mail)');
  assert.ok(!JSON.stringify(is({ '\x1b[2J': '\x1b[31m\n' }, { a: 1 })).includes('"\\u001b'));
});

test('a failure that holds a bigint, a symbol or a cycle survives JSON', () => {
  const found = { big: 1n, [Symbol('s')]: Symbol('t'), self: {} };
  found.self = found;
  const detail = is(found, null);
  assert.equal(detail.found, '{ big: 1n, self: [circular], [Symbol("s")]: Symbol("t") }');
  assert.deepEqual(JSON.parse(JSON.stringify(detail)), detail);
});

test('one difference in a huge value fills under a screen, and endless ones are cut off', () => {
  const long = 'lorem ipsum\n'.repeat(900_000);
  const line = 'x'.repeat(1e7);
  const failures = [
    [is(`${long}a\nb`, `${long}b\nb`), 20],
    [is({ line: `${line}a` }, { line: `${line}b` }), 20],
    [is(Buffer.alloc(1e6), Buffer.alloc(1e6).fill(1, 999_999)), 20],
    [
      is(
        orders(5000),
        orders(5000).map((order) => ({ ...order, total: -1 })),
      ),
      36,
    ],
    [is(long, long.toUpperCase()), 36],
  ];
  for (const [detail, height] of failures) {
    assert.ok(detail.diff.split('\n').length <= height, detail.diff);
    assert.ok(JSON.stringify(detail).length < 4000);
  }
});

test('says when an error is of another class with the wanted name', () => {
  const load = () => class HttpError extends Error {};
  const raise = (error: Error) => () => {
    throw error;
  };
  const hintOf = (error: Error) => failure((t) => t.throws(raise(error), load())).hint;
  assert.match(
    hintOf(new (class NotFound extends load() {})()),
    /two different classes, both called HttpError/,
  );
  assert.equal(hintOf(new RangeError('no')), undefined);
});

test.run();
