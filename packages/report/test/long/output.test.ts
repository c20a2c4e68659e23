import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import { scratch } from '../../../../scripts/testing/scratch.js';

const built = JSON.stringify(new URL('../../dist/index.js', import.meta.url));

// 560 MB: more than the longest string, and more than twice the heap.
const script = `
  import { statSync, rmSync } from 'node:fs';
  import { createReporter, mergeReports } from ${built};
  const outputOf = (at) => (String(at).padEnd(999, '.') + '\\n').repeat(100);
  const tests = Array.from({ length: 5600 }, (_, at) => ({
    name: 'test ' + at, groups: [], kind: 'unit', tags: [], line: 1, status: 'passed', ms: 1, entries: [],
    get output() { return outputOf(at); },
  }));
  const name = process.argv[1];
  const reporter = createReporter(name, { path: 'report' });
  await reporter.report({ type: 'run:start', root: '.', files: ['a'], startedAt: '' });
  await reporter.report({ type: 'file:end', file: 'a', ms: 1, entries: [], tests });
  await reporter.report({ type: 'run:end', ok: true, passed: 5600, failed: 0, skipped: 0, ms: 1, problems: [] });
  let merged = 0;
  for await (const event of name === 'json' ? mergeReports(['report']) : []) {
    merged += event.tests?.filter(({ output }, at) => output === outputOf(at)).length ?? 0;
  }
  console.log(JSON.stringify({ size: statSync('report').size, merged }));
  rmSync('report');`;

for (const name of ['pretty', 'tap', 'junit', 'json', 'html']) {
  test(`${name} reports 5,600 tests of one file that each print 100 kB, in a small heap`, () => {
    const args = ['--max-old-space-size=200', '--input-type=module', '--eval', script, name];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: scratch(),
      encoding: 'utf8',
    });
    assert.equal(status, 0, stderr.slice(0, 2000));
    const { size, merged } = JSON.parse(stdout);
    assert.ok(name === 'html' ? size < 30e6 : size > 560e6, `${size} bytes`);
    assert.equal(merged, name === 'json' ? 5600 : 0);
  });
}

test.run();
