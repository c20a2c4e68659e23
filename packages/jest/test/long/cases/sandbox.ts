// What Jest's vm context keeps apart from Node's own code, which shares a realm with the tests here.
const requests = `
let server, url;
beforeAll((done) => { server = require('http').createServer((_, response) => response.end('hi')).listen(0, '127.0.0.1', () => { url = 'http://127.0.0.1:' + server.address().port; done(); }); });
afterAll(() => { server.closeAllConnections(); server.close(); });
afterEach(() => { jest.useRealTimers(); });
test('fetch', async () => { expect(await (await fetch(url)).text()).toBe('hi'); });
test('a body under a fake clock', async () => { jest.useFakeTimers(); expect(await new Response('[1]').json()).toEqual([1]); });
test('fetch under a fake clock', async () => { jest.useFakeTimers(); expect(await (await fetch(url)).text()).toBe('hi'); expect(jest.getTimerCount()).toBe(0); });`;

export const sandbox = {
  'sandbox/tsconfig.json': '{ "extends": "../of-no-use-to-babel.json" }',
  'sandbox/requests.test.js': requests,
  'sandbox/page-requests.test.js': `/** @jest-environment ./environments/page.js */${requests}`,
  'sandbox/console.test.js': `
afterEach(() => { jest.restoreAllMocks(); });
test('is not the stream', () => { const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true); console.log('a'); expect(write).not.toHaveBeenCalled(); });
test('has no warnings of Node', async () => { const error = jest.spyOn(console, 'error'); process.emitWarning('mine'); await new Promise(setImmediate); expect(error).not.toHaveBeenCalled(); });
test('keeps its methods apart', () => { const [log, warn] = [jest.spyOn(console, 'log'), jest.spyOn(console, 'warn')]; console.group('a'); console.groupEnd(); console.count(); console.assert(false); expect([log.mock.calls, warn.mock.calls]).toEqual([[], []]); });
test('needs no Buffer', () => { const from = jest.spyOn(Buffer, 'from').mockReturnValue(1); console.log('a'); expect(from).not.toHaveBeenCalled(); });
test('has the class', () => { expect(typeof console.Console).toBe('function'); });`,
  'sandbox/assign.test.js': `
test('to what Node only lets be read', () => { global.crypto = 1; global.navigator = 2; expect([crypto, navigator]).toEqual([1, 2]); });
test('another Promise', () => { global.Promise = undefined; });
test('after it', () => {});`,
  'sandbox/page-assign.test.js': `/** @jest-environment jsdom */
test.each(['window', 'self', 'top', 'parent', 'navigator', 'localStorage', 'crypto', 'document', 'screen', 'origin'])('%s stays', (name) => {
  const was = global[name]; global[name] = 1; const now = global[name]; global[name] = was;
  expect(now === was).toBe(true);
});
test('Testing Library', () => { expect(require('@testing-library/dom').queryByText(document.body, 'a')).toBeNull(); });
test('the names of the page', () => { expect([self, top, parent, frames].every((each) => each === window)).toBe(true); });`,
  'sandbox/main.js': 'module.exports = require.main;',
  'sandbox/thing.js': `module.exports = 'real';`,
  'sandbox/require.test.js': `
const Module = require('module');
test('is the main module', () => { expect(require('./main').filename).toBe(__filename); });
test('words a miss', () => { expect(() => require.resolve('nothing')).toThrow("Cannot find module 'nothing' from 'sandbox/require.test.js'"); });
test('prints its variables', () => { expect(require('util').inspect(process.env)).toMatch('NODE_ENV'); });
test('takes no hooks', () => {
  require.extensions['.js'] = (record) => { record.exports = 'hooked'; };
  Module._load = () => 'loaded';
  Module._resolveFilename = () => 'nowhere';
  require.cache[require.resolve('./thing')] = { exports: 'put in' };
  expect(require('./thing')).toBe('real');
});`,
};
