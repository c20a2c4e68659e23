import assert from 'node:assert/strict';
import { test } from 'uvu';
import { RUN_IMPORTS } from '../src/seams/plugin.js';
import { ESM, loaderProject } from './support/project.js';

const FILES = {
  ...ESM,
  'rate.ts': `export const rate = () => 'real'; export const other = 1;`,
  'user.ts': `import { rate } from './rate.js'; export const use = () => rate();`,
  'count.ts': 'let n = 0; export const next = () => ++n;',
  'node_modules/dep/index.js': `let n = 0; exports.next = () => ++n; exports.host = () => require('os').hostname();`,
};

/** A test file with a variable `tool`, which is its registry, and `here`, which is its path. */
function open(semantics, files = {}) {
  const variables = { tool: () => registry, here: ({ file }) => file };
  const project = loaderProject(
    { ...FILES, ...files },
    { semantics, plugins: [{ name: 'tool', cacheKey: '', variables }] },
  );
  const registry = project.loader.openRegistry();
  const from = project.path('main.ts');
  return { registry, from, path: project.path, load: () => registry.load(from) };
}

test('hoisted code runs before the imports, with provided modules at hand', async () => {
  const { registry, load } = open('vite', {
    'main.ts': `import { use } from './user.js'; import { fake } from 'kit';
      const value = await fake; tool.mock('./rate.js', here, async () => ({ rate: () => value })); await ${RUN_IMPORTS}();
      export const result = use();`,
  });
  registry.provide('kit', () => ({ fake: 'fake' }));
  assert.equal((await load()).result, 'fake');
});

test('a mock that one import registers applies to the next, and its factory runs once, when needed', async () => {
  const { registry, load, from } = open('commonjs', {
    'main.ts': `import { calls } from './setup.js'; import { use } from './user.js'; export const result = [use(), require('./rate').rate(), calls];`,
    'setup.ts': `export let calls = 0; tool.mock('./rate', here, () => { calls++; return { rate: () => 'fake' }; });`,
  });
  registry.mock('./count', from, () => assert.fail('it was not asked for'), { place: 'there' });
  assert.deepEqual((await load()).result, ['fake', 'fake', 1]);
  assert.deepEqual(registry.unusedMocks(), [{ specifier: './count', from, place: 'there' }]);
  assert.equal(registry.requireActual('./rate', from).rate(), 'real');
  registry.unmock('./rate.ts', from);
  assert.equal(registry.require('./rate', from).rate(), 'real');
});

test('an async factory gets the real module, also through a cycle, while other importers wait for it', async () => {
  const { registry, from } = open('vite', {
    'a.ts': `import { b } from './b.js'; export const name = 'real'; export const viaB = () => b();`,
    'b.ts': `import { name } from './a.js'; export const b = () => name;`,
  });
  registry.mock('./a.js', from, async () => ({
    ...(await registry.importActual('./a.js', from)),
    name: 'fake',
  }));
  const both = await Promise.all([registry.import('./a.js', from), registry.import('./a.js', from)]);
  assert.deepEqual([both[0].name, both[0] === both[1], both[0].viaB()], ['fake', true, 'real']);
});

for (const [semantics, reaches, resets] of [
  ['vite', false, false],
  ['commonjs', true, true],
] as const) {
  test(`mocks of built-ins and of missing modules, and resets (${semantics})`, async () => {
    const { registry, load, from } = open(semantics, {
      'main.ts': `import { hostname } from 'os'; import { host } from 'dep'; import { a } from 'absent'; import { b } from './in/../absent.js';
        export const result = [hostname(), host() === 'fake', a, b];`,
    });
    registry.mock('node:os', from, () => ({ hostname: () => 'fake' }));
    registry.mock('absent', from, () => ({ a: 1 }));
    registry.mock('./absent', from, () => ({ b: 2 }));
    assert.deepEqual((await load()).result, ['fake', reaches, 1, 2]);
    const counts = async () => [
      (await registry.import('./count.js', from)).next(),
      (await registry.import('dep', from)).next(),
    ];
    assert.deepEqual(await counts(), [1, 1]);
    registry.resetModules();
    assert.deepEqual(await counts(), [1, resets ? 1 : 2]);
    assert.equal((await registry.isolateModules(counts))[0], 1);
    assert.equal((await counts())[0], 2);
  });

  test(`namespaces can be changed, and missing or early exports are undefined (${semantics})`, async () => {
    const { load } = open(semantics, {
      'main.ts': `import * as rates from './rate.js'; import { use, gone, early } from './barrel.js';
        rates.rate = () => 'assigned'; const first = use();
        Object.defineProperty(rates, 'rate', { value: () => 'defined' });
        export const late = 1; export const result = [first, use(), gone, early];`,
      'barrel.ts': `export * from './user.js'; export * from './cycle.js';`,
      'cycle.ts': `import { late } from './main.js'; import { use } from './barrel.js'; export const early = [late, use()];`,
    });
    assert.deepEqual((await load()).result, ['assigned', 'defined', undefined, [undefined, 'real']]);
  });
}

test('imports run one after another, and a cycle through an await ends', async () => {
  const { load } = open('vite', {
    'main.ts': `import { seen } from './log.js'; import './a.js'; import './b.js'; export const result = seen;`,
    'log.ts': 'export const seen = [];',
    'a.ts': `import { seen } from './log.js'; await new Promise(setImmediate); await import('./c.js'); seen.push('a');`,
    'b.ts': `import './main.js'; import { seen } from './log.js'; seen.push('b');`,
    'c.ts': `import './a.js'; import { seen } from './log.js'; await import('./main.js'); seen.push('c');`,
  });
  assert.deepEqual((await load()).result, ['c', 'a', 'b']);
});

test('an interceptor is asked first, and loaded code requires into the table that is in use', async () => {
  const { registry, from, path } = open('commonjs', {
    'lazy.cjs': `exports.next = () => require('counter').next();`,
  });
  registry.intercept((name) =>
    name === 'counter'
      ? { file: path('count.ts') }
      : name === 'os'
        ? { value: { hostname: () => 'fake' } }
        : undefined,
  );
  const { next } = registry.requireFile(path('lazy.cjs'));
  assert.deepEqual([next(), next(), registry.require('dep', from).host()], [1, 2, 'fake']);
  const old = registry.swapModules();
  assert.equal(next(), 1);
  registry.swapModules(old);
  assert.equal(next(), 3);
});

test('settled waits for imports that nobody awaits', async () => {
  const { load } = open('vite', {
    'main.ts': `const seen = []; import('./a.js').then(() => seen.push('a')); await tool.settled(); export const result = [...seen];`,
    'a.ts': 'await new Promise(setImmediate); export {};',
  });
  assert.deepEqual((await load()).result, ['a']);
});

test.run();
