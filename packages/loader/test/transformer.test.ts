import assert from 'node:assert/strict';
import { join, relative, sep } from 'node:path';
import { test } from 'uvu';
import { type Files, scratch } from '../../../scripts/testing/scratch.js';
import { Resolver } from '../src/resolve/resolver.js';
import { type CompileOptions, settingsFor } from '../src/transform/settings.js';
import { Transformer } from '../src/transform/transformer.js';

const json = JSON.stringify;
const ESM = { 'package.json': json({ type: 'module' }) };
const tsconfig = (compilerOptions: object, rest = {}) => ({
  'tsconfig.json': json({ compilerOptions, ...rest }),
});

function compile(files: Files, source: string, options: CompileOptions & { name?: string } = {}) {
  const root = scratch(files);
  const file = join(root, options.name ?? 'main.ts');
  const resolver = new Resolver();
  const settings = settingsFor(file, resolver, options);
  const compiled = new Transformer(resolver).compile(file, source, settings);
  return {
    ...compiled,
    settings,
    dependsOn: (compiled.dependsOn ?? []).map((path) => relative(root, path).replaceAll(sep, '/')),
    findings: (compiled.findings ?? []).map(({ code, line }) => `${line} ${code}`),
  };
}

const TARGETS = {
  'a.ts': '',
  'dir/index.ts': '',
  'data.json': '{}',
  'node_modules/old/package.json': '{}',
  'node_modules/old/index.js': '',
  'node_modules/old/sub.js': '',
  'node_modules/new/package.json': json({
    exports: { './sub': './sub.js', './cjs': { require: './sub.js' } },
  }),
  'node_modules/new/sub.js': '',
};
const NODE = tsconfig({ module: 'nodenext', paths: { '@/*': ['./*'] } });
const REFUSED = `import './a';
  import './dir';
  import 'old/sub';
  import './data.json';
  export { name } from './data.json' with { type: 'json' };
  import '@/a.js';
  import 'new/cjs';
  console.log(__dirname);
  import('./a');`;

test('what Node would refuse in an ES module is listed with its line', () => {
  assert.deepEqual(compile({ ...ESM, ...NODE, ...TARGETS }, REFUSED).findings, [
    '1 NODE_NEEDS_EXTENSION',
    '2 NODE_NEEDS_EXTENSION',
    '3 NODE_NEEDS_EXTENSION',
    '4 NODE_JSON_IMPORT',
    '5 NODE_JSON_IMPORT',
    '6 NODE_PATH_ALIAS',
    '7 NODE_NOT_EXPORTED',
    '8 NODE_WRONG_FORMAT',
    '9 NODE_NEEDS_EXTENSION',
  ]);
  assert.deepEqual(compile({ ...ESM, ...TARGETS }, `import './data.json';`, { name: 'main.js' }).findings, [
    '1 NODE_JSON_IMPORT',
  ]);
});

test('CommonJS output may leave out extensions, but has no import.meta', () => {
  const { findings } = compile({ ...NODE, ...TARGETS }, `${REFUSED}\nimport.meta.url;`);
  assert.deepEqual(findings, ['6 NODE_PATH_ALIAS', '9 NODE_NEEDS_EXTENSION', '10 NODE_WRONG_FORMAT']);
});

test('nothing is listed for sound code, nor where Node may never see the file', () => {
  const sound = `import './a.js'; import './dir/index.js'; import 'old'; import 'old/sub.js'; import 'new/sub'; import 'fs';
    import './data.json' with { type: 'json' }; import type { T } from './a'; import old = require('old');
    console.log(old, typeof __dirname === 'string' ? __dirname : '', (__filename: T) => __filename);`;
  assert.deepEqual(compile({ ...ESM, ...NODE, ...TARGETS }, sound).findings, []);
  for (const files of [
    {},
    tsconfig({ module: 'esnext', moduleResolution: 'bundler', outDir: 'dist' }),
    tsconfig({ module: 'nodenext' }, { include: ['src'] }),
    {
      ...tsconfig({ outDir: 'dist' }),
      'package.json': json({ type: 'module', devDependencies: { vite: '*' } }),
    },
  ]) {
    assert.deepEqual(compile({ ...ESM, ...TARGETS, ...files }, REFUSED).findings, []);
  }
  assert.deepEqual(compile({ ...ESM, ...NODE, ...TARGETS }, REFUSED, { semantics: 'vite' }).findings, []);
});

test("options that are left out have the defaults of the project's TypeScript", () => {
  const under = (version: string) => {
    const files = { ...tsconfig({}), 'node_modules/typescript/package.json': json({ version }) };
    const { assignFields, strictNullChecks, commonjs } = compile(files, '').settings;
    return { assignFields, strictNullChecks, commonjs };
  };
  assert.deepEqual(under('5.9.3'), { assignFields: true, strictNullChecks: false, commonjs: true });
  assert.deepEqual(under('6.0.3'), { assignFields: false, strictNullChecks: true, commonjs: false });
});

test('a type that is passed on is dropped, and the result depends on the way to its declaration', () => {
  const files = {
    'index.ts': `export * from './a';`,
    'a.ts': 'export type T = 1; export const v = 1;',
    'b.ts': '',
  };
  const { exports, dependsOn } = compile(files, `export { T, v } from './index'; import './b';`);
  assert.deepEqual(exports, [['v', 0, 'v']]);
  assert.deepEqual(dependsOn.filter((path) => path in files).sort(), ['a.ts', 'index.ts']);
});

test('other runners compile each file alone, with their own options', () => {
  const files = { ...tsconfig({ module: 'commonjs', jsx: 'react' }), 'a.ts': 'export type T = 1;' };
  const compilerOptions = { jsx: 'react-jsxdev', jsxImportSource: 'view', define: { DEBUG: '"on"' } };
  const source = `export { T } from './a'; export default <a>{DEBUG}</a>;`;
  const { format, requests, dependsOn, code } = compile(files, source, {
    semantics: 'vite',
    compilerOptions,
    name: 'main.js',
  });
  assert.deepEqual(
    [format, requests.map(({ specifier }) => specifier).sort(), dependsOn],
    ['module', ['./a', 'view/jsx-dev-runtime'], []],
  );
  assert.match(code, /children: "on"/);
});

test("a dependency's ES module keeps its text, and gets none of CommonJS's variables", () => {
  const source = 'export function f( a ) { /* kept */ return typeof require }';
  const { code } = compile({}, source, { name: 'node_modules/p/index.js' });
  const getters: (() => () => string)[] = [];
  new Function(`return ${code}`)()(...Array(7).fill({}))((_bind: unknown, ...all: []) =>
    getters.push(...all),
  ).next();
  const f = getters[0]();
  assert.deepEqual([String(f), f()], [source.slice('export '.length), 'undefined']);
});

test.run();
