// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { match } from '@tapstack/assert';
import fc from 'fast-check';
import { test } from 'uvu';
import { testFile } from './support/run-file.js';

const update = true;

/** A test whose body is the whole of a file, compiled anew for each run. */
function sourceFile(content: string | Buffer) {
  const file = testFile();
  const path = join(file.folder, 'a.test.ts');
  writeFileSync(path, content);
  const bytes = () => readFileSync(path);
  const text = () => new TextDecoder(bytes()[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes());
  const body = (given?) => {
    const compiled = compileFunction(text(), ['t', 'given', 'match'], { filename: path });
    return (t) => compiled(t, given, match);
  };
  return { ...file, path, bytes, text, body, once: (how?, given?) => file.run({ a: body(given) }, how) };
}

test('a missing or different text fails with its place, and only an update writes', () => {
  const source =
    't.inlineSnapshot(1);\nt.inlineSnapshot({ a: 2 }, `{\n  a: 1,\n}`);\nt.inlineSnapshot(3, "3");\n';
  const file = sourceFile(source);
  const [missing, differs, same] = file.once().checks;
  assert.deepEqual(
    [missing.message, missing.detail.place, differs.detail.path, same.ok, file.text()],
    ['The inline snapshot is missing', `${file.path}:1:3`, 'a', true, source],
  );
  assert.deepEqual(file.once({ update }).notes, [
    'a.test.ts: 1 added, 1 changed\n  added the snapshot of line 1\n  changed the snapshot of line 2',
  ]);
  assert.equal(
    file.text(),
    't.inlineSnapshot(1, `1`);\nt.inlineSnapshot({ a: 2 }, `\n  {\n    a: 2,\n  }\n`);\nt.inlineSnapshot(3, "3");\n',
  );
});

test('an update keeps the encoding, the line ends and the indentation', () => {
  const forms = (text: string) => {
    const crlf = text.replaceAll('\n', '\r\n');
    return [Buffer.from(text), Buffer.from(`\ufeff${crlf}`), Buffer.from(`\ufeff${crlf}`, 'utf16le')];
  };
  const after = forms("// é😀\n\t'😀'; t.inlineSnapshot([1], `\n\t\t[\n\t\t  1,\n\t\t]\n\t`);\n");
  for (const [at, before] of forms("// é😀\n\t'😀'; t.inlineSnapshot([1]);\n").entries()) {
    const file = sourceFile(before);
    file.once({ update });
    assert.deepEqual([file.bytes(), file.once().verdicts], [after[at], [true]]);
  }
});

test('calls are found however they are written', () => {
  const file = sourceFile(`const { inlineSnapshot } = t; // t.inlineSnapshot(0)
    inlineSnapshot(/[)'"]/); t.inlineSnapshot((1, 2) /* , */ ,); t?.inlineSnapshot(\`\${')'}\`);
    t
      .inlineSnapshot({ id: Math.random() }, { id: match.any(Number) });
    t.inlineSnapshot(t.inlineSnapshot(1, ''));`);
  assert.deepEqual(file.once({ update }).verdicts, Array(6).fill(true));
  assert.deepEqual(file.once().verdicts, Array(6).fill(true));
});

test('any text reads back from the source, and one more character fails', () => {
  const unit = fc.constantFrom(...'a `"\\\r\n\t|$\0\u00a0\u2028\u3000\ufeff', '\ud800', '${', '"""');
  const text = fc.string({ unit, maxLength: 6 });
  const texts = fc.sample(text, { seed: 2, numRuns: 300 });
  const values = (extra: string) =>
    texts.map((each, at) => (at % 2 ? each + extra : { [each]: [each + extra] }));
  const file = sourceFile(texts.map((_, at) => `  t.inlineSnapshot(given[${at}]);\n`).join(''));
  file.once({ update }, values(''));
  assert.deepEqual(file.once({}, values('')).verdicts, Array(300).fill(true));
  for (const extra of [' ', '\n'])
    assert.deepEqual(file.once({}, values(extra)).verdicts, Array(300).fill(false));
});

test("what can't be written fails, and the source stays as it is", () => {
  const cases = [
    ['for (const n of [1, 2]) t.inlineSnapshot(n);', /ran before with another value/],
    ['for (const n of [1, 2]) t.inlineSnapshot(n, `1`);', /ran before with another value/],
    ['const text = "2"; t.inlineSnapshot(1, text);', /no plain literal/],
    ['t.inlineSnapshot(1, `${2}`);', /no plain literal/],
    ['t.inlineSnapshot(...[1]);', /no plain literal/],
    ['const take = t.inlineSnapshot; take(1);', /can't be found/],
    [Buffer.from('t.inlineSnapshot(1); // é', 'latin1'), /not text in UTF-8/],
  ];
  for (const [source, message] of cases) {
    const file = sourceFile(source);
    const failure = file.once({ update }).checks.find(({ ok }) => !ok);
    assert.match(failure.message, /^SNAPSHOT_INLINE/);
    assert.match(failure.message, message);
    assert.deepEqual(file.bytes(), Buffer.from(source));
  }
});

test('a call may run again with the same value, and a helper may pass on texts that match', () => {
  const file = sourceFile('for (const n of [1, 2]) { t.inlineSnapshot(0); t.inlineSnapshot(n, String(n)); }');
  assert.deepEqual(file.once({ update }).verdicts, Array(4).fill(true));
  assert.match(file.text(), /\(0, `0`\)/);
});

test('the last try of a test is the one written', () => {
  const file = sourceFile('t.inlineSnapshot(given);');
  const { verdicts } = file.run(
    [
      ['a', file.body(1)],
      ['a', file.body(2)],
    ],
    { update },
  );
  assert.deepEqual([verdicts, file.text()], [[true, true], 't.inlineSnapshot(given, `2`);']);
});

test("another run's snapshots are kept, and a call that was edited meanwhile is left alone", () => {
  const during = (edited: string) => {
    const file = sourceFile('if (0) t.inlineSnapshot([1]);\nt.inlineSnapshot(2);');
    const { verdicts } = file.run({ a: file.body(), b: () => writeFileSync(file.path, edited) }, { update });
    return [verdicts.every(Boolean), file.text()];
  };
  const other = 'if (0) t.inlineSnapshot([1], `\n[\n  1,\n]\n`);\n';
  assert.deepEqual(during(`${other}t.inlineSnapshot(2);`), [true, `${other}t.inlineSnapshot(2, \`2\`);`]);
  for (const edited of [`${other}t.inlineSnapshot(3);`, `${other}t.inlineSnapshot(2, \`mine\`);`, ''])
    assert.deepEqual(during(edited), [false, edited]);
});

test.run();
