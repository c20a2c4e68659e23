import assert from 'node:assert/strict';
import { test } from 'uvu';
import { manyChecks, runScript } from '../support/script.js';

test('a million checks, and a million in a subtest, stream through a 16 MB heap', () => {
  const code = `${manyChecks(1e6)} const child = tap.subtest('s'); { const tap = child; ${manyChecks(1e6)} } child.end(); tap.end()`;
  assert.deepEqual(runScript(code, 'tail -n 3'), {
    stdout: '    1..1000000\nok 1000001 - s\n1..1000001\n',
    stderr: 'exit 0\n',
  });
});

test.run();
