// The tests behind fixtures/format-1.snap. Neither may ever change: every release must open that file.
import { match } from '@tapstack/assert';

class Account {
  #balance = 12n;
  owner = 'Ada';
  get balance() {
    return this.#balance;
  }
}

function cycle() {
  const root = { children: [] };
  root.children.push({ root });
  return root;
}

export const formatOneTests = {
  primitives: (t) =>
    t.snapshot([0, -0, 1.5, Number.NaN, 1n, '1', true, null, undefined, Symbol('a'), Symbol.for('b'), cycle]),
  texts: (t) => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
    t.snapshot('`ticks` ${x} "quotes" \\ \u00a0é e\u0301 😀 \ud800 \x1b');
    t.snapshot('windows\r\ntrailing  \n\n\ttab \\n "\n## "title" 1\n"""\n', 'many "lines"');
  },
  'group > collections': (t) => {
    t.snapshot({
      map: new Map([
        ['b', 1],
        [{ a: 1 }, 2],
        [10, 3],
        [9, 4],
      ]),
      set: new Set(['b', 'a', [1]]),
      empty: [[], {}, new Map()],
    });
    t.snapshot({
      'a b': 1,
      10: 2,
      9: 3,
      [Symbol('s')]: 4,
      bare: Object.create(null),
      holes: Object.assign(new Array(3), { 1: 'a' }),
    });
  },
  'hidden state': (t) => {
    t.snapshot(new Account());
    t.snapshot(
      Object.assign(new TypeError('outer', { cause: new AggregateError([1], 'inner') }), { code: 'E' }),
    );
    t.snapshot(cycle());
  },
  platform: (t) =>
    t.snapshot([
      new Date(0),
      new Date(Number.NaN),
      /a\/b/gi,
      new URL('https://example.com/a?b'),
      new URLSearchParams('a=1'),
      new Headers({ a: '1' }),
      new DOMException('stop', 'AbortError'),
      Buffer.from('seventeen letters'),
      Float64Array.of(1.5, -0),
      new ArrayBuffer(2),
      Object('a'),
      new WeakMap(),
    ]),
  matchers: (t) =>
    t.snapshot(
      { id: Math.random(), at: new Date(), name: 'Ada', total: 1.01, account: new Account() },
      {
        id: match.any(Number),
        at: match.any(),
        name: match.text(/^A/),
        total: match.near(1, 0.1),
        account: { balance: match.any(BigInt) },
      },
    ),
};
