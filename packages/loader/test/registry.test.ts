import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { test } from 'uvu';
import { writeFiles } from '../../../scripts/testing/scratch.js';
import { ESM, loaderProject } from './support/project.js';

const COUNTER = 'let n = 0; export const next = () => ++n;';

test('project modules are fresh for each file, however they are reached', async () => {
  const { load } = loaderProject({
    ...ESM,
    'main.ts': `import { createRequire } from 'node:module'; import { next } from './count.js'; import data from './data.json';
      import readConfig from 'reader';
      const required = createRequire(import.meta.url)('./count.js');
      export const result = [next(), required.next(), (await import('./count.js')).next(), ++data.n, ++readConfig(__dirname).n];`,
    'count.ts': COUNTER,
    'data.json': '{ "n": 0 }',
    'config.cjs': 'exports.n = 0;',
    'node_modules/reader/index.js': `module.exports = (folder) => require(folder + '/config.cjs');`,
  });
  for (const _file of [1, 2]) assert.deepEqual((await load()).result, [1, 2, 3, 1, 1]);
});

test('shared modules and packages load once, inside aroundShared, until a shared file changes', async () => {
  const wrapped: string[] = [];
  const { load, loader, root } = loaderProject(
    {
      'main.ts': `import 'node:os'; import 'dep'; import * as a from './db/pool'; import * as b from './lib/a';
        export const result = [a.next(), b.next()];`,
      'db/pool.ts': `await 0; export * from '../count';`,
      'count.ts': COUNTER,
      'lib/package.json': '{ "name": "@org/lib" }',
      'lib/a.ts': COUNTER,
      'node_modules/dep/index.js': '',
    },
    {
      shared: ['db/*.ts', '@org/lib', 'dep'],
      aroundShared(file, load) {
        wrapped.push(relative(root, file));
        return load();
      },
    },
  );
  assert.deepEqual((await load()).result, [1, 1]);
  loader.forget();
  assert.deepEqual((await load()).result, [2, 2]);
  assert.deepEqual(wrapped, ['node_modules/dep/index.js', 'db/pool.ts', 'lib/a.ts']);
  writeFiles(root, { 'count.ts': COUNTER.replace('0', '10') });
  loader.forget();
  assert.deepEqual((await load()).result, [11, 1]);
});

test('reached has what was loaded, what failed and what was looked for, but no dependency', async () => {
  const { loader, path, root } = loaderProject(
    {
      'tsconfig.json': '{}',
      'main.ts': `import 'dep'; import './shared'; require('./data.json');
        for (const name of ['late', 'broken', 'absent']) await import('./' + name + '.js').catch(() => {});`,
      'data.json': '1',
      'late.ts': '',
      'broken.ts': 'let = ;',
      'fresh.ts': '',
      'shared.ts': `import './under';`,
      'under.ts': '',
      'unrelated.ts': '',
      'node_modules/dep/index.js': '',
    },
    { shared: ['shared.ts'] },
  );
  for (const registry of [loader.openRegistry(), loader.openRegistry()]) {
    await registry.load(path('main.ts'));
    await registry.importFresh('./fresh', path('main.ts'));
    const reached = registry.reached().map((file) => relative(root, file));
    assert.deepEqual(reached.filter((file) => !file.startsWith('absent.js')).sort(), [
      ...['absent.d.ts', 'absent.ts', 'absent.tsx', 'broken.ts', 'data.json', 'fresh', 'fresh.ts'],
      ...['jsconfig.json', 'late.ts', 'main.ts', 'package.json', 'shared', 'shared.ts', 'tsconfig.json'],
      ...['under', 'under.ts'],
    ]);
  }
});

test('a patch reaches every importer, from the origin or any barrel, and is undone', async () => {
  const { load } = loaderProject({
    'origin.ts': `export const send = () => 'real';`,
    'named.ts': `export { send as post } from './origin';`,
    'star.ts': `export * from './named';`,
    'old.cjs': `exports.send = () => 'real';`,
    'old-user.cjs': `const old = require('./old.cjs'); exports.call = () => old.send();`,
    'main.ts': `import { send } from './origin'; import { post } from './named'; import { post as starred } from './star';
      import { send as oldSend } from './old.cjs'; import { call } from './old-user.cjs';
      export * as origin from './origin'; export * as named from './named'; export * as star from './star'; export * as old from './old.cjs';
      export const modern = () => [send(), post(), starred(), require('./origin').send()].join();
      export const classic = () => [oldSend(), call()].join();`,
  });
  const main = await load();
  for (const [name, key, ask] of [
    ['origin', 'send', main.modern],
    ['named', 'post', main.modern],
    ['star', 'post', main.modern],
    ['old', 'send', main.classic],
  ]) {
    const before = Object.getOwnPropertyDescriptor(main[name], key);
    Object.defineProperty(main[name], key, { value: () => 'fake', configurable: true });
    assert.match(ask(), /^fake(,fake)+$/);
    Object.defineProperty(main[name], key, before);
    assert.match(ask(), /^real(,real)+$/);
  }
});

test('importFresh replaces packages, built-ins and files at any depth, and tells what was unused', async () => {
  const { loader, path } = loaderProject({
    'test/main.ts': `export { next } from '../src/count';`,
    'src/count.ts': COUNTER,
    'src/top.ts': `export * from './deep/user'; export { next } from './count';`,
    'src/deep/user.ts': `import stripe from 'stripe'; import os, { hostname } from 'os'; import { rate } from '../rate';
      export const got = [stripe, require('stripe'), hostname(), os.hostname(), rate]; export const later = () => import('lazy');`,
    'src/rate.ts': `throw new Error('the real one ran');`,
  });
  const registry = loader.openRegistry();
  const from = path('test/main.ts');
  (await registry.load(from)).next();
  const { namespace, unused } = await registry.importFresh('../src/top.js', from, {
    stripe: { default: 'fake' },
    'node:os': { hostname: () => 'host' },
    '../src/rate.js': { rate: 2 },
    lazy: { a: 1 },
    strpie: {},
  });
  assert.deepEqual([namespace.got, namespace.next()], [['fake', 'fake', 'host', 'host', 2], 1]);
  assert.deepEqual(unused(), ['lazy', 'strpie']);
  assert.equal((await namespace.later()).a, 1);
  assert.deepEqual(unused(), ['strpie']);

  const lacking = registry.importFresh('../src/top.js', from, { stripe: {}, '../src/rate': { rte: 2 } });
  await assert.rejects(lacking, /The replacement for "..\/src\/rate" has no export named "rate"/);
  await assert.rejects(registry.importFresh('node:fs', from), { code: 'LOAD_BAD_IMPORT' });
  await assert.rejects(registry.importFresh('./main', from, []), { code: 'LOAD_BAD_IMPORT' });
});

test.run();
