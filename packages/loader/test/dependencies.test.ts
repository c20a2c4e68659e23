import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { relative, sep } from 'node:path';
import { test } from 'uvu';
import { AddonState } from '../src/modules/addon-state.js';
import { ESM, loaderProject } from './support/project.js';

const COUNTER = 'let n = 0; exports.next = () => ++n;';

test('dependencies are fresh for each file, but for the DOM libraries and what they load', async () => {
  const sources: string[] = [];
  const { load, loader, path } = loaderProject(
    {
      ...ESM,
      'main.ts': `import old from 'old'; import { next } from 'modern'; import * as untyped from 'untyped'; import dom from 'jsdom';
        export const result = [old.next(), next(), untyped.next(), dom.next()];`,
      'node_modules/old/index.js': COUNTER,
      'node_modules/modern/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/modern/index.js': 'let n = 0; export const next = () => ++n;',
      'node_modules/untyped/index.js': 'let n = 0;export{next};function next() { return ++n; }',
      'node_modules/jsdom/index.js': `module.exports = require('inner');`,
      'node_modules/inner/index.js': COUNTER,
    },
    { onSource: (source) => sources.push(source) },
  );
  assert.deepEqual(
    [(await load()).result, (await load()).result],
    [
      [1, 1, 1, 1],
      [1, 1, 1, 2],
    ],
  );
  assert.equal(sources.length, 4);
  const isFresh = (name) => loader.isFresh(path(`node_modules/${name}/index.js`));
  assert.deepEqual(['old', 'modern', 'jsdom', 'inner'].map(isFresh), [true, true, false, false]);
});

test("a dependency gets the test's copy of a project's TypeScript", async () => {
  const { load } = loaderProject({
    'main.ts': `import { state } from './state'; import { both } from 'reader';
      export const result = both(__dirname + '/state.ts').then((copies) => copies.map((copy) => copy.state === state));`,
    'state.ts': 'export const state: object = {};',
    'node_modules/reader/index.js': `exports.both = async (file) => [require(file), /* import('x') */ await import(require('url').pathToFileURL(file))];`,
  });
  assert.deepEqual(await (await load()).result, [true, true]);
});

/** Each case is a folder of CommonJS, and Node itself says what the result must be. */
const CASES: Record<string, Record<string, string>> = {
  'module.parent and children': {
    'main.js': `const seen = require('dep'); exports.result = [seen, module.children.map((child) => child.id), module.paths[0]];`,
    'node_modules/dep/index.js':
      'module.exports = [module.parent.filename, module.loaded, this === exports];',
  },
  'entries put into require.cache, and deleted from it': {
    'main.js': `const id = require.resolve('./a'); require.cache[id] = { exports: 'fake', loaded: true }; const fake = require('./user');
      delete require.cache[id]; const real = require('./a'); delete require.cache[id];
      exports.result = [fake, real, require('./a') === real, id in require.cache, require.cache[id].exports];`,
    'a.js': 'module.exports = {};',
    'user.js': `module.exports = require('./a');`,
  },
  'require.extensions': {
    'main.js': `const js = require.extensions['.js'];
      require.extensions['.txt'] = (module, file) => { module.exports = require('fs').readFileSync(file, 'utf8'); };
      require.extensions['.js'] = (module, file) => {
        const compile = module._compile; module._compile = (code) => compile.call(module, code.replace('1', '2'), file); js(module, file);
      };
      exports.result = [require('./a.txt'), require('./b.js')]; require.extensions['.js'] = js;`,
    'a.txt': 'text',
    'b.js': 'module.exports = 1;',
  },
  'patches of Module._load and _resolveFilename': {
    'main.js': `const Module = require('module'); const { _load, _resolveFilename } = Module;
      Module._load = (name, ...rest) => (name === 'made-up' ? 'fake' : _load(name, ...rest));
      Module._resolveFilename = (name, ...rest) => _resolveFilename(name.replace('@', __dirname), ...rest);
      exports.result = [require('@/a'), module.constructor === Module]; Object.assign(Module, { _load, _resolveFilename });`,
    'a.js': `module.exports = require('made-up');`,
  },
  'a module that threw runs again, and a missing one has a code': {
    'main.js': `const attempt = (name) => { try { return require(name); } catch (error) { return error.code ?? error.message; } };
      exports.result = [attempt('./a'), require.resolve('./a') in require.cache, attempt('./a'), attempt('absent')];`,
    'a.js': `if (require('./state').n++ === 0) throw new Error('first'); module.exports = 'second';`,
    'state.js': 'exports.n = 0;',
  },
  'a file that is written again': {
    'main.js': `exports.result = [1, 2].map((n) => {
      const file = __dirname + '/made.js'; require('fs').writeFileSync(file, 'module.exports = ' + n); delete require.cache[file]; return require(file); });`,
  },
  'fragments and queries': {
    'main.js': `const url = require('url').pathToFileURL(__dirname + '/a.mjs');
      exports.result = Promise.all(['#a', '#b', '#a', '?q'].map((end) => import(url + end))).then((all) => [all.map((a) => a.url), new Set(all).size]);`,
    'a.mjs': 'export const { url } = import.meta;',
  },
  'an ES module that wraps a built-in': {
    'main.js': `exports.result = import('dep').then((dep) => dep.default);`,
    'node_modules/dep/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/dep/index.js': `import os, { arch } from 'node:os'; const real = os.arch;
      os.arch = () => arch() + '!'; const got = os.arch(); os.arch = real; export default [got, typeof require, typeof module];`,
  },
};

