import { join, relative } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { readConfig } from '../src/config/read-config.js';

/** Only Vitest's version is read here, so a manifest stands for the package. */
async function read(config, { version = '4.1.0', files = {}, flags = {} } = {}) {
  const manifest = version ? { 'node_modules/vitest/package.json': JSON.stringify({ version }) } : {};
  const root = scratch({ 'vitest.config.ts': config, ...manifest, ...files });
  const request = {
    root,
    configFile: join(root, 'vitest.config.ts'),
    cacheDir: join(root, '.cache'),
    watch: false,
    coverage: false,
    flags,
  };
  return { root, ...JSON.parse(JSON.stringify(await readConfig(request, 'extension'))) };
}

const optionsOf = (project) => project.settings.extensions[0].options;
const failure = (...values) =>
  read(...values).then(
    () => assert.unreachable(),
    (error) => error,
  );

test('merges configs without Vite, and depends on what they import', async () => {
  const { root, projects, inputs } = await read(
    `import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';
     import base from './base';
     export default defineConfig(async ({ mode }) => mergeConfig(base, {
       resolve: { alias: [{ find: /^b$/, replacement: mode }] },
       test: { exclude: [...configDefaults.exclude, 'e2e'], setupFiles: './two.ts', retry: { count: 2, condition: /net/i } },
     }));`,
    {
      files: {
        'base.ts': "export default { resolve: { alias: { a: '/a' } }, test: { setupFiles: ['one.ts'] } };",
        'one.ts': '',
        'two.ts': '',
      },
      flags: { globals: true, mode: 'staging' },
    },
  );
  const { runner, modules } = optionsOf(projects[0]);
  assert.equal(projects[0].files.exclude, ['**/node_modules/**', '**/.git/**', 'e2e']);
  assert.equal(runner.setupFiles, [join(root, 'one.ts'), join(root, 'two.ts')]);
  assert.equal([runner.globals, runner.retry.condition], [true, { source: 'net', flags: 'i' }]);
  assert.equal(
    modules.aliases.map(({ replacement }) => replacement),
    ['staging', '/a'],
  );
  assert.ok(inputs.files.includes(join(root, 'base.ts')));
});

test('has the defaults of each version', async () => {
  const config = 'export default { test: { globals: true, projects: [{}] } };';
  const seen = [];
  for (const version of ['3.2.0', '4.0.0', '5.0.0']) {
    const [project] = (await read(config, { version })).projects;
    const { clearMocks, globals } = optionsOf(project).runner;
    seen.push([project.files.exclude.includes('**/dist/**'), clearMocks, globals]);
  }
  assert.equal(seen, [
    [true, false, false],
    [false, false, false],
    [false, true, true],
  ]);
});

test("names the projects of Vitest 3's workspace file", async () => {
  const files = {
    'vitest.workspace.json': '\uFEFF["apps/*", "!apps/old"]',
    'apps/a/package.json': '{ "name": "@x/a" }',
    'apps/b/vite.config.js': "export default { test: { name: { label: 'bee' } } };",
    'apps/c/index.js': '',
    'apps/old/index.js': '',
    'apps/README.md': '',
  };
  const { root, projects } = await read('export default {};', { version: '3.2.0', files });
  const found = projects.map((project) => [project.name, relative(join(root, 'apps'), project.root)]);
  assert.equal(found, [
    ['@x/a', 'a'],
    ['bee', 'b'],
    ['c', 'c'],
  ]);
});

test('names every option that has no effect', async () => {
  const { messages, projects } = await read(
    `export default { test: { watch: false, isolate: false, brandNew: 1, reporters: ['default', 'html'], projects: [
      { test: { name: 'web', browser: { enabled: true } } },
      { test: { name: 'node', pool: 'vmThreads', deps: { optimizer: {} }, typecheck: { enabled: true } } },
    ] } };`,
    { flags: { ui: true } },
  );
  assert.equal(
    projects.map(({ name }) => name),
    ['node'],
  );
  assert.match(messages[0], 'the project "web" did not run');
  assert.match(messages[1], '"typecheck"');
  assert.match(messages[2], ': --ui, isolate, brandNew, the reporter "html", pool, deps.optimizer.');
});

test('takes over coverage, from the root of the project', async () => {
  const { root, options } = await read(
    `export default { test: { coverage: {
      include: ['src'], reporter: [['lcovonly', {}]], thresholds: { lines: 80, 'src/core/**': { 100: true } },
    } } };`,
  );
  const { include, all, reporters, thresholds } = options.coverage;
  const top = root.replaceAll('\\', '/');
  assert.equal([include, all, reporters], [[`${top}/src`, `${top}/src/**`], true, ['lcov']]);
  assert.equal(
    [thresholds.lines, thresholds.paths[0].path, thresholds.paths[0].branches],
    [80, `${top}/src/core/**`, 100],
  );
});

test('refuses what it cannot run, and says why', async () => {
  const cases = [
    ['export default 1;', {}, 'VITEST_INVALID_CONFIG', 'must export or return an object'],
    [
      "export default { test: { projects: ['absent'] } };",
      {},
      'VITEST_INVALID_CONFIG',
      'absent does not exist',
    ],
    [
      "export default { test: { projects: [{ test: { name: 'a' } }, { test: { name: 'a' } }] } };",
      {},
      'VITEST_INVALID_CONFIG',
      'named "a"',
    ],
    ['export default { test: { browser: { enabled: true } } };', {}, 'VITEST_UNSUPPORTED', 'browser mode'],
    ['export default {};', { version: '2.1.9' }, 'VITEST_UNSUPPORTED', 'Vitest 2.1.9'],
    ['export default {};', { version: '' }, 'VITEST_MISSING_PACKAGE', 'npm i -D @vitest/expect@4'],
    ["export default { plugins: [{ name: 'a' }] };", {}, 'VITEST_MISSING_PACKAGE', 'npm i -D vite'],
  ];
  for (const [config, options, code, words] of cases) {
    const error = await failure(config, options);
    assert.is(error.code, code, error.stack);
    assert.match(error.message, words);
  }
});

test.run();
