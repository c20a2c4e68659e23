import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { startCoverage } from '@tapstack/instrument';
import { test } from 'uvu';
import { ESM, loaderProject } from '../../loader/test/support/project.js';
import { createCoverage } from '../src/host/coverage/report.js';

async function measure(files: Record<string, string>, options = {}, beforeReport = (_path) => {}) {
  const { loader, load, root, path } = loaderProject({ ...ESM, ...files });
  const collector = startCoverage(loader);
  const coverage = createCoverage({ reporters: ['text', 'lcov'], ...options }, root, []);
  const { result } = await load('a.test.ts');
  coverage.add(JSON.parse(JSON.stringify(collector.take())));
  assert.deepEqual(collector.take(), []);
  beforeReport(path);
  return {
    result,
    loader,
    path,
    ...(await coverage.finish()),
    lcov: readFileSync(path('coverage/lcov.info'), 'utf8'),
  };
}

const HALF = {
  'a.ts': 'export function f() {\n  return 1;\n}\nf();',
  'b.ts': 'f();\ng();',
  'a.test.ts': `import './a.js';`,
};

test('the table counts files that never loaded, and leaves out types, tests and configuration', async () => {
  const others = {
    'types.ts': 'export type T = 1;',
    'x.config.ts': 'f();',
    'test/aid.ts': 'f();',
    'dist/a.js': 'f();',
  };
  const { text, problems } = await measure(
    { ...HALF, ...others },
    { thresholds: { lines: 50, branches: 100 } },
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(text.split('\n'), [
    'File        Lines  Branches  Functions  Not run',
    'a.ts       100.0%         -     100.0%',
    'b.ts         0.0%         -          -  1-2',
    'All files   50.0%         -     100.0%',
    '',
    'Coverage is in coverage/lcov.info',
  ]);
});

test('a threshold fails when it is missed, or when the figure is in doubt', async () => {
  const thresholds = { lines: 50.1 };
  const change = (path) => writeFileSync(path('a.ts'), 'f();');
  const { problems } = await measure({ ...HALF, 'c.ts': 'let = ;' }, { thresholds }, change);
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['COVERAGE_TOO_LOW', 'COVERAGE_UNSURE', 'COVERAGE_UNSURE'],
  );
  assert.match(
    problems.map(({ message }) => message).join(),
    /0 of 3 lines.*a.ts changed.*c.ts is not counted/,
  );
  const empty = await measure({ 'a.test.ts': '' }, { thresholds });
  assert.match(empty.problems[0].message, /no code to measure/);
});

test.run();
