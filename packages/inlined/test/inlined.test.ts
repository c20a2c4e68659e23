import fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { cellWidth } from '../src/cell-width.js';
import { checkOptions } from '../src/check-options.js';
import { nearest } from '../src/nearest.js';
import { replaceFile, replaceFileSync } from '../src/replace-file.js';
import { callerPlace, parseFrame } from '../src/stack-frames.js';
import { decodeText, encodeText, formatOf } from '../src/text.js';

test('a frame is taken apart, whatever its folder is called', () => {
  for (const location of [
    '/a/b.ts',
    '/a (1)/(b)/c.ts',
    'C:\\Program Files (x86)\\a.ts',
    'file:///a%20b.ts',
  ]) {
    for (const [before, after] of [
      ['    at ', ''],
      ['    at async ', ' {'],
      ['    at new Shop (', ')'],
      ['    at async Object.run [as go] (', ') {'],
      ['    at run (', ')\r'],
    ]) {
      assert.equal(parseFrame(`${before}${location}:3:14${after}`), {
        before,
        location,
        line: 3,
        column: 14,
        after,
      });
    }
  }
  for (const line of ['Error: a.ts:1:2', '    at <anonymous>', '    at async Promise.all (index 0)'])
    assert.is(parseFrame(line), undefined);
});

test("the caller is the project's first frame, or else a dependency's", () => {
  const outer = 'Error\n    at node:fs:1:1\n    at f (/p/node_modules/x/i.js:2:2)';
  assert.is(callerPlace(outer), '/p/node_modules/x/i.js:2:2');
  assert.is(callerPlace(`${outer}\n    at file:///p/a%20b.ts:3:3`), '/p/a b.ts:3:3');
});

test('text is read by its byte order mark, and written back alike', () => {
  const marked = Buffer.from('\uFEFFé😀', 'utf16le');
  for (const bytes of [Buffer.from('é😀'), Buffer.from('\uFEFFé😀'), marked, Buffer.from(marked).swap16()]) {
    assert.is(decodeText(bytes), 'é😀');
    assert.equal(encodeText('é😀', formatOf(bytes)), bytes);
  }
  for (const bytes of [Buffer.from('é!', 'latin1'), Buffer.from('ab', 'utf16le'), marked.subarray(0, 3)])
    assert.throws(() => decodeText(bytes), /not text in UTF-8/);
});

test('a file is replaced behind its link, with its permissions, while fs is faked', async () => {
  for (const replace of [replaceFile, replaceFileSync]) {
    const home = scratch({ real: 'old' });
    fs.chmodSync(join(home, 'real'), 0o666);
    fs.symlinkSync('real', join(home, 'link'));
    const { openSync, writeSync, renameSync, rename } = fs;
    Object.assign(fs, { openSync: null, writeSync: null, renameSync: null, rename: null });
    try {
      await replace(join(home, 'link'), 'new');
    } finally {
      Object.assign(fs, { openSync, writeSync, renameSync, rename });
    }
    assert.is(fs.readFileSync(join(home, 'real'), 'utf8'), 'new');
    assert.is(fs.statSync(join(home, 'real')).mode & 0o777, 0o666);
    assert.equal(fs.readdirSync(home).sort(), ['link', 'real']);
  }
});

test('options are refused by name and by rule, without showing a secret', () => {
  const known = { timeout: ['a number', (value) => typeof value === 'number'] };
  const check = (options) => () =>
    checkOptions('run()', options, known, { error: (text) => new Error(text) });
  check({ timeout: undefined })();
  assert.throws(check({ timeuot: 1 }), /^run\(\) has no option "timeuot"\. Did you mean "timeout"\?$/);
  assert.throws(check({ timeout: 'secret' }), /^run\(\) needs "timeout" to be a number, not a string\.$/);
  assert.throws(check([]), /as an object, not an Array\. Its options are: timeout\./);
});

test('a far name is the nearest only on request', () => {
  assert.is(nearest('zzz', ['timeout']), undefined);
  assert.is(nearest('zzz', ['timeout'], Infinity), 'timeout');
});

test('cells are counted as a terminal does', () => {
  assert.equal(['abc', 'e\u0301', '日本', '😀', '✓'].map(cellWidth), [3, 1, 4, 2, 1]);
});

test.run();
