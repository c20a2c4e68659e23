import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { needs } from '../../../scripts/testing/needs.js';
import { prove, provePath, record, tapParser } from './support/judges.js';

const PIECES = [
  ...'#\\\n\r\t\v\f\0\x1b\x85\xa0\u2028\u202e\ufeff\ud800 "\':{}[|>-%&*é😀a',
  ...[
    '\r\n',
    '# SKIP',
    ' # TODO x',
    '# time=1ms',
    '\nnot ok 1',
    '\nBail out!',
    '\n...\n',
    '---',
    '\n1..0',
    '    ',
    'Subtest: x',
    'pragma +x',
    'k: v',
  ],
];
const piece = fc.constantFrom(...PIECES);
const texts = [
  ...PIECES,
  ...fc.sample(fc.array(piece, { maxLength: 6 }), { numRuns: 250, seed: 2 }).map((pieces) => pieces.join('')),
];
const huge = ['x', '"', "'", '#', 'a: \x1b', 'line\n'].map((one) => one.repeat(70_000));

function exercise(version, all, failing) {
  return record({ version }, (tap) => {
    for (const text of all) {
      const check = {
        ok: !failing,
        message: text,
        detail: { found: text, diff: text, stack: text, hint: 'last' },
      };
      tap.note(text);
      tap.check(check);
      tap.skip(text, text);
      tap.todo({ ...check, ok: false }, text);
      const child = tap.subtest(text);
      child.note(text);
      child.check(check);
      child.end();
    }
  }).text;
}

test('no text changes what tap-parser counts', () => {
  for (const version of [12, 13, 14]) {
    const failing = version !== 14;
    const { ok, points, strays, bailout, failures } = tapParser(exercise(version, texts, failing));
    const verdict = failing ? 'fail' : 'pass';
    assert.deepEqual({ ok, strays, bailout }, { ok: !failing, strays: [], bailout: false });
    assert.deepEqual(
      failures.filter((one) => one.tapError),
      [],
    );
    assert.deepEqual(
      points.map((point) => (point.skip ? 'skip' : point.todo ? 'todo' : point.ok ? 'pass' : 'fail')),
      texts.flatMap(() => [verdict, 'skip', 'todo', verdict]),
    );
  }
});

test('a detail reads back exactly', () => {
  const all = [...texts, 'a\n...\n b\n', ...huge.slice(0, 3)];
  const { text } = record({}, (tap) => {
    for (const found of all) tap.check({ ok: false, message: 'm', detail: { found } });
  });
  assert.deepEqual(
    tapParser(text).points.map((point) => point.diag.found),
    all,
  );
  assert.doesNotMatch(text, /\u202e/);
});

needs(
  test,
  'prove',
  provePath,
)('no text changes what prove counts', () => {
  for (const version of [12, 13]) {
    const all = version === 13 ? [...texts, ...huge.map((one) => one.slice(0, 70_000))] : texts;
    const passing = prove(exercise(version, all, false));
    assert.match(passing.stdout, new RegExp(`All tests successful.\\nFiles=1, Tests=${all.length * 4},`));
    assert.equal(passing.stderr, '');
    const { stdout } = prove(exercise(version, texts, true));
    assert.match(stdout, new RegExp(`Tests: ${texts.length * 4} Failed: ${texts.length * 2}\\)`));
    assert.doesNotMatch(stdout, /Parse errors/);
  }
});

test.run();
