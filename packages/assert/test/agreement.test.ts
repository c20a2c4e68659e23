import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import { equal, match } from '../src/index.js';
import { explain, show } from '../src/internal.js';
import { nodeVerdict, PAIRS, twins } from './support/twins.js';

// Recorded, so that Node 24 is the judge on every Node.
const verdicts = readFileSync(new URL('fixtures/node24-verdicts.txt', import.meta.url), 'utf8').replace(
  /\s/g,
  '',
);
const pairs = Array.from({ length: PAIRS }, (_, seed) => twins(seed));

test('equal is reflexive and symmetric, and agrees with util.isDeepStrictEqual of Node 24', () => {
  assert.equal(verdicts.length, PAIRS);
  assert.ok(
    verdicts.replaceAll('0', '').length > PAIRS / 4 && verdicts.replaceAll('1', '').length > PAIRS / 4,
  );
  for (const [seed, [left, right]] of pairs.entries()) {
    const wanted = verdicts[seed] === '?' ? equal(left, right) : verdicts[seed] === '1';
    const found = [equal(left, twins(seed)[0]), equal(left, right), equal(right, left)];
    if (process.version.startsWith('v24.'))
      assert.ok(
        ['?', verdicts[seed]].includes(nodeVerdict(left, right)) || verdicts[seed] === '?',
        `seed ${seed}`,
      );
    if (String(found) !== String([true, wanted, wanted])) {
      assert.fail(`seed ${seed}: ${found} for ${show(left, 300)} and ${show(right, 300)}`);
    }
  }
});

test('whenever equal is false, the failure shows a difference', () => {
  for (const [seed, [left, right]] of pairs.entries()) {
    if (equal(left, right)) continue;
    const detail = explain(left, right);
    const side = (sign: string) =>
      (detail.diff ?? '')
        .split('\n')
        .filter((line) => line[0] === sign)
        .map((line) => line.slice(1));
    const differs = detail.diff ? String(side('-')) !== String(side('+')) : detail.found !== detail.wanted;
    const isSpelledOut = /symbol|bytes differ/.test(detail.hint ?? '');
    assert.ok(differs || isSpelledOut, `seed ${seed}: ${JSON.stringify(detail)}`);
    assert.doesNotMatch(detail.hint ?? '', /threw/, `seed ${seed}`);
  }
});

test('any two different texts get a diff whose sides differ, in 72 columns', () => {
  const unit = fc.constantFrom(
    'a',
    'b',
    ' ',
    '\n',
    '\r',
    '\t',
    '\\',
    '"',
    'é',
    '\u0301',
    '\u200b',
    '😀',
    '\ud83d',
  );
  const text = fc.string({ unit, maxLength: 6 });
  const padding = fc.string({ unit, maxLength: 120, size: 'max' });
  const property = fc.property(padding, text, text, padding, (before, left, right, after) => {
    fc.pre(left !== right);
    const lines = explain(before + left + after, before + right + after).diff.split('\n');
    const side = (sign: string) =>
      JSON.stringify(lines.filter((line) => line[0] === sign).map((line) => line.slice(1)));
    assert.notEqual(side('-'), side('+'));
    for (const line of lines)
      assert.ok(/^[-+? ] /.test(line) && line.length <= 74 && line.isWellFormed(), line);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('sets with matchers are equal just when some order pairs every member', () => {
  const orders = (items: unknown[]) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const small = fc.nat(3);
  const property = fc.property(fc.array(fc.tuple(small, small, fc.boolean()), { maxLength: 5 }), (rows) => {
    const found = rows.map(([n]) => ({ n }));
    const wanted = rows.map(([, n, exact]) => ({ n: exact ? n : match.near(n, 1) }));
    assert.equal(
      equal(new Set(found), new Set(wanted)),
      orders(wanted).some((order) => equal(found, order)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.run();
