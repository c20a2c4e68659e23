// Pages, environments of the project's own, timers and `process`.
export const environments = {
  'environments/node.js': `
import { TestEnvironment } from 'jest-environment-node';
export default class extends TestEnvironment {
  constructor(config, context) { super(config, context); this.word = context.docblockPragmas.word; }
  async setup() { await super.setup(); this.global.word = this.word; this.global.events = []; }
  exportConditions() { return ['custom']; }
  handleTestEvent({ name, test }) { if (test && /^test_(start|fn_failure|done)$/.test(name)) this.global.events.push(name + ' ' + test.name); }
}`,
  'environments/page.js': `
const { TestEnvironment } = require('jest-environment-jsdom');
module.exports = class extends TestEnvironment {
  constructor(...given) { super(...given); Object.assign(this.global, { fetch, Response, Blob, FormData, structuredClone, dom: this.dom }); }
};`,
  'environments/own.test.js': `/**
 * @jest-environment ./environments/node.js
 * @word hello
 */
test('a', () => { throw new Error('no'); });
test('b', () => { expect([word, events]).toEqual(['hello', ['test_start a', 'test_fn_failure a', 'test_done a', 'test_start b']]); });`,
  'environments/own-page.test.js': `/** @jest-environment ./environments/page.js */
test('fetch', async () => { expect(await (await fetch('data:,hi')).text()).toBe('hi'); });
test('has no more of Node', () => { expect([typeof setImmediate, typeof MessageChannel]).toEqual(['undefined', 'undefined']); });
test('Node keeps its classes', () => { const form = new FormData(); form.set('a', new Blob([])); expect(form.get('a')).toBeInstanceOf(Blob); });
test('dom', () => { dom.reconfigure({ url: 'https://example.test/' }); expect(location.host).toBe('example.test'); });`,
  'environments/missing.test.js': `/** @jest-environment nowhere */ test('a', () => {});`,
  'environments/page.test.js': `/**
 * @jest-environment jsdom
 * @jest-environment-options {"url": "https://example.test/a"}
 */
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
test('is the global object', () => { window.x = 1; expect([x, window === globalThis, document.defaultView === window, location.pathname]).toEqual([1, true, true, '/a']); });
test('has none of Node', () => { expect([typeof setImmediate, typeof fetch, typeof TextEncoder, typeof setTimeout(() => {})]).toEqual(['undefined', 'undefined', 'undefined', 'number']); });
test('one realm', () => { expect(new DOMException()).toBeInstanceOf(Error); expect(() => document.body.append.call(1)).toThrow(TypeError); });
test('events', () => { let target; addEventListener('click', (event) => { target = event.target; }); window.dispatchEvent(new MouseEvent('click', { view: window })); expect(target === window).toBe(true); });
test('a listener throws', () => { jest.spyOn(console, 'error').mockImplementation(() => {}); document.body.onclick = () => { throw new Error('no'); }; document.body.click(); });
test('scripts', () => { const script = document.createElement('script'); script.text = 'window.ran = true'; document.body.append(script); expect(ran).toBe(true); });
test('spies', () => { jest.spyOn(window, 'getComputedStyle').mockReturnValue(1); expect(document.defaultView.getComputedStyle()).toBe(1); jest.spyOn(window, 'navigator', 'get').mockReturnValue(2); expect(navigator).toBe(2); });
test('storage', () => { jest.spyOn(Storage.prototype, 'getItem').mockReturnValue('x'); expect(localStorage.getItem('a')).toBe('x'); });
test('frames', () => { const frame = document.body.appendChild(document.createElement('iframe')); expect(frame.contentWindow.parent.document).toBe(document); });
test('frames of animation', () => new Promise(requestAnimationFrame));
test('the page keeps real time', async () => {
  jest.useFakeTimers();
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  await new Promise((resolve) => { reader.onload = resolve; });
  const frame = jest.fn(); requestAnimationFrame(frame); jest.advanceTimersByTime(20);
  expect(frame).toHaveBeenCalled();
  jest.useRealTimers();
  await wait(1);
});`,
  'environments/timers.test.js': `
afterEach(() => { jest.useRealTimers(); });
test('modern', async () => { jest.useFakeTimers({ now: 0 }); const f = jest.fn(); setTimeout(f, 50); await jest.advanceTimersByTimeAsync(50); expect([f.mock.calls.length, Date.now(), jest.getRealSystemTime() > 1e12]).toEqual([1, 50, true]); });
test('legacy', () => { jest.useFakeTimers({ legacyFakeTimers: true }); setTimeout(() => {}, 5).unref(); expect(setTimeout).toHaveBeenCalledTimes(1); expect(() => jest.setSystemTime(0)).toThrow('legacy'); });
test('streams go on', async () => { jest.useFakeTimers(); await new Promise((resolve) => require('stream').Readable.from(['a']).on('end', resolve).resume()); });
test('node:timers stays real', async () => { jest.useFakeTimers(); await require('timers/promises').setTimeout(1); });
test('a limit is real time', () => { jest.useFakeTimers(); return new Promise((resolve) => setTimeout(resolve, 1)); }, 50);`,
  'environments/process.test.js': `
test('variables', () => { process.env.A = 1; Object.defineProperty(process.env, 'B', { value: 'b', configurable: true }); delete process.env.NODE_ENV; expect([process.env.A, process.env.B, 'NODE_ENV' in process.env, { ...process.env }.CI]).toEqual(['1', 'b', false, 'true']); });
test('signals', () => { const f = jest.fn(); process.on('uncaughtException', f); process.emit('uncaughtException', new Error('mine')); expect(f).toHaveBeenCalled(); });
test('exit', () => { const exit = jest.spyOn(process, 'exit').mockImplementation(() => {}); process.exit(1); process.exitCode = 1; expect(exit).toHaveBeenCalledWith(1); });
test('cwd', () => { jest.spyOn(process, 'cwd').mockReturnValue('/x'); expect(process.cwd()).toBe('/x'); expect(String(process)).toBe('[object process]'); });`,
};
