import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { encode } from '@jridgewell/sourcemap-codec';
import { test } from 'uvu';
import { scratch, writeFiles } from '../../../scripts/testing/scratch.js';
import { createLoader } from '../src/loader.js';
import { assetsPlugin } from '../src/plugins/assets.js';
import type { LoaderPlugin } from '../src/seams/plugin.js';
import { ESM, loaderProject } from './support/project.js';

/** Works as a bundler's plugin does: every hook is async. */
function componentPlugin(calls: string[]): LoaderPlugin {
  return {
    name: 'components',
    cacheKey: '1',
    storesResolutions: true,
    async resolve(specifier) {
      calls.push('resolve');
      if (specifier === 'virtual:name') return '\0name';
      return specifier.startsWith('@/') ? { specifier: `./${specifier.slice(2)}` } : undefined;
    },
    async load({ id, query }) {
      calls.push('load');
      if (id === '\0name') return { code: `export { default } from './name.js';` };
      return query === '?style' ? { code: `export default 'style';` } : undefined;
    },
    async transform(code, { file, query }) {
      if (!file.endsWith('.comp') || query) return undefined;
      const head = `import style from './a.comp?style'; import name from 'virtual:name';`;
      return { code: `${head} export default [style, name, ${code} as number];`, language: 'ts' };
    },
  };
}

for (const semantics of ['node', 'vite'] as const) {
  test(`async hooks serve aliases, queries and virtual modules, and a warm run calls none (${semantics})`, async () => {
    const calls: string[] = [];
    const { another, path, root } = loaderProject(
      {
        ...ESM,
        'main.ts': `export { default as result } from '@/a.comp'; export * from './cycle.js'; export function f() { return 1; }`,
        'cycle.js': `import { f } from './main.js'; export const early = f();`,
        'a.comp': '1',
        'name.js': `export default 'name';`,
      },
      { plugins: [componentPlugin(calls)], semantics },
    );
    const run = async () => {
      const loader = another();
      calls.length = 0;
      const { result, early } = await loader.openRegistry().load(path('main.ts'));
      loader.saveBytecode();
      return [...result, early];
    };
    assert.deepEqual(await run(), ['style', 'name', 1, 1]);
    assert.deepEqual([await run(), calls], [['style', 'name', 1, 1], []]);
    writeFiles(root, { 'a.comp': '2' });
    assert.deepEqual(await run(), ['style', 'name', 2, 1]);
  });
}

test('require refuses to wait for a plugin, and a plugin that fails fails the import', async () => {
  const transform = async (_code, { file }) =>
    file.endsWith('b.js') ? Promise.reject(new Error('no')) : undefined;
  const { failure } = loaderProject(
    { 'sync.js': `require('./a.js');`, 'a.js': '', 'main.ts': `import './b.js';`, 'b.js': '' },
    { plugins: [{ name: 'slow', cacheKey: '', transform }] },
  );
  assert.equal((await failure('sync.js')).code, 'LOAD_ASYNC_REQUIRE');
  assert.equal((await failure()).message, 'no');
});

test('a result is made again when a file or folder that it depends on changes, and only then', async () => {
  const root = scratch({ 'main.js': 'LIST', 'pages/a': '', 'title.txt': 'one' });
  let calls = 0;
  const plugin: LoaderPlugin = {
    name: 'list',
    cacheKey: '',
    transform(_code, _module, { dependsOn }) {
      calls++;
      for (const name of ['pages', 'title.txt']) dependsOn(join(root, name));
      return {
        code: `exports.result = '${readdirSync(join(root, 'pages'))} ${readFileSync(join(root, 'title.txt'))}';`,
      };
    },
  };
  const after = async (files) => {
    writeFiles(root, files);
    const registry = createLoader({
      root,
      cacheDir: join(root, '.cache'),
      shared: [],
      plugins: [plugin],
    }).openRegistry();
    const { result } = await registry.load(join(root, 'main.js'));
    assert.deepEqual(
      registry.inputs().files.map((path) => relative(root, path)),
      ['pages', 'title.txt'],
    );
    return [result, calls];
  };
  assert.deepEqual(await after({}), ['a one', 1]);
  assert.deepEqual(await after({ 'pages/a': 'edited' }), ['a one', 1]);
  assert.deepEqual(await after({ 'pages/b': '' }), ['a,b one', 2]);
  assert.deepEqual(await after({ 'title.txt': 'two' }), ['a,b two', 3]);
});

