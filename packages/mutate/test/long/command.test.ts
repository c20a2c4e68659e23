import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeFiles } from '../../../../scripts/testing/scratch.js';
import { mutantsOf, mutate, project, start, tapstack } from '../support/mutate.js';

const suite = (imports, body) => `import { test } from 'tapstack';\nimport ${imports};\n${body}`;
const FILES = {
  '.gitignore': 'node_modules\n.report.json\n',
  'src/sum.ts': 'export const sum = (a, b) => a + b;\nexport const isBig = (n) => n > 9;\n',
  'src/name.ts': "export const name = () => 'Ada';\n",
  'sum.test.ts': suite(
    "{ isBig, sum } from './src/sum.js'",
    `test('adds', (t) => t.is(sum(1, 2), 3));
    test('adds again', (t) => t.is(sum(2, 2), 4));
    test('only calls', (t) => t.is([isBig(1)].length, 1));`,
  ),
  'name.test.ts': suite(
    "{ readFileSync } from 'node:fs'; import { name } from './src/name.js'",
    "test('names', (t) => t.ok(readFileSync('names.txt', 'utf8').includes(name())));",
  ),
  'names.txt': 'Ada',
};

test('a threshold decides the status, and --no-bail names the tests that kill nothing', async () => {
  const folder = project(FILES);
  const low = await tapstack(folder, 'mutate', '--threshold', '34', '--no-bail');
  assert.is(low.status, 1);
  assert.match(low.stderr, 'score of 33.3% is below the threshold of 34%');
  assert.match(low.stdout, 'killed none\n  sum.test.ts:5  only calls\n\n');
  assert.is((await tapstack(folder, 'mutate', '--threshold', '33')).status, 0);
});

test('results are reused until something that their test file read has changed', async () => {
  const folder = project(FILES);
  const first = await mutate(folder);
  const second = await mutate(folder);
  assert.equal([first.report.config.reused, second.report.config.reused], [0, 9]);
  assert.equal(second.mutants, first.mutants);
  writeFiles(folder, { 'names.txt': 'Ada undefined' });
  const third = await mutate(folder);
  assert.equal(
    [third.report.config.reused, third.verdicts['src/name.ts:1 () => undefined']],
    [7, 'Survived'],
  );
  assert.is((await mutate(folder, '--no-cache')).report.config.reused, 0);
});

test('--changed mutates changed lines and new files', async () => {
  const folder = project(FILES);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'first');
  assert.match((await mutate(folder, '--changed')).stdout, 'nothing to mutate on the changed lines');
  writeFiles(folder, {
    'src/sum.ts': FILES['src/sum.ts'].replace('9', '8'),
    'src/new.ts': 'export const on = true;',
  });
  const { mutants } = await mutate(folder, '--changed', 'HEAD');
  assert.equal(
    [...new Set(mutants.map(({ file, location }) => `${file}:${location.start.line}`))],
    ['src/new.ts:1', 'src/sum.ts:2'],
  );
});

test('the shards merge into the whole, and only all of them do', async () => {
  const folder = project(FILES);
  const whole = await mutate(folder, '--no-cache');
  for (const index of [1, 2])
    await mutate(
      folder,
      '--shard',
      `${index}/2`,
      '--threshold',
      '100',
      '--reporter',
      `json=out/${index}.json`,
    );
  const merged = await tapstack(folder, 'merge', 'out/*.json', '--reporter', 'json', '--threshold', '50');
  assert.is(merged.status, 1);
  assert.equal(mutantsOf(JSON.parse(merged.stdout)), whole.mutants);
  assert.match((await tapstack(folder, 'merge', 'out/1.json')).stderr, 'shard 2/2 is missing');
  assert.match((await tapstack(folder, 'merge', 'out/1.json', 'out/1.json')).stderr, 'both shard 1/2');
});

test('what startup prints stays out of a report, and Ctrl-C gives no score but runs shutdown', async () => {
  const config = "export default { startup: () => console.log('up'), shutdown: () => console.log('down') };";
  const folder = project({ ...FILES, 'tapstack.config.js': config });
  assert.is(mutantsOf(JSON.parse((await tapstack(folder, 'mutate', '--reporter', 'json')).stdout)).length, 9);
  const waits = "test('waits', { timeout: 600_000 }, () => new Promise(() => setInterval(() => {}, 50)));";
  writeFiles(folder, { 'slow.test.ts': suite("'./src/sum.js'", waits) });
  const running = start(folder, 'mutate');
  await running.until(/up\n/);
  running.child.kill('SIGINT');
  const { status, stdout, stderr } = await running.done;
  assert.equal([status, stdout], [130, '']);
  assert.match(stderr, /down\n.*interrupted by SIGINT, so there is no score/s);
});

test('it refuses a failing suite, and says what is wrong with its input', async () => {
  const folder = project({ ...FILES, 'names.txt': 'Bob', 'bad/syntax.ts': 'let = = 1' });
  const failing = await tapstack(folder, 'mutate', 'src');
  assert.is(failing.status, 1);
  assert.match(failing.output, /FAIL name\.test\.ts > names.*fail with no mutant/s);
  for (const [args, message] of [
    [['mutate', 'lib'], '"lib" names no source file'],
    [['mutate', 'bad'], "bad/syntax.ts can't be mutated"],
    [['mutate', '--update'], 'no use for --update'],
    [['mutate', '--threshold', '101'], 'from 0 to 100'],
    [['mutate', '--reporter', 'junit'], 'no reporter "junit"'],
    [['--threshold', '50'], 'for the score of tapstack mutate'],
  ]) {
    const { status, stderr } = await tapstack(folder, ...args);
    assert.is(status, 2, stderr);
    assert.match(stderr, message);
  }
});

test.run();
