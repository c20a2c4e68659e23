import assert from 'node:assert/strict';
import { test } from 'uvu';
import { ESM, loaderProject } from './support/project.js';

const project = loaderProject({
  ...ESM,
  'a.ts': 'export const one = 1, two = 2;',
  'syntax.ts': 'type T = 1;\nconst a = "é😀", = 1;',
  'undeclared.js': '\n\nexport { nope };',
  'regex.ts': 'type T = 1;\n\nconst a = /(?<a>.)(?<a>.)/;',
  'decorator.ts': 'class A {\n  m(@d x: number) {}\n}',
  'absent.ts': `// './gone.js'\nimport './gone.js';`,
  'package.ts': `import 'left-pad';`,
  'hidden.ts': `import 'dep/secret.js';`,
  'name.ts': `import {\n  one,\n  tow,\n} from './a.js';\nglobalThis.ran = [one, tow];`,
  'default.ts': `import a from './a.js'; a;`,
  'builtin.ts': `import { readFiel } from 'node:fs'; readFiel;`,
  'style.ts': `import './a.css';`,
  'a.css': 'a {}',
  'data.ts': `import './bad.json';`,
  'bad.json': '{\n  "a": 1,\n}',
  'sync.cjs': `require('./waits.js');`,
  'waits.js': 'await 1;',
  'circle/tsconfig.json': '{ "extends": "./tsconfig.json" }',
  'circle/main.ts': '',
  'base/tsconfig.json': '{ "extends": "@none/base" }',
  'base/main.ts': '',
  'node_modules/dep/package.json': '{ "exports": "./index.js" }',
});

const CASES: [file: string, code: string, place: string | undefined, words: RegExp][] = [
  ['syntax.ts', 'LOAD_SYNTAX', 'syntax.ts:2:18', /Unexpected token/],
  ['undeclared.js', 'LOAD_SYNTAX', 'undeclared.js:3:10', /'nope' is not defined/],
  ['decorator.ts', 'LOAD_SYNTAX', 'decorator.ts:2:5', /experimentalDecorators/],
  ['absent.ts', 'ERR_MODULE_NOT_FOUND', 'absent.ts:2:8', /Cannot find module '.\/gone.js'.*Fix the path/],
  ['package.ts', 'ERR_MODULE_NOT_FOUND', 'package.ts:1:8', /Install the package "left-pad"/],
  ['hidden.ts', 'ERR_MODULE_NOT_FOUND', 'hidden.ts:1:8', /doesn't list ".\/secret.js" under "exports"/],
  ['name.ts', 'LOAD_NO_EXPORT', 'name.ts:3:3', /a.ts has no export named "tow".*It exports one, two\./],
  ['default.ts', 'LOAD_NO_EXPORT', 'default.ts:1:15', /no export named "default"/],
  ['builtin.ts', 'LOAD_NO_EXPORT', 'builtin.ts:1:10', /node:fs has no export named "readFiel"/],
  ['style.ts', 'LOAD_UNKNOWN_TYPE', 'style.ts:1:8', /a.css is not JavaScript/],
  ['data.ts', 'LOAD_SYNTAX', 'bad.json:3:1', /bad.json is not valid JSON/],
  ['sync.cjs', 'LOAD_ASYNC_REQUIRE', 'sync.cjs:1:9', /top-level await/],
  ['circle/main.ts', 'LOAD_BAD_CONFIG', 'circle/tsconfig.json:1:3', /break the circle/],
  [
    'base/main.ts',
    'LOAD_BAD_CONFIG',
    'base/tsconfig.json:1:14',
    /extends "@none\/base", which doesn't exist/,
  ],
  ['nowhere.ts', 'ERR_MODULE_NOT_FOUND', undefined, /There is no file/],
];

for (const [file, code, place, words] of CASES) {
  test(`${file} fails with ${code} and its place, every time`, async () => {
    for (const error of [await project.failure(file), await project.failure(file)]) {
      assert.match(error.message, words);
      assert.deepEqual([error.code, error.place], [code, place && project.path(place)]);
    }
    assert.equal('ran' in globalThis, false);
  });
}

test('a mistake that only V8 sees still has its line', async () => {
  const error = await project.failure('regex.ts');
  assert.equal(error.code, 'LOAD_SYNTAX');
  assert.match(error.place, /regex\.ts:3:\d+$/);
});

const THROWS = `interface Gap {\n  a: 1;\n}\nimport { x } from './x.js';\n\nexport function fail(a: Gap): never { x(); throw new Error('é'); }`;

test('stacks show the source, also for another process and for a module that was let go', async () => {
  const { loader, another, load, path } = loaderProject({
    'é (1)/a.ts': THROWS,
    'é (1)/x.ts': 'export const x = () => {};',
  });
  const file = path('é (1)/a.ts');
  const { fail } = await load('é (1)/a.ts');
  const stackOf = (work: () => unknown) => {
    try {
      work();
    } catch (error) {
      return error.stack;
    }
  };
  const wanted = `Error: é\n    at fail (${file}:6:50)\n`;
  const usual = Error.prepareStackTrace;
  const raw = stackOf(fail);
  const header = () => stackOf(() => Buffer.alloc(-1)).split('\n')[0];
  const usualHeader = header();
  assert.ok(!raw.startsWith(wanted));
  assert.ok(another().mapStack(raw).startsWith(wanted));
  const [, line, column] = /a\.ts:(\d+):(\d+)/.exec(raw).map(Number);
  assert.equal(loader.originalLine(file, line, column), 6);
  assert.equal(loader.originalLine('/elsewhere.js', 9, 1), 9);
  loader.mapStackTraces();
  try {
    assert.equal(stackOf(fail).slice(0, wanted.length), wanted);
    for (let count = 0; count < 50; count++) loader.openRegistry();
    assert.equal(stackOf(fail).slice(0, wanted.length), wanted);
    assert.equal(header(), usualHeader);
  } finally {
    Error.prepareStackTrace = usual;
  }
});

test.run();
