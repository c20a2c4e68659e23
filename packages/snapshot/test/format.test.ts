import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { equal } from '@tapstack/assert';
import fc from 'fast-check';
import { test } from 'uvu';
import { keyOf, parse, serialize } from '../src/file/format.js';
import { printSnapshot } from '../src/print.js';
import { formatOneTests } from './support/format-1.js';
import { testFile } from './support/run-file.js';

const formatOne = readFileSync(new URL('fixtures/format-1.snap', import.meta.url), 'utf8');

test('a file of format 1 opens, however it was saved, and an update leaves it alone', () => {
  const utf16 = Buffer.from(`\ufeff${formatOne}`, 'utf16le');
  const savings = [
    formatOne,
    `\ufeff${formatOne.replaceAll('\n', '\r\n')}`,
    formatOne.replaceAll('\n', ' \n\n').trimEnd(),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  for (const saved of savings) {
    const file = testFile(saved);
    const { checks, notes } = file.run(formatOneTests);
    assert.deepEqual([checks.length, checks.filter(({ ok }) => !ok), notes], [10, [], []]);
    file.run(formatOneTests, { update: true });
    assert.deepEqual(readFileSync(file.path), Buffer.from(saved));
  }
});

test('any value under any name reads back exactly, and only equal values read alike', () => {
  const unit = fc.constantFrom(...'a `"\\\r\n\t|#\0\u00a0\u2028\ufeff\ufffd', '\ud800', '"""', '\\u0020');
  const text = fc.string({ unit, maxLength: 4 });
  const value = fc.anything({
    key: text,
    values: [text, fc.constantFrom(0, -0, null, undefined)],
    maxDepth: 2,
    maxKeys: 2,
    withMap: true,
    withSet: true,
  });
  const seen = new Map<string, unknown>();
  const property = fc.property(text, text, value, (id, name, found) => {
    const [key, printed] = [keyOf(id, name, 1), printSnapshot(found)];
    const onDisk = Buffer.from(serialize(new Map([[key, { text: printed, line: 0 }]]))).toString();
    assert.equal(parse(onDisk, 'a.snap').get(key).text, printed);
    assert.ok(!seen.has(printed) || equal(seen.get(printed), found), printed);
    seen.set(printed, found);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('the order of keys, members and entries does not count', () => {
  const made = (keys: string[]) => [
    Object.fromEntries(keys.map((key) => [key, 1])),
    new Set(keys.map((key) => ({ key }))),
    new Map(keys.map((key) => [{}, key])),
  ];
  assert.equal(printSnapshot(made(['b', 'a', 'c'])), printSnapshot(made(['c', 'b', 'a'])));
});

test('a damaged file gets an error with its line, and is left untouched', () => {
  const header = 'tapstack snapshots, format 1\n\n';
  const files = [
    ['exports[`a 1`] = `1`;\n', 1, /SNAPSHOT_DAMAGED.*should start/],
    [`${header}## "a" 1\n<<<<<<< HEAD\n  1\n`, 4, /merge conflict/],
    [`${header}## "a" 1\n  1\n## "a" 1\n  2\n`, 5, /twice/],
    [`${header}## "a" 1\n## "b" 1\n  2\n`, 3, /no indented value/],
    [`${header}## "a" 1\n  1\n## "b`, 5, /neither/],
    [`${header}  1\n`, 3, /neither/],
    [Buffer.from(`${header}## "a" 1\n  "é"\n`, 'latin1'), 4, /UTF-8/],
    ['tapstack snapshots, format 2\n', 1, /SNAPSHOT_NEWER_FORMAT/],
  ];
  for (const [content, line, message] of files) {
    for (const [update, body] of [
      [false, (t) => t.snapshot(1)],
      [true, (t) => t.snapshot(1)],
      [true, () => {}],
    ]) {
      const file = testFile(content);
      const { checks } = file.run({ a: body }, { update });
      assert.deepEqual(
        [checks.length, checks[0].ok, checks[0].detail.place],
        [1, false, `${file.path}:${line}:1`],
      );
      assert.match(checks[0].message, message);
      assert.deepEqual(readFileSync(file.path), Buffer.from(content));
    }
  }
});

test.run();
