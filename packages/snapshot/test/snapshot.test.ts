import assert from 'node:assert/strict';
import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { match } from '@tapstack/assert';
import { test } from 'uvu';
import { testFile } from './support/run-file.js';

const update = true;
const taking =
  (...args: unknown[]) =>
  (t) =>
    t.snapshot(...args);

function storing(tests) {
  const file = testFile();
  file.run(tests, { update });
  return file;
}

test('a missing snapshot fails, and nothing is written', () => {
  const file = testFile();
  const [check] = file.run({ a: (t) => assert.equal(t.snapshot(1), false) }).checks;
  assert.deepEqual([check.ok, check.message, file.text()], [false, 'Snapshot 1 is missing', undefined]);
  assert.match(check.detail.place, /snapshot\.test\.ts:\d+:\d+$/);
});

test('a difference gives its path, a diff and the stored line', () => {
  const order = (total: number, note = 'a\nb') => ({ lines: [{ sku: 'a' }, 'x\ny', { note, total }] });
  const file = storing({ a: taking(order(1)) });
  const before = file.text();
  const { detail } = file.run({ a: taking(order(2)) }).checks[0];
  assert.equal(detail.path, 'lines[2].total');
  assert.match(detail.diff, /^- +total: 1,\n\+ +total: 2,$/m);
  assert.match(before.split('\n')[/snap:(\d+)/.exec(detail.hint)[1] - 1], /total: 1/);
  assert.equal(file.run({ a: taking(order(1, 'a\nb ')) }).checks[0].detail.path, 'lines[2].note');
  assert.equal(file.text(), before);
});

test('an update says what it added, changed and removed', () => {
  const file = storing({ same: taking(1), b: taking(1, 'total'), c: taking(1) });
  const { notes } = file.run({ same: taking(1), b: taking(2, 'total'), a: taking(3) }, { update });
  assert.deepEqual(notes, [
    'a.test.ts.snap: 1 added, 1 changed, 1 removed\n  added "a" 1\n  changed "b" "total"\n  removed "c" 1',
  ]);
  assert.equal(
    file.text(),
    'tapstack snapshots, format 1\n\n## "a" 1\n  3\n\n## "b" "total"\n  2\n\n## "same" 1\n  1\n',
  );
  assert.deepEqual(readdirSync(file.folder), ['a.test.ts.snap']);
});

test('a filtered, failing or killed run removes nothing, and keeps what it added', () => {
  for (const how of [{ whole: false }, { passed: false }, { killed: true }]) {
    const file = storing({ old: taking(1) });
    file.run({ fresh: taking(2) }, { update, ...how });
    assert.deepEqual(file.run({ old: taking(1), fresh: taking(2) }).verdicts, [true, true]);
  }
});

test('without an update, what is unused is only mentioned; with one, the last takes the file along', () => {
  const file = storing({ a: taking(1), b: taking(2) });
  assert.match(file.run({ a: taking(1) }).notes[0], /--update removes it\.\n {2}unused "b" 1$/);
  assert.match(file.text(), /"b"/);
  file.run({ a: () => {} }, { update });
  assert.equal(file.text(), undefined);
});

test('snapshots of one test are told apart by name and by count', () => {
  const body = (t) => [
    t.snapshot(1),
    t.snapshot(2, '1'),
    t.snapshot(3),
    t.snapshot(4, '1'),
    t.snapshot(5, ''),
  ];
  const { checks } = storing({ a: body }).run({ a: body });
  assert.deepEqual(
    checks.map(({ message }) => message),
    ['1', '"1"', '2', '"1" 2', '""'].map((name) => `Snapshot ${name} matches`),
  );
});

test('only the last try of a test counts', () => {
  const file = storing({ a: taking(1) });
  const before = file.text();
  let late;
  const first = (t) => {
    late = () => t.snapshot('late');
    return [t.snapshot(2), t.snapshot(3)];
  };
  const { notes } = file.run(
    [
      ['a', first],
      ['a', (t) => [t.snapshot(1), late()]],
    ],
    { update, whole: false },
  );
  assert.deepEqual([file.text(), notes], [before, []]);
  assert.deepEqual(
    file.run([
      ['a', taking(2)],
      ['a', taking(1)],
    ]).verdicts,
    [false, true],
  );
  assert.deepEqual(
    file.run(
      [
        ['a', taking(2)],
        ['a', taking(3)],
      ],
      { update },
    ).notes,
    ['a.test.ts.snap: 1 changed\n  changed "a" 1'],
  );
});

