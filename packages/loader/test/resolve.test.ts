import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { test } from 'uvu';
import { ESM, loaderProject, resultOf } from './support/project.js';

const json = JSON.stringify;
const gives = (value: string) => `export default ${json(value)};`;
const importing = (...specifiers: string[]) =>
  `${specifiers.map((specifier, index) => `import m${index} from ${json(specifier)};`).join('\n')}
  export const result = [${specifiers.map((_, index) => `m${index}`)}];`;

test('paths with .js, .ts or no extension, and folders', async () => {
  const result = await resultOf({
    ...ESM,
    'main.ts': importing(
      './a.js',
      './a.ts',
      './a',
      './dir',
      './dir/up.js',
      './user.model',
      './a%20b.js',
      './plain.js',
    ),
    'a.ts': gives('source'),
    'a.js': gives('stale build'),
    'dir/index.ts': gives('index'),
    'dir/up.ts': `export { default } from '.';`,
    'user.model.ts': gives('dotted'),
    'a b.ts': gives('escaped'),
    'plain.js': `export { default } from './a.js';`,
  });
  assert.deepEqual(result, [
    'source',
    'source',
    'source',
    'index',
    'index',
    'dotted',
    'escaped',
    'stale build',
  ]);
});

test('tsconfig paths and baseUrl, through extends', async () => {
  const result = await resultOf(
    {
      'app/tsconfig.json': json({ extends: ['@org/config', '../config/base'] }),
      'node_modules/@org/config/tsconfig.json': json({ compilerOptions: { target: 'es2019' } }),
      'config/base.json': json({
        compilerOptions: {
          paths: {
            '@/*': ['./none/*', '../lib/*'],
            '@/deep/*': ['../deep/*'],
            exact: ['../lib/a.ts'],
            // biome-ignore lint/suspicious/noTemplateCurlyInString: TypeScript's own placeholder
            '~/*': ['${configDir}/*'],
            typed: ['../typed.d.ts'],
          },
        },
      }),
      'app/main.ts': `${importing('@/a.js', '@/deep/a', 'exact', '~/own', 'typed', '../old/main')} class A { x!: 1 } result.push('x' in new A());`,
      'app/own.ts': gives('own'),
      'lib/a.ts': gives('lib'),
      'deep/a.ts': gives('deep'),
      'typed.d.ts': '',
      'node_modules/typed/index.js': `module.exports = 'package';`,
      'old/tsconfig.json': json({ compilerOptions: { baseUrl: 'src', paths: { 'p/*': ['parts/*'] } } }),
      'old/main.ts': `import a from 'parts/a'; import b from 'p/a'; export default a + b;`,
      'old/src/parts/a.ts': gives('x'),
    },
    'app/main.ts',
  );
  assert.deepEqual(result, ['lib', 'deep', 'lib', 'own', 'package', 'xx', false]);
});

test('a tsconfig that only holds references', async () => {
  const alias = (include: string, to: string) =>
    json({ include: [include], compilerOptions: { paths: { it: [to] } } });
  const result = await resultOf(
    {
      'tsconfig.json': json({
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      }),
      'tsconfig.node.json': alias('tools', './wrong.ts'),
      'tsconfig.app.json': alias('src/**/*.ts', './right.ts'),
      'src/main.ts': importing('it'),
      'wrong.ts': gives('wrong'),
      'right.ts': gives('right'),
    },
    'src/main.ts',
  );
  assert.deepEqual(result, ['right']);
});

test("package imports, and a package's own name", async () => {
  const result = await resultOf({
    'package.json': json({
      name: 'me',
      type: 'module',
      exports: { './part': './src/a.js' },
      imports: {
        '#src/*': './src/*.js',
        '#env': { browser: './none.js', node: './src/a.js' },
        '#dep': 'dep',
      },
    }),
    'main.ts': importing('#src/a', '#env', '#dep', 'me/part'),
    'src/a.ts': gives('a'),
    'node_modules/dep/index.js': `module.exports = 'dep';`,
  });
  assert.deepEqual(result, ['a', 'a', 'dep', 'a']);
});

const PACKAGES = {
  'node_modules/dual/package.json': json({ exports: { import: './a.mjs', require: './a.cjs' } }),
  'node_modules/dual/a.mjs': `export default 'esm'; export const one = {};`,
  'node_modules/dual/a.cjs': `module.exports = 'cjs';`,
  'node_modules/only/package.json': json({ type: 'module', exports: { import: './a.js' } }),
  'node_modules/only/a.js': `export { one } from 'dual'; export default 'only';`,
  'node_modules/compiled/index.js': `exports.__esModule = true; exports.default = 'inner';`,
};

test('an ESM project gets what Node would give it, and shares it with its dependencies', async () => {
  const main = `${importing('dual', 'only', 'compiled')} import { one } from 'dual'; import { one as same } from 'only'; result.push(one === same);`;
  const result = await resultOf({ ...ESM, ...PACKAGES, 'main.ts': main });
  assert.deepEqual(result, ['esm', 'only', { __esModule: true, default: 'inner' }, true]);
});

test("a CommonJS project gets what TypeScript's output would, and ESM-only packages too", async () => {
  const result = await resultOf({ ...PACKAGES, 'main.ts': importing('dual', 'only', 'compiled') });
  assert.deepEqual(result, ['cjs', 'only', 'inner']);
});

test('a project for a bundler gets the ES builds, whatever its package type', async () => {
  const tsconfig = json({ compilerOptions: { module: 'ESNext' } });
  const main = importing('dual', 'compiled');
  assert.deepEqual(await resultOf({ ...PACKAGES, 'tsconfig.json': tsconfig, 'main.ts': main }), [
    'esm',
    'inner',
  ]);
});

test('linked and installed packages load, TypeScript too, and are fresh for each file', async () => {
  const project = loaderProject({
    'app/main.ts': importing('@org/lib', 'raw', 'dep'),
    'lib/package.json': json({ name: '@org/lib', exports: './src/index.ts' }),
    'lib/src/index.ts': 'export default {} as object;',
    'app/node_modules/raw/package.json': json({ main: 'index.ts' }),
    'app/node_modules/raw/tsconfig.json': json({ extends: 'unpublished' }),
    'app/node_modules/raw/index.ts': 'export default {} as object;',
    'app/node_modules/dep/index.js': 'module.exports = {};',
  });
  mkdirSync(project.path('app/node_modules/@org'));
  symlinkSync(project.path('lib'), project.path('app/node_modules/@org/lib'), 'junction');
  const [first, second] = [
    (await project.load('app/main.ts')).result,
    (await project.load('app/main.ts')).result,
  ];
  assert.deepEqual(
    [0, 1, 2].map((index) => first[index] === second[index]),
    [false, false, false],
  );
});

test.run();
