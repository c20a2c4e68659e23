// Configs with several projects, each of which tries some options.
const manifest = (projects: Record<string, object>): string =>
  JSON.stringify({
    jest: {
      projects: Object.entries(projects).map(([name, own]) => ({
        displayName: name,
        rootDir: name,
        transform: {},
        ...own,
      })),
    },
  });

export const options = {
  'package.json': manifest({
    resets: { resetMocks: true, restoreMocks: true, resetModules: true },
    clock: { fakeTimers: { enableGlobally: true, now: 5 }, injectGlobals: false },
    auto: { automock: true, unmockedModulePathPatterns: ['kept'] },
    paths: {
      preset: './preset/jest-preset.json',
      roots: ['src'],
      testRegex: '\\.check\\.js$',
      testPathIgnorePatterns: ['ignored'],
      moduleDirectories: ['node_modules', 'vendor'],
      resolver: './resolver.js',
      snapshotResolver: './snapshots.js',
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { url: 'https://example.test/' },
    },
  }),
  'resets/thing.js': 'module.exports = {};',
  'resets/a.test.js': `const fn = jest.fn(() => 1); let first;
test('starts', () => { first = require('./thing'); jest.spyOn(Math, 'abs'); expect(fn()).toBeUndefined(); });
test('starts anew', () => { expect([fn.mock.calls, Math.abs.mock, require('./thing') === first]).toEqual([[], undefined, false]); });`,
  'clock/a.test.js': `const globals = require('@jest/globals');
globals.test('starts at its time', () => { globals.expect([Date.now(), typeof test, typeof jest]).toEqual([5, 'undefined', 'undefined']); });`,
  'auto/kept.js': 'exports.get = () => 1;',
  'auto/mocked.js': 'exports.get = () => 1;',
  'auto/a.test.js': `test('mocks', () => { expect(require('./mocked').get()).toBeUndefined(); });
test('keeps', () => { expect(require('./kept').get()).toBe(1); });`,
  'paths/preset/jest-preset.json': '{"globals":{"FROM_PRESET":1}}',
  'paths/resolver.js': `module.exports = (name, options) => options.defaultResolver(name.replace('alias', 'vendored'), options);`,
  'paths/snapshots.js': `module.exports = { resolveSnapshotPath: (path) => path + '.snap', resolveTestPath: (path) => path.slice(0, -5), testPathForConsistencyCheck: 'a.js' };`,
  'paths/vendor/vendored.js': 'module.exports = 1;',
  'paths/outside.check.js': `test('outside the roots', () => {});`,
  'paths/src/ignored.check.js': `test('ignored', () => {});`,
  'paths/src/a.check.js.snap':
    '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\nexports[`stored 1`] = `1`;\n\nexports[`changed 1`] = `1`;\n',
  'paths/src/a.check.js': `test('preset', () => { expect(FROM_PRESET).toBe(1); });
test('folders', () => { expect(require('vendored')).toBe(1); });
test('resolver', () => { expect(require('alias')).toBe(1); });
test('page', () => { expect(location.host).toBe('example.test'); });
test('stored', () => { expect(1).toMatchSnapshot(); });
test('changed', () => { expect(2).toMatchSnapshot(); });`,
};

export const transforms = {
  'package.json': manifest({
    babel: {
      transform: {
        '\\.js$': [
          'babel-jest',
          {
            presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-flow'],
            plugins: ['macros'],
          },
        ],
      },
      transformIgnorePatterns: ['/node_modules/(?!untranspiled/)'],
    },
    swc: { transform: { '\\.ts$': '@swc/jest' } },
  }),
  'babel/year.macro.js': `module.exports = require('babel-plugin-macros').createMacro(({ references, babel }) => {
  for (const path of references.default) path.replaceWith(babel.types.numericLiteral(1999));
});`,
  'babel/node_modules/untranspiled/index.js': '// @flow\nexport default (1: number);',
  'babel/flow.js': `// @flow\nimport one from 'untranspiled'; export default (one: number);`,
  'babel/a.test.js': `// @flow
import year from './year.macro';
import one from './flow';
opaque type Id = {| +id: ?number |};
test('a macro', () => { expect(year).toBe(1999); });
test('Flow, also in a package', () => { expect(({ id: one }: Id).id).toBe(1); });`,
  'swc/real.ts': 'export const get = (): number => 1;',
  'swc/a.test.ts': `import { get } from './real'; jest.mock('./real');
test('hoisted', () => { expect(get()).toBeUndefined(); });
test('lines', () => { expect(new Error().stack).toMatch('a.test.ts:3:'); });
test('exports are read-only', () => { jest.spyOn(jest.requireActual('./real'), 'get'); });`,
};