test('loaders with other plugins or keys keep their caches apart', async () => {
  const root = scratch({ 'main.js': 'exports.result = VALUE;' });
  const calls: string[] = [];
  for (const value of ['1', '2', '1', '2']) {
    const transform = (code) => calls.push(value) && { code: code.replace('VALUE', value) };
    const plugins = [{ name: 'define', cacheKey: value, transform }];
    const loader = createLoader({ root, cacheDir: join(root, '.cache'), shared: [], plugins });
    assert.equal((await loader.openRegistry().load(join(root, 'main.js'))).result, Number(value));
  }
  assert.deepEqual(calls, ['1', '2']);
});

/** Puts an empty line above the code. */
function shifting(stage: LoaderPlugin['stage'], more = {}): LoaderPlugin {
  const transform = (code: string) => {
    const lines = code
      .split('\n')
      .map((text, line) => [...text].map((_, column) => [column, 0, line, column]));
    return { code: `\n${code}`, map: encode([[], ...lines]), ...more };
  };
  return { name: String(stage), cacheKey: '', stage, transform };
}

test('stacks and syntax errors lead back through every stage', async () => {
  const files = {
    'main.ts': 'type T = 1;\n\nexport const result = [new Error().stack];',
    'bad.ts': '\nlet a = ;',
  };
  const plugins = [shifting('script'), shifting('source'), shifting('instrument')];
  const { load, loader, path, failure } = loaderProject(files, { plugins });
  const [stack] = (await load()).result;
  assert.ok(
    loader.mapStack(stack, loader.variant).includes(`${path('main.ts')}:3:24`),
    loader.mapStack(stack),
  );
  assert.equal((await failure('bad.ts')).place, `${path('bad.ts')}:2:9`);
});

test("a transformer's CommonJS runs as it is, with variables, import() and its map", async () => {
  const plugins = [
    { ...shifting('source', { format: 'commonjs', meta: 7 }), variables: { tool: (_, meta) => meta } },
  ];
  const { load, loader, path } = loaderProject(
    {
      ...ESM,
      'main.ts': `with ({}) exports.result = [tool, require('./own.js'), import('./own.js')];\nexports.stack = new Error().stack;`,
      'own.js': `const tool = 'own'; module.exports = tool;`,
    },
    { plugins },
  );
  const { result, stack } = await load();
  assert.deepEqual([result[0], result[1], (await result[2]).default], [7, 'own', 'own']);
  assert.ok(loader.mapStack(stack).includes(`${path('main.ts')}:2:17`));
});

for (const manifest of [ESM, {}]) {
  test(`style sheets and assets load, also from a dependency, with ${JSON.stringify(manifest)}`, async () => {
    const root = scratch({
      ...manifest,
      'main.ts': `import './a.css'; import 'ui'; import styles, { title } from './a.module.scss'; import logo from './my logo.svg';
        import text from './a.css?raw'; import source from './b.ts?raw'; import url from './b.ts?url'; import data from './my logo.svg?inline';
        export const result = [styles.title === title, title, logo, text, source, url, data];`,
      'a.css': 'a { color: red }',
      'a.module.scss': '.title {}',
      'b.ts': 'throw 1 as 1;',
      'my logo.svg': '<svg/>',
      'node_modules/ui/index.js': `require('./ui.css');`,
      'node_modules/ui/ui.css': 'b {}',
    });
    const loader = createLoader({
      root,
      cacheDir: join(root, '.cache'),
      shared: [],
      plugins: [assetsPlugin({ root })],
    });
    const [isSame, title, ...rest] = (await loader.openRegistry().load(join(root, 'main.ts'))).result;
    assert.ok(isSame);
    assert.match(title, /^_title_[\da-f]{6}$/);
    assert.deepEqual(rest, [
      '/my%20logo.svg',
      'a { color: red }',
      'throw 1 as 1;',
      '/b.ts',
      'data:image/svg+xml;base64,PHN2Zy8+',
    ]);
  });
}

test.run();
