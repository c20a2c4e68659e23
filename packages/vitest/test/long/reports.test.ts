// What tapstack adds to Vitest's verdicts.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectWith, runTapstack } from '../../../dialect/testing/differential.js';
import { fileEnds, fixture, VERSIONS } from './projects.js';

const project = (files) =>
  projectWith(VERSIONS[4], { 'vitest.config.js': 'export default { test: { globals: true } };', ...files });

test('lists what the suite hides with its lines, and fails it under --strict', () => {
  const files = fixture('findings');
  const wanted = files['a.spec.ts'].split('\n').flatMap((line, index) => {
    const code = /\/\/ ([A-Z_]+)$/.exec(line)?.[1];
    return code ? `a.spec.ts:${index + 1} ${code}` : [];
  });
  const folder = projectWith(VERSIONS[4], files);
  const run = runTapstack(folder);
  const [file] = fileEnds(run);
  const findings = [file, ...file.tests].flatMap((part) => part.findings ?? []);
  assert.equal(
    findings.map(({ place, code }) => `${place.replace(/:\d+$/, '')} ${code}`).sort(),
    wanted.sort(),
  );
  assert.is(run.status, 0, run.output);
  assert.is(runTapstack(folder, { args: ['--strict'] }).status, 1);
});

test('explains failures, and reports flaky tests', () => {
  const source = [
    "test('differs', () => expect({ a: [1, 2], b: 1 }).toMatchObject({ a: [1, 3] }));",
    "test('throws', () => { throw new RangeError('no'); });",
    "let tries = 0; test('is flaky', { retry: 1 }, () => expect(++tries).toBe(2));",
    "test('leaves a rejection', () => { Promise.reject(new Error('stray')); expect(1).toBe(1); });",
  ];
  const [file] = fileEnds(runTapstack(project({ 'a.test.ts': source.join('\n') })));
  const [differs, throws, flaky, rejects] = file.tests;
  assert.is(differs.entries[0].detail.path, 'a[1]');
  assert.match(differs.entries[0].detail.place, /^a\.test\.ts:1:/);
  assert.is(throws.entries[0].message, 'The test threw RangeError: no');
  assert.not.match(throws.entries[0].detail.stack, 'node_modules');
  assert.equal([flaky.status, flaky.attempts.length, flaky.line], ['passed', 1, 3]);
  assert.equal([rejects.status, file.entries[0].code], ['passed', 'UNCAUGHT_ERROR']);
});

test('stops an endless loop, names it and goes on', () => {
  const source = "test('loops', () => {\n  for (;;);\n}, 50);\ntest('is next', () => expect(1).toBe(1));";
  const run = runTapstack(project({ 'a.test.ts': source }));
  assert.equal(run.verdicts, ['failed a.test.ts > loops', 'passed a.test.ts > is next']);
  assert.match(fileEnds(run)[0].tests[0].entries[0].detail.place, /^a\.test\.ts:[12]:/);
});

test("takes Vitest's habits on the command line", () => {
  const source =
    "describe('cart', () => {\n  test('adds', () => expect(1).toBe(1));\n});\ntest('other', () => expect(1).toBe(2));";
  const folder = project({ 'src/shop.test.ts': source, 'src/mail.test.ts': source });
  for (const args of [['run', 'sho', '-t', 'cart add'], ['src/shop.test.ts:1']])
    assert.equal(runTapstack(folder, { args }).verdicts, ['passed src/shop.test.ts > cart > adds']);
});

test('keeps one process for the files of a page, and loads the DOM once', () => {
  const source =
    "new BroadcastChannel('open'); test('a', () => { console.log('pid', String(process.pid)); expect(document.body).toBeDefined(); });";
  for (const environment of ['jsdom', 'happy-dom', 'node']) {
    const head =
      environment === 'node'
        ? "import { JSDOM } from 'jsdom';\nconst { document } = new JSDOM().window;\n"
        : '';
    const config = { define: { VERSION: '1' }, test: { globals: true, environment } };
    const folder = project({
      'vitest.config.js': `export default ${JSON.stringify(config)};`,
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.test.ts`, head + source])),
    });
    const pids = runTapstack(folder, { args: ['-j1'] }).report.match(/pid \d+/g);
    assert.equal([pids.length, new Set(pids).size], [3, 1]);
  }
});

test('calls the options that are functions', () => {
  const config = `export default { test: {
    globals: true,
    resolveSnapshotPath: (path, extension) => path + extension,
    onUnhandledError: (error) => error.message !== 'known',
  } };`;
  const run = runTapstack(
    project({
      'vitest.config.js': config,
      'a.test.ts': "test('a', () => { Promise.reject(new Error('known')); expect(1).toMatchSnapshot(); });",
      'a.test.ts.snap': 'exports[`a 1`] = `1`;',
    }),
  );
  assert.equal(run.verdicts, ['passed a.test.ts > a'], run.output);
});

test.run();
