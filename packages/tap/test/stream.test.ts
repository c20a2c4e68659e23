import assert from 'node:assert/strict';
import { test } from 'uvu';
import { createTap } from '../src/index.js';
import { record, tapParser } from './support/judges.js';

const pass = (message) => ({ ok: true, message });
const failure = { ok: false, message: 'We refund', detail: { wanted: '2', found: '1' } };

test('each kind of line has its form', () => {
  const { text, summary } = record({}, (tap) => {
    tap.check(pass('We add'));
    tap.note('When empty');
    tap.skip('We print', 'no printer');
    tap.todo({ ok: false, message: 'We ship' }, 'not built');
    tap.check(failure);
  });
  assert.equal(
    text,
    'TAP version 13\nok 1 - We add\n# When empty\nok 2 - We print # SKIP no printer\nnot ok 3 - We ship # TODO not built\n' +
      'not ok 4 - We refund\n  ---\n  found: "1"\n  wanted: "2"\n  ...\n1..4\n',
  );
  assert.deepEqual(summary, { ok: false, passed: 1, failed: 1, skipped: 1, todo: 1 });
});

test("version 12 with the plan first is OmnisTAP's form", () => {
  const { text } = record({ version: 12, plan: 'first' }, (tap) =>
    [pass('We add'), failure].forEach(tap.check),
  );
  assert.equal(text, '1..2\nok 1 We add\nnot ok 2 We refund\n#   found: 1\n#   wanted: 2\n');
});

test('a plan, a bail and an open subtest give the verdict that tap-parser gives', () => {
  const cases = [
    [true, { plan: 1 }, (tap) => tap.check(pass('a'))],
    [false, { plan: 2 }, (tap) => tap.check(pass('a'))],
    [false, { plan: 1 }, (tap) => [pass('a'), pass('b')].forEach(tap.check)],
    [false, {}, (tap) => tap.subtest('open').check(pass('a'))],
    [false, {}, (tap) => tap.subtest('a').subtest('b').bail('gone\nok 1')],
    [false, { plan: 'first' }, (tap) => [tap.check(pass('a')), tap.bail(), tap.check(pass('b'))]],
  ];
  for (const [ok, options, steps] of cases) {
    const { text, summary } = record(options, steps);
    assert.deepEqual([summary.ok, tapParser(text).ok], [ok, ok], text);
  }
});

test('subtests that overlap are written one after the other', () => {
  const { text } = record({ version: 14 }, (tap) => {
    const [one, two] = [tap.subtest('one'), tap.subtest('two')];
    two.check(pass('b'));
    tap.check(pass('c'));
    two.end();
    one.check(pass('a'));
    one.end();
  });
  const subtest = (name, point, number) =>
    `# Subtest: ${name}\n    ok 1 - ${point}\n    1..1\nok ${number} - ${name}\n`;
  assert.equal(text, `TAP version 14\n${subtest('one', 'a', 1)}${subtest('two', 'b', 2)}ok 3 - c\n1..3\n`);
});

test('misuse is refused with a code', () => {
  for (const options of [null, { version: 11 }, { plan: -1 }, { write: 'file' }]) {
    assert.throws(() => createTap(options), { code: 'TAP_INVALID_OPTION' });
  }
  record({}, (tap) => {
    assert.throws(() => tap.check({ ok: Promise.resolve(false), message: 'a' }), {
      code: 'TAP_INVALID_CHECK',
    });
    tap.end();
    assert.throws(() => tap.check(pass('late')), { code: 'TAP_ENDED' });
  });
});

test.run();
