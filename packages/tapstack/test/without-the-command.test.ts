import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { project, startNode } from './support/command.js';

const folder = project(
  {
    'good.test.js': `import { test, afterAll } from 'tapstack';
      test('first', (t) => { console.log('not ok 9'); t.ok(true, 'We start'); });
      await new Promise((resolve) => setTimeout(resolve, 20));
      test('after an await', async (t) => { t.ok(true, 'We go on'); });
      test.skip('skipped');`,
    'bad.test.cjs': `const { test } = require('tapstack');
      test('waits', { timeout: 20 }, () => new Promise(() => {}));
      test('exits', () => process.exit(0));
      test('goes on', (t) => { t.ok(true); });`,
    'top.test.js':
      "import { test } from 'tapstack';\ntest('declared', (t) => { t.ok(true); });\nthrow new Error('at the top');",
    'top.test.cjs':
      "require('tapstack').test('declared', (t) => { t.ok(true); });\nthrow new Error('at the top');",
    'both.test.js': `import { createRequire } from 'node:module'; import { test } from 'tapstack';
      test('from import', (t) => { t.pass(); });
      createRequire(import.meta.url)('tapstack').test('from require', (t) => { t.pass(); });`,
    'api.js': `import { run } from '@tapstack/runner';
      const types = [];
      const good = await run({ files: ['good.test.js'], reporters: [{ report: (event) => void types.push(event.type) }] });
      const none = await run({ files: ['absent'] });
      const wrong = await run({ job: 1 }).catch((error) => error.code);
      console.log(JSON.stringify([good.ok, good.passed, good.skipped, types[0], types.at(-1), none.ok, none.problems[0].code, wrong]));`,
  },
  ['runner'],
);
const node = (file) => startNode(folder, [file]).done;
const points = (tap) => tap.match(/^(?:not )?ok .*/gm);

test('node runs a test file by itself, and prints TAP', async () => {
  const { status, stdout } = await node('good.test.js');
  assert.equal(
    [status, points(stdout)],
    [0, ['ok 1 - first', 'ok 2 - after an await', 'ok 3 - skipped # SKIP']],
  );
});

test('its failures give status 1, and the later tests still run', async () => {
  const { status, stdout } = await node('bad.test.cjs');
  assert.equal([status, points(stdout)], [1, ['not ok 1 - waits', 'not ok 2 - exits', 'ok 3 - goes on']]);
});

test('a throw after the first declaration fails', async () => {
  for (const { status, output } of await Promise.all(['top.test.js', 'top.test.cjs'].map(node))) {
    assert.equal([status, output.includes('at the top')], [1, true], output);
  }
});

test('both builds declare into one set of tests', async () => {
  assert.equal(points((await node('both.test.js')).stdout), ['ok 1 - from import', 'ok 2 - from require']);
});

needs(
  test,
  'prove',
  findProgram('prove'),
)('prove can drive it', () => {
  const prove = (file) =>
    spawnSync('prove', ['--exec', process.execPath, file], { cwd: folder, encoding: 'utf8' }).stdout;
  assert.match(prove('good.test.js'), 'Result: PASS');
  assert.match(prove('bad.test.cjs'), 'Failed tests:  1-2');
});

test('run() resolves to a summary, prints nothing and lets the process end', async () => {
  const { status, output } = await node('api.js');
  assert.equal(
    [status, JSON.parse(output)],
    [0, [true, 2, 1, 'run:start', 'run:end', false, 'NO_TESTS', 'BAD_OPTION']],
  );
});

test.run();
