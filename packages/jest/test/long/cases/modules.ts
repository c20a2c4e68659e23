// Resolving, transforming and mocking modules.
export const modules = {
  'modules/src/real.js': `export let value = 'real'; export function get() { return value; } export default class Thing { run() { return 1; } }`,
  'modules/src/user.js': `import { get } from './real'; export const use = () => get();`,
  'modules/src/counter.js': 'module.exports = { id: {} };',
  'modules/src/manual.js': `export const kind = 'real';`,
  'modules/src/__mocks__/manual.js': `export const kind = 'manual'; export const real = jest.requireActual('../manual');`,
  'modules/src/view.js': `const React = { createElement: (tag) => tag }; export const view = <p />;`,
  'modules/src/typed.ts': 'export enum Kind { A = 1 }',
  'modules/src/note.txt': 'hello',
  'modules/src/style.css': 'p { color: red }',
  'modules/shared/by-name.js': `module.exports = 'by name';`,
  'modules/node_modules/outer/index.js': `exports.inner = () => require('inner'); exports.read = () => require('fs').readFileSync('nothing');`,
  'modules/node_modules/inner/index.js': `module.exports = 'inner';`,
  'modules/node_modules/replaced/index.js': `module.exports = 'real';`,
  'modules/node_modules/by-condition/package.json':
    '{"exports":{"browser":"./browser.js","custom":"./custom.js","default":"./node.js"}}',
  'modules/node_modules/by-condition/browser.js': `module.exports = 'browser';`,
  'modules/node_modules/by-condition/custom.js': `module.exports = 'custom';`,
  'modules/node_modules/by-condition/node.js': `module.exports = 'node';`,
  'modules/node_modules/mislabelled/package.json': '{"type":"module"}',
  'modules/node_modules/mislabelled/index.js': 'exports.a = 1;',
  'modules/mislabelled.test.js': `test('runs as CommonJS', () => { expect(require('mislabelled').a).toBe(1); });`,
  '__mocks__/replaced.js': `module.exports = 'mock';`,
  '__mocks__/os.js': `module.exports = { hostname: () => 'mock' };`,
  'modules/resolve.test.js': `
import { view } from './src/view';
import { Kind } from './src/typed';
import note from './src/note.txt';
import style from './src/style.css';
test('transforms', () => { expect([view, Kind.A, note, style]).toEqual(['p', 1, 'HELLO', { id: {} }]); });
test('maps', () => { expect(require('@/real').value).toBe('real'); expect(require.resolve('@/real')).toBe(require.resolve('./src/real')); });
test('searches', () => { expect([require('by-name'), require('by-condition')]).toEqual(['by name', 'node']); });
test('misses', () => { expect(() => require('./nothing')).toThrow("Cannot find module './nothing'"); });
test('misses with a code', () => { try { require('nothing'); } catch (error) { expect(error.code).toBe('MODULE_NOT_FOUND'); } });
test('packages need no call', () => { expect([require('replaced'), jest.requireActual('replaced')]).toEqual(['mock', 'real']); });
test('built-ins do', () => { expect(require('os').hostname()).not.toBe('mock'); });
test('process', () => { expect(require('process')).toBe(process); });
test('dynamic', async () => { expect((await import('./src/real')).value).toBe('real'); });`,
  'modules/mock.test.js': `
import Thing, { get, value } from './src/real';
import { use } from './src/user';
import { kind, real } from './src/manual';
jest.mock('./src/real');
jest.mock('./src/manual').mock('os').unmock('replaced');
jest.mock('inner', () => 'factory');
jest.mock('fs', () => ({ readFileSync: () => 'fake' }));
jest.mock('no-such-package', () => 'virtual', { virtual: true });
jest.mock('./no-such-file', () => 'virtual file', { virtual: true });
test('automock', () => { get.mockReturnValue(5); expect([use(), value, new Thing().run()]).toEqual([5, 'real', undefined]); });
test('one instance', () => { expect(jest.requireMock('./src/real').get).toBe(get); expect(require('@/real').get).toBe(get); });
test('a new one', () => { expect(jest.createMockFromModule('./src/real').get).not.toBe(get); });
test('manual', () => { expect([kind, real.kind, require('os').hostname(), require('replaced')]).toEqual(['manual', 'real', 'mock', 'real']); });
test('reaches dependencies', () => { expect([require('outer').inner(), require('outer').read()]).toEqual(['factory', 'fake']); });
test('virtual', () => { expect([require('no-such-package'), require('./no-such-file')]).toEqual(['virtual', 'virtual file']); });
test('prefix', () => { expect(require('node:fs').existsSync).toBeUndefined(); });
test('no such module', () => { jest.doMock('missing', () => 1); });`,
  'modules/reset.test.js': `
import * as real from './src/real';
import { use } from './src/user';
test('spies on exports', () => { const spy = jest.spyOn(real, 'get').mockReturnValue(3); expect(use()).toBe(3); spy.mockRestore(); expect(use()).toBe('real'); });
test('replaces', () => { jest.replaceProperty(process, 'env', { A: 'b' }); expect(process.env.A).toBe('b'); jest.restoreAllMocks(); expect(process.env.A).toBeUndefined(); });
test('isolates', async () => {
  const first = require('./src/counter');
  jest.isolateModules(() => { expect(require('./src/counter')).not.toBe(first); });
  await jest.isolateModulesAsync(async () => { expect(require('./src/counter')).not.toBe(first); });
  expect(require('./src/counter')).toBe(first);
});
test('require.cache does nothing', () => { const first = require('./src/counter'); delete require.cache[require.resolve('./src/counter')]; expect(require('./src/counter')).toBe(first); });
test('doMock', () => {
  for (const n of [1, 2]) { jest.resetModules(); jest.doMock('./src/real', () => ({ get: () => n })); expect(require('./src/user').use()).toBe(n); }
  jest.dontMock('./src/real').resetModules();
  expect(require('./src/user').use()).toBe('real');
});
test('automock on', () => { jest.resetModules().enableAutomock(); expect(require('./src/user').use()).toBeUndefined(); jest.disableAutomock(); });
test('a spy on fs', () => { const spy = jest.spyOn(require('fs'), 'readFileSync').mockReturnValue('x'); expect(require('./src/typed').Kind.A).toBe(1); spy.mockRestore(); });`,
  'modules/browser.test.js': `/** @jest-environment jsdom */ test('condition', () => { expect(require('by-condition')).toBe('browser'); });`,
  'modules/custom.test.js': `/** @jest-environment ./environments/node.js */ test('condition', () => { expect(require('by-condition')).toBe('custom'); });`,
};
