import { execFileSync } from 'node:child_process';
import type { Entry } from '@tapstack/contracts';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { type Files, scratch } from '../../../scripts/testing/scratch.js';
import { aFile, aRun, aTest, error, fail, textOf } from './support/runs.js';

function shown(entry: Entry, root = '/project', file = 'a.test.ts') {
  return textOf('pretty', aRun([aFile(file, [aTest('one', [entry])])], { root }));
}

async function frameOf(files: Files, place: string) {
  const text = await shown(fail('No', { place }), scratch(files));
  return text
    .split('\n')
    .filter((line) => line.includes('│'))
    .map((line) => line.slice(4));
}

test('without a diff, both values are shown, the empty one too', async () => {
  assert.match(
    await shown(fail('No', { wanted: 'a\nb', found: '' })),
    'wanted: a\n            b\n    found:  \n',
  );
});

test('a source with a byte-order mark, tabs and Windows line ends reads like a clean one', async () => {
  const frame = await frameOf({ 'a.ts': '\ufeffif (x) {\r\n\tgo(1);\r\n}\r\n' }, 'a.ts:2:5');
  assert.equal(frame, ['  1 │ if (x) {', '> 2 │   go(1);', '    │      ^', '  3 │ }']);
});

test('the caret allows for wide characters', async () => {
  assert.equal(await frameOf({ 'a.ts': "'日本'.go()" }, 'a.ts:1:6'), ["> 1 │ '日本'.go()", '    │        ^']);
});

test('a long line slides to its column', async () => {
  const [line, caret] = await frameOf(
    { 'a.js': `${'a;'.repeat(5000)}here();${'b;'.repeat(5000)}` },
    'a.js:1:10001',
  );
  assert.ok(line.length < 170);
  assert.is(line.indexOf('here'), caret.indexOf('^'));
});

test('a frame leaves out the end of the test before', async () => {
  assert.equal(await frameOf({ 'a.ts': '  other();\n});\ntest(' }, 'a.ts:3'), ['> 3 │ test(']);
});

test('there is no frame for a missing file, a missing line, or what is not source', async () => {
  for (const place of ['gone.ts:1:1', 'a.ts:9:1', 'a.ts:0:0', '.env:1:1', 'folder.ts:1:1']) {
    assert.equal(await frameOf({ 'a.ts': 'x', '.env': 'KEY=1', 'folder.ts/b': '' }, place), [], place);
  }
});

test("a stack keeps the user's frames and its causes, relative to the root", async () => {
  const stack = `Error: outer
    at save (file:///my%20project/src/a.ts:1:2)
    at node:internal/main:1:1 {
  [cause]: Error: inner
      at open (/my project/node_modules/pg/index.js:3:4)
}`;
  const text = await shown(error('Error: outer', { stack }), '/my project');
  assert.match(text, /at save \(src\/a.ts:1:2\) \{\n +\[cause\]: Error: inner\n +at open \(node_modules\/pg/);
  assert.is(text.split('outer').length, 2);
});

test('a shell reads the rerun command back as the file and line', async () => {
  for (const file of ["it's $HOME `x` [id].test.ts", 'é &.test.ts', '-a.test.ts']) {
    const [, target] = /Rerun: npx tapstack (.*)/.exec(await shown(fail('No'), '/', file)) ?? [];
    const read = execFileSync('sh', ['-c', `printf %s ${target}`], { encoding: 'utf8' });
    assert.is(read, `${file.startsWith('-') ? './' : ''}${file}:3`);
  }
});

test.run();
