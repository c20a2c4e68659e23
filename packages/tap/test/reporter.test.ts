import assert from 'node:assert/strict';
import { test } from 'uvu';
import { needs } from '../../../scripts/testing/needs.js';
import { tapReporter, writeTest } from '../src/index.js';
import { prove, provePath, record, tapParser } from './support/judges.js';

const check = (ok) => ({ kind: 'check', ok, message: 'We add' });
const problem = { kind: 'error', code: 'TEST_TIMEOUT', message: 'Too slow' };
const result = (status, entries = [], more = {}) => ({ name: 't', groups: ['g'], status, entries, ...more });
const file = (name, tests, entries = []) => ({ type: 'file:end', file: name, tests, entries });

function report(files, ends, summary = {}) {
  let text = '';
  const reporter = tapReporter({ write: (lines) => (text += lines) });
  reporter.report({ type: 'run:start', files });
  for (const name of files) reporter.report({ type: 'file:start', file: name });
  for (const event of ends) reporter.report(event);
  reporter.report({ type: 'run:end', ok: true, problems: [], ...summary });
  return text;
}

const green = [
  file('a', [
    result('passed', [{ kind: 'when', text: 'empty' }, check(true)], { output: 'not ok 1\nBail out!\n' }),
  ]),
  file('b', [result('skipped', [], { reason: 'later' }), result('todo'), result('skipped', [check(false)])]),
  file('c', []),
];
const red = [
  report(['a'], [file('a', [result('failed', [check(false)])])], { ok: false }),
  report(['a'], [file('a', [result('failed', [check(true)])])], { ok: false }),
  report(['a'], [file('a', [result('passed')], [problem])], { ok: false }),
  report(['a', 'b'], [green[1]], { ok: false }),
  report(['a'], [green[0]], { ok: false, problems: [problem] }),
  report([], [], { ok: false }),
];

test('the output is the same whatever order the files end in', () => {
  const texts = ['012', '021', '102', '120', '201', '210'].map((order) =>
    report(
      [...'abc'],
      [...order].map((at) => green[at]),
    ),
  );
  assert.equal(new Set(texts).size, 1);
  const { ok, points, strays } = tapParser(texts[0]);
  assert.deepEqual([ok, points.map((point) => point.name), strays], [true, [...'abc'], []]);
});

test('every kind of failed run fails under tap-parser', () => {
  for (const text of red) assert.deepEqual([tapParser(text).ok, tapParser(text).strays], [false, []], text);
});

needs(
  test,
  'prove',
  provePath,
)('prove gives the verdict of the run', () => {
  assert.equal(prove(report([...'abc'], green)).status, 0);
  for (const text of red) assert.match(prove(text).stdout, /Failed test: {2}\d\n(?!.*Parse errors)/s, text);
});

test('writeTest writes one test flat', () => {
  const { text } = record({ version: 12, plan: 'first' }, (tap) => writeTest(tap, green[0].tests[0]));
  assert.equal(text, '1..1\n# When empty\nok 1 We add\n# Output:\n# | not ok 1\n# | Bail out!\n');
});

test.run();
