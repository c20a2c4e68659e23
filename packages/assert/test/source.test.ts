import assert from 'node:assert/strict';
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { sourceAt } from '../src/internal.js';

test('reads a call from a file however it was saved', () => {
  const text = '\uFEFFt.ok(é);\r\n  t.is(\r\n    a,\r\n    b,\r\n  );\r\n';
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const path = join(scratch({}), 'a.ts');
    writeFileSync(path, text, encoding);
    assert.deepEqual([sourceAt(`${path}:1:3`), sourceAt(`${path}:2:5`)], ['t.ok(é)', 't.is(a, b)']);
  }
});

test('reads a file again only once it has changed', () => {
  const path = join(scratch({}), 'a.ts');
  const seen = [
    ['t.ok(a)', 1],
    ['t.ok(b)', 1],
    ['t.ok(c)', 2],
  ].map(([text, time]) => {
    writeFileSync(path, text);
    utimesSync(path, time, time);
    return sourceAt(`${path}:1:1`);
  });
  assert.deepEqual(seen, ['t.ok(a)', 't.ok(a)', 't.ok(c)']);
});

test.run();
