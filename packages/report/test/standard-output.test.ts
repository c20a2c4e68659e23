import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../scripts/testing/needs.js';
import { awkwardRun } from './support/awkward.js';
import { replay } from './support/replay.js';
import { aFile, aRun, aTest, textOf } from './support/runs.js';

const green = aRun([aFile('a.test.ts', [aTest('one')])]);
const loud = aRun([
  aFile('a.test.ts', [aTest('one', undefined, { output: 'é line of output\n'.repeat(20_000) })]),
]);

test('a green run with pretty loads one file, and no built-in of any weight', () => {
  const { builtIns, files } = JSON.parse(replay(green, '$REPLAY pretty', { LIST_LOADED: '1' }).stderr);
  assert.equal(
    files.map((file) => basename(file)),
    ['index.cjs'],
  );
  assert.equal(
    builtIns.filter((name) => /stream|net|tty|crypto|zlib|child_process/.test(name)),
    [],
  );
});

test('output through a slow pipe is whole, though the process exits at once', async () => {
  assert.ok(replay(loud, '$REPLAY pretty | (sleep 0.4; cat)').stdout === (await textOf('pretty', loud)));
});

test('two reporters on one pipe never break into a line of the other', async () => {
  const { stdout } = replay(loud, '$REPLAY json pretty | (sleep 0.2; cat)');
  const json = stdout.split('\n').filter((line) => line.startsWith('{'));
  assert.ok(`${json.join('\n')}\n` === (await textOf('json', loud)));
});

test('a reader that leaves early is no failure', () => {
  const { stdout, stderr } = replay(loud, '($REPLAY pretty; echo "status $?" >&2) | head -n 1');
  assert.equal([stdout, stderr], ['✓ a.test.ts  1 test · 20 ms\n', 'status 0\n']);
});

needs(
  test,
  '/dev/full',
  existsSync('/dev/full'),
)('a full disk behind standard output fails the run', () => {
  assert.match(
    replay(green, '$REPLAY pretty >/dev/full').stderr,
    /REPORT_UNWRITABLE.*standard output: the disk is full/,
  );
});

test('under GitHub Actions, only the github reporter gives commands', () => {
  const { stdout, status } = replay(awkwardRun(), '$REPLAY pretty tap json', { GITHUB_ACTIONS: 'true' });
  assert.is(status, 0);
  assert.match(stdout, 'forged');
  assert.not.match(stdout, /^\s*::|##\[/m);
});

test.run();
