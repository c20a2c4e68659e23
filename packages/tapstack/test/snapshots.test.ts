import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { project, tapstack } from './support/command.js';

const source = (tests: string) => `import { match, test } from 'tapstack';\n${tests}`;
const snapOf = (folder: string, name = 'a') => join(folder, `${name}.test.ts.snap`);
const stored = (...ids: string[]) =>
  `tapstack snapshots, format 1\n${ids.map((id) => `\n## "${id}" 1\n  1\n`).join('')}`;

test('awkward values are stored only by --update, read back exactly, and fail when they change', async () => {
  const folder = project({
    'a.test.ts': source(String.raw`
      class Money { #cents = Number(process.env.CENTS ?? 1); }
      test('values', (t) => {
        const root = { map: new Map([[{ a: 1 }, new Set([2n])]]), price: new Money(), self: {}, id: Math.random() };
        root.self = root;
        t.snapshot(root, { id: match.any(Number) });
        t.snapshot(new Error('outer', { cause: new RangeError('inner') }), 'error');
        t.snapshot('\x60ticks\x60\r\ntrailing' + (process.env.BLANKS ?? '  ') + '\n', 'text');
        t.clock({ now: new Date(0) });
        t.snapshot(new Date(), 'faked date');
      });`),
  });
  const missing = await tapstack(folder);
  assert.equal(missing.status, 1);
  assert.match(missing.output, /Snapshot 1 is missing[\s\S]*tapstack --update/);
  assert.equal(existsSync(snapOf(folder)), false);

  const updated = await tapstack(folder, '--update');
  assert.equal(updated.status, 0, updated.output);
  assert.match(updated.output, /a\.test\.ts\.snap: 4 added/);
  const text = readFileSync(snapOf(folder), 'utf8');
  assert.match(text, /#cents: 1,[\s\S]*circular/);
  assert.match(text, /^ {2}Date\(1970-01-01T00:00:00\.000Z\)$/m);

  writeFileSync(snapOf(folder), text.replaceAll('\n', '\r\n'));
  assert.equal((await tapstack(folder)).status, 0);

  const changed = await tapstack(folder, { env: { CENTS: '2', BLANKS: ' ' } });
  assert.equal(changed.status, 1);
  assert.match(changed.output, /price\.#cents[\s\S]*a\.test\.ts:7:\d+[\s\S]*Snapshot "text" differs/);
});

test('only a whole, passing file loses what it no longer uses', async () => {
  const kept = "test('kept', (t) => t.snapshot(1));";
  const others = {
    whole: "test('other', (t) => t.pass());",
    failing: "test('other', (t) => t.fail());",
    skipping: "test.skip('old', (t) => t.snapshot(1));",
    leaving: "test('old', (t) => { t.skip('not today'); t.snapshot(1); });",
    killed: `test('before', (t) => t.snapshot(1));
      test('dies', () => process.kill(process.pid, 'SIGKILL'));
      test('later', (t) => t.snapshot(1));`,
  };
  const folder = project(
    Object.fromEntries(
      Object.entries(others).flatMap(([name, more]) => [
        [`${name}.test.ts`, source(kept + more)],
        [`${name}.test.ts.snap`, stored('kept', 'old')],
      ]),
    ),
  );
  const onDisk = (name: string) => readFileSync(snapOf(folder, name), 'utf8');

  await tapstack(folder, 'whole.test.ts', '--update', '--grep', 'kept');
  const filtered = onDisk('whole');
  const { output } = await tapstack(folder, '--update');
  assert.deepEqual(
    [filtered, ...Object.keys(others).map(onDisk)],
    [
      stored('kept', 'old'),
      stored('kept'),
      ...Array(3).fill(stored('kept', 'old')),
      stored('before', 'kept', 'later', 'old'),
    ],
  );
  assert.match(output, /whole\.test\.ts\.snap: 1 removed/);
});

test('a damaged file gets an error with its line, and is left untouched', async () => {
  const damaged = `${stored('a')}<<<<<<< HEAD\n`;
  const folder = project({
    'a.test.ts': source("test('a', (t) => t.snapshot(2));"),
    'a.test.ts.snap': damaged,
  });
  const { status, output } = await tapstack(folder, '--update');
  assert.equal(status, 1);
  assert.match(output, /SNAPSHOT_DAMAGED[\s\S]*a\.test\.ts\.snap:5/);
  assert.equal(readFileSync(snapOf(folder), 'utf8'), damaged);
});

test('--update writes inline snapshots into TSX as it was saved', async () => {
  const saved = (first: string, second: string) =>
    `\ufeff${source(`const React = { createElement: (_tag: string, _props: null, text: string) => text };
enum Size { Small }
test('é', (t) => {
  t.inlineSnapshot(<p>it's (1</p>${first});
  t.inlineSnapshot(new Map<string, Size>([['a', Size.Small]])${second});
});
`)}`.replaceAll('\n', '\r\n');
  const folder = project({
    'a.test.tsx': saved('', ''),
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }',
  });
  const updated = await tapstack(folder, '--update');
  assert.match(updated.output, /a\.test\.tsx: 2 added/);
  assert.equal(
    readFileSync(join(folder, 'a.test.tsx'), 'utf8'),
    saved(', `"it\'s (1"`', ', `\n    Map {\n      "a" => 0,\n    }\n  `'),
  );
  assert.equal((await tapstack(folder)).status, 0);
});

test.run();
