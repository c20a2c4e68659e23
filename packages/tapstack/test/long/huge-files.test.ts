import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { project, results } from '../support/command.js';

const head = "import { test } from 'tapstack';\n";

test('each of 20,000 tests, one to a line, knows its line', async () => {
  const lines = Array.from({ length: 20_000 }, (_, index) =>
    index % 500 === 499 ? `test('t' + ${index}, (t) => t.pass());` : `test('t${index}', (t) => t.pass());`,
  );
  const { files } = await results(project({ 'a.test.ts': head + lines.join('\n') }));
  const wrong = files['a.test.ts'].tests.filter(
    ({ line, status }, index) => line !== index + 2 || status !== 'passed',
  );
  assert.equal([files['a.test.ts'].tests.length, wrong], [20_000, []]);
});

test("6,000 tests that print 100 kB each get their verdicts, and a failed one's output is kept", async () => {
  const source = `${head}for (let n = 0; n < 6000; n++) test('t' + n, (t) => { console.log('x'.repeat(1e5)); t.ok(n < 5999); });`;
  const { tests, summary } = await results(project({ 'a.test.ts': source }));
  assert.equal(
    [summary.passed, summary.failed, tests.t0.output.length, tests.t5999.output.length],
    [5999, 1, 100_001, 100_001],
  );
  assert.match(tests.t5998.output, /^x{256}\n… 99489 bytes of output cut here …\nx{255}\n$/);
});

test("what a test's child process prints is cut on disk as it is written", async () => {
  const child = `const fs = require('fs'), line = 'x'.repeat(99_999) + '\\\\n'; fs.writeSync(1, 'first');
    for (let n = 0; n < 200; n++) fs.writeSync(1, line);
    while (fs.fstatSync(1).size > 8e6) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    fs.writeSync(1, 'last');`;
  const source = `${head}import { spawnSync } from 'node:child_process';
    test('prints', { timeout: 60_000 }, (t) => t.is(spawnSync(process.execPath, ['-e', \`${child}\`], { stdio: 'inherit' }).status, 0));`;
  const { prints } = (await results(project({ 'a.test.ts': source }))).tests;
  assert.is(prints.status, 'passed');
  assert.match(prints.output, /^firstx+\n… [\d.]+ MB of output cut here …\n[x\n]+last$/);
});

test.run();
