import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findMutants, mutationPlugin } from '../src/mutation.js';

const edited = (source, { start, end, replacement }) =>
  source.slice(0, start) + replacement + source.slice(end);
const variants = (source, file = 'a.ts') => findMutants(file, source).map((mutant) => edited(source, mutant));

test('each kind of code has its mutants', () => {
  const expected = {
    'a % b': ['a * b'],
    'a+-b': ['a- -b', 'a+(+(b))'],
    'a <= b': ['true', 'false', 'a < b', 'a > b'],
    'a ?? b ?? c': ['(a ?? b) && c', '(a && b) ?? c'],
    'a ||= b': ['a &&= b'],
    'a++': ['a--'],
    '!a': ['a'],
    '"a" + b': ['"" + b'],
    'x = [[], {}, { a }]': ['x = []', 'x = [["mutated"], {}, { a }]', 'x = [[], {}, {}]'],
    'x = async (a) => a': ['x = async (a) => undefined'],
    'a?.[0]?.b': ['a?.[0].b', 'a[0]?.b'],
    'x = a.some(b).trim()': ['x = a.some(b)', 'x = a.every(b).trim()'],
    'x = /^[a]\\d+/u': ['x = /[a]\\d+/u', 'x = /^[^a]\\d+/u', 'x = /^[a]\\d/u', 'x = /^[a]\\D+/u'],
    'while (a) { b() }': ['while (false) { b() }', 'while (a) {}', 'while (a) { ; }'],
  };
  for (const [source, mutants] of Object.entries(expected)) assert.equal(variants(source), mutants);
});

test('types, and text that tools read, have none', () => {
  const source = `'use strict';
    import a from 'a' with { type: 'json' }; export * from 'b'; export { 'c' as d } from 'c';
    type T = 'a' | -1 | true | [1] | \`a\`; interface I { a: 'b' } enum E { A = 'a', B = 1 + 1 }
    declare const e = 'e'; declare module 'f' {} let g: { a: true } = h as 'i';
    const j = require('j'), k = import('k'), l = Symbol('l'), m = sql\`m\`, n = <p id="n" />;
    class O { 'p'() {} }
    module.exports = { 'q': q };`;
  assert.equal(variants(source, 'a.tsx'), []);
});

test('comments switch mutants off, with their reason', () => {
  const source = `x = 'a';
    // mutation ignore next StringLiteral: a label
    x = ['b'];
    // Stryker disable all: legacy
    x = 'c';
    // Stryker restore all
    /* Stryker disable next-line BooleanLiteral, StringLiteral */
    x = 'd';
    // mutation ignore start: slow
    x = 'e';
    // mutation ignore stop
    x = 'f';`;
  assert.equal(
    findMutants('a.js', source).map(({ ignored }) => ignored),
    [undefined, undefined, 'a label', 'legacy', 'A Stryker comment disables it.', 'slow', undefined],
  );
  assert.match(findMutants('a.js', '\n// mutation ignore next\nx = 1'), 'line 2 gives no reason');
  assert.match(findMutants('a.js', '// mutation ignore file Strings: why'), '"Strings", which is no kind');
});

/** Without semicolons, and with whatever a switch around it could break. */
const AWKWARD = `
  'use strict'
  const out = []
  const log = (...values) => { out.push(values) }
  const box = { n: 1, get() { return this?.n }, list: [3, 1, 2], none: null }
  const named = () => box.n + 1
  log(named.name, named(), box?.get(), box.none?.a.b.c, box.list?.slice(1).sort().length)
  box.n++
  box.n > 1 && log('more')
  box.list.reverse()
  !box.none || log(\`none \${box.n - -1}\`)
  log(delete box?.gone, (box?.list).length, typeof-box.n, box.n*/2/.source.length)
  outer: for (let i = 0; i < 3; i++) for (const j of box.list) if (j === i) continue outer; else log(i, j)
  do box.n -= 1
  while (box.n > 0)
  for (const key of ['a', 'b', 'c'])
    switch (key) { case 'a': log(1)
      case 'b': { log(2); break } default: log(3) }
  class Base { field = 'f'; static all = [1]; constructor(size = -1) { this.size = size } }
  class Child extends Base { constructor() { super(+2); this.own = true } }
  function hoisting() { return inner(); function inner() { return new Child() } }
  try { log(hoisting(), Base.all, box.none.a) } catch { log('caught') } finally { log(hoisting()) }
  const { missing = 'default', ...rest } = { a: box.none ?? box.n ?? 0, b: box.n || box.none && 1 }
  log(missing, rest, ((a) => (b) => ({ a, b }))(1)(2), / ?\\w+$/.exec('a bc')?.[0])
  return JSON.stringify(out)`;

function outcome(code, variables = {}) {
  try {
    return new Function(...Object.keys(variables), code)(...Object.values(variables));
  } catch (error) {
    return error.message === 'endless' ? 'endless' : error.name;
  }
}

test('switching a mutant on does what editing the source does', () => {
  let active = -1;
  let steps = 0;
  const plugin = mutationPlugin(new Set(['a.cjs']), '', {
    active: () => active,
    reached: ({ size }) => new Float64Array(size),
    step() {
      if (++steps > 1_000) throw new Error('endless');
      return true;
    },
  });
  const { code, meta } = plugin.transform(AWKWARD, { file: 'a.cjs' });
  const switched = (number) => {
    [active, steps] = [number, 0];
    const variables = Object.entries(plugin.variables).map(([name, make]) => [
      name,
      make({ file: 'a.cjs' }, meta),
    ]);
    return outcome(code, Object.fromEntries(variables));
  };
  assert.match(outcome(AWKWARD), '[["named",2,1,null,2]');
  assert.is(switched(-1), outcome(AWKWARD));
  const mutants = findMutants('a.cjs', AWKWARD);
  const outcomes = mutants.map((_, number) => switched(number));
  for (const [number, mutant] of mutants.entries()) {
    if (outcomes[number] === 'endless') continue;
    assert.is(outcomes[number], outcome(edited(AWKWARD, mutant)), JSON.stringify(mutant));
  }
  assert.ok(new Set(outcomes).size > 30, `only ${new Set(outcomes).size} outcomes`);
  assert.ok(outcomes.includes('endless'));
});

test.run();