const project = loaderProject({
  ...Object.fromEntries(
    Object.values(CASES).flatMap((files, index) =>
      Object.entries(files).map(([name, text]) => [`${index}/${name}`, text]),
    ),
  ),
  'judge.cjs': `Promise.all(Array.from({ length: ${Object.keys(CASES).length} }, (_, index) => require('./' + index + '/main.js').result))
    .then((all) => console.log(JSON.stringify(all)));`,
});
const wanted = JSON.parse(execFileSync(process.execPath, [project.path('judge.cjs')], { encoding: 'utf8' }));

for (const [index, name] of Object.keys(CASES).entries()) {
  test(`as in Node: ${name}`, async () => {
    for (const loader of [project.loader, project.loader, project.another()]) {
      const { result } = await loader.openRegistry().load(project.path(`${index}/main.js`));
      assert.deepEqual(JSON.parse(JSON.stringify(await result)), wanted[index]);
    }
  });
}

test("importFresh reaches what a dependency imports, and shares the dependencies that it doesn't reach", async () => {
  const { loader, path } = loaderProject({
    'main.ts': `export { default as view } from 'view'; export { ask } from 'client';`,
    'node_modules/view/index.js': 'module.exports = {};',
    'node_modules/client/index.js': `exports.ask = () => require('./inner')();`,
    'node_modules/client/inner.js': `require('./index'); require('view'); module.exports = () => require('wire').send();`,
    'node_modules/wire/index.js': `exports.send = () => 'real';`,
  });
  const registry = loader.openRegistry();
  const own = await registry.load(path('main.ts'));
  const { namespace } = await registry.importFresh('./main', path('main.ts'), {
    wire: { send: () => 'fake' },
  });
  assert.deepEqual([namespace.ask(), own.ask(), namespace.view === own.view], ['fake', 'real', true]);
});

test('inputs and importsOf name dependencies, and the paths that would shadow an import', async () => {
  const { loader, path, root } = loaderProject({
    'main.ts': `import './a'; import 'node:os'; export const later = () => [import('./b'), require('./absent')];`,
    'a.js': `require('dep');`,
    'b.ts': 'import(String(1));',
    'node_modules/dep/index.js': '',
  });
  const names = (paths) => paths.map((file) => relative(root, file).replaceAll(sep, '/')).sort();
  const registry = loader.openRegistry();
  await registry.load(path('main.ts'));
  const { modules, dependencies, missing } = registry.inputs();
  assert.deepEqual(
    [names(modules), names(dependencies)],
    [['a.js', 'main.ts'], ['node_modules/dep/index.js']],
  );
  assert.ok(names(missing).includes('a.ts'));
  const listed = await loader.importsOf(path('main.ts'));
  assert.deepEqual([names(listed.modules), listed.unsure], [['a.js', 'b.ts'], false]);
  assert.ok(names(listed.others).includes('absent.ts'));
  assert.equal((await loader.importsOf(path('b.ts'))).unsure, true);
});

test("a name that Node can't find in CommonJS is a finding, where Node is to run the importer", async () => {
  const { loader, another, path } = loaderProject({
    ...ESM,
    'main.js': `import { plain, passed,\n  computed } from 'dep'; export default [plain, passed, computed];`,
    'node_modules/dep/index.js': `module.exports = require('./inner'); exports.plain = module.exports.plain = 1; module.exports['com' + 'puted'] = 2;`,
    'node_modules/dep/inner.js': 'exports.passed = 1;',
  });
  assert.throws(
    () => execFileSync(process.execPath, [path('main.js')], { stdio: 'pipe' }),
    /'computed' not found/,
  );
  for (const registry of [loader.openRegistry(), another().openRegistry()]) {
    await registry.load(path('main.js'));
    assert.deepEqual(
      registry.findings().map(({ code, place }) => [code, place]),
      [['NODE_COMMONJS_NAME', `${path('main.js')}:2:3`]],
    );
  }
});

test("an addon's exports are put back, unless that can't be done", () => {
  class Database {
    run() {}
  }
  const { run } = Database.prototype;
  const addon = { Database };
  const state = new AddonState(addon);
  Object.assign(addon, { isInitialized: true }).Database.prototype.run = () => {};
  assert.deepEqual([state.restore(), addon, Database.prototype.run], [true, { Database }, run]);
  Object.defineProperty(Database.prototype, 'fixed', { value: 1 });
  assert.equal(state.restore(), false);
});

test.run();
