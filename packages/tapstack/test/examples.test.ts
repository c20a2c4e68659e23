import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { startNode, tapstack } from './support/command.js';

const examples = fileURLToPath(new URL('../../examples', import.meta.url));

test('the examples pass, and show their sentences', async () => {
  const { status, output } = await tapstack(examples, '--verbose', '--timeout-scale', '10');
  assert.is(status, 0, output);
  assert.match(output, "We don't call post because the post is too slow");
});

test("the example's own reporter prints a checklist", async () => {
  const { status, stdout } = await tapstack(
    examples,
    'stacks',
    '--reporter',
    './stacks/own-stack/checklist-reporter.ts',
  );
  assert.is(status, 0);
  assert.match(stdout, '## saves a receipt\n- [x] The plugin gives an empty folder\n');
});

test('the stack with no runner prints TAP', async () => {
  const { status, stdout } = await startNode(examples, ['stacks/no-runner.js']).done;
  assert.equal([status, stdout.match(/^ok /gm).length], [0, 3]);
});

test.run();