test('tests that run at the same time keep their own counts', () => {
  const tools = [];
  const tests = {
    a: (t) => tools.push(t) && t.snapshot('a1'),
    b: (t) => [t.snapshot('b1'), tools.pop().snapshot('a2'), t.snapshot('b2')],
  };
  const inTurn = (name: string) => (t) => [t.snapshot(`${name}1`), t.snapshot(`${name}2`)];
  assert.deepEqual(storing(tests).run({ a: inTurn('a'), b: inTurn('b') }).verdicts, Array(4).fill(true));
});

test('an update keeps UTF-16 and the permissions', () => {
  const utf16 = (text: string) => Buffer.from(`\ufefftapstack snapshots, format 1\n${text}`, 'utf16le');
  const file = testFile(utf16(''));
  chmodSync(file.path, 0o640);
  file.run({ a: taking('é') }, { update });
  assert.deepEqual(readFileSync(file.path), utf16('\n## "a" 1\n  "é"\n'));
  assert.equal(lstatSync(file.path).mode & 0o777, 0o640);
});

test('a large file is complete at the end', () => {
  const tests = Object.fromEntries(
    Array.from({ length: 60 }, (_, at) => [`t${at}`, taking(`${at}`.repeat(3000))]),
  );
  assert.deepEqual(storing(tests).run(tests).verdicts, Array(60).fill(true));
});

test('an update keeps CRLF, and a link', () => {
  const file = testFile('tapstack snapshots, format 1\r\n');
  renameSync(file.path, `${file.path}.real`);
  symlinkSync(`${file.path}.real`, file.path);
  file.run({ a: taking(1) }, { update });
  assert.ok(lstatSync(file.path).isSymbolicLink());
  assert.equal(
    readFileSync(`${file.path}.real`, 'utf8'),
    'tapstack snapshots, format 1\r\n\r\n## "a" 1\r\n  1\r\n',
  );
});

test('matchers stand for what varies, and are judged even in an update', () => {
  const any = match.any(Number);
  const value = (n: unknown, name = 'Ada') => ({
    id: n,
    name,
    list: [{ n }],
    set: new Set([{ n }]),
    map: new Map([['k', n]]),
  });
  const varying = { id: any, list: [{ n: any }], set: new Set([{ n: any }]), map: new Map([['k', any]]) };
  const file = storing({ a: taking(value(1), 'user', varying) });
  const verdict = (found: unknown, how?) => file.run({ a: taking(found, 'user', varying) }, how).verdicts[0];
  assert.deepEqual(
    [verdict(value(2)), verdict(value(2, 'Bob')), verdict(value('2')), verdict(value('2'), { update })],
    [true, false, false, false],
  );
});

test("what can't be stored fails, even in an update", () => {
  const nest = (depth: number, wrap) => Array.from({ length: depth }).reduce(wrap, 'x'.repeat(1000));
  const values = [
    [Promise.resolve(1), /promise/],
    [
      Object.defineProperty({}, 'a', { enumerable: true, get: () => assert.fail('boom') }),
      /SNAPSHOT_UNREADABLE_VALUE.*boom/,
    ],
    [nest(100_000, (inner) => [inner]), /SNAPSHOT_TOO_LARGE.*deep/],
    [nest(60, (inner) => [inner, inner]), /SNAPSHOT_TOO_LARGE.*characters/],
  ];
  for (const [value, message] of values) {
    const file = testFile();
    const [check] = file.run({ a: taking(value) }, { update }).checks;
    assert.deepEqual([check.ok, file.text()], [false, undefined]);
    assert.match(check.message, message);
  }
  assert.throws(() => testFile().run({ a: taking(1, 2) }), { code: 'SNAPSHOT_USAGE' });
});

test("a file that can't be read is reported", () => {
  const file = testFile();
  mkdirSync(file.path);
  assert.match(file.run({ a: taking(1) }, { update }).checks[0].message, /^SNAPSHOT_FILE/);
});

test.run();
