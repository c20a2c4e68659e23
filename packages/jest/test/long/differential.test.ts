// The same files under real Jest and under tapstack. Jest is the judge, so the cases needn't say what is right.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { type Files, writeFiles } from '../../../../scripts/testing/scratch.js';
import { projectWith, runBoth, runOwnRunner, runTapstack } from '../../../dialect/testing/differential.js';
import { environments } from './cases/environments.js';
import { isolation, lifecycle } from './cases/lifecycle.js';
import { modules } from './cases/modules.js';
import { sandbox } from './cases/sandbox.js';
import { babelConfig, installs } from './installs.js';

const config = {
  'babel.config.js': babelConfig,
  'jest.config.js': `module.exports = {
    globals: { FROM_CONFIG: { a: 1 } },
    globalSetup: './global-setup.js',
    setupFiles: ['./before.js'],
    setupFilesAfterEnv: ['./after.js'],
    modulePaths: ['<rootDir>/modules/shared'],
    moduleNameMapper: { '^@/(.*)$': ['<rootDir>/nowhere/$1', '<rootDir>/modules/src/$1'], '\\\\.css$': '<rootDir>/modules/src/counter.js' },
    transform: { '\\\\.[jt]s$': 'babel-jest', '\\\\.txt$': './shout.js' },
  };`,
  'global-setup.js': `module.exports = async () => { process.env.FROM_GLOBAL_SETUP = 'yes'; };`,
  'before.js': 'global.order = [typeof expect];',
  'after.js': `order.push(typeof expect); expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => 'odd' }) });`,
  'shout.js': `exports.process = (text) => ({ code: 'module.exports = ' + JSON.stringify(text.toUpperCase()) });`,
};

const snapshots = {
  'babel.config.js': babelConfig,
  'jest.config.js': `module.exports = { snapshotSerializers: ['./money.js'], prettierPath: null };`,
  'money.js': `module.exports = { test: (value) => value?.cents, print: (value) => '$' + value.cents / 100 };`,
  'a.test.ts': `interface Row { id: number }
describe('group', () => {
  test('file', () => { expect({ id: 1, at: new Date() } as Row).toMatchSnapshot({ at: expect.any(Date) }); expect({ cents: 150 }).toMatchSnapshot('hint'); });
  test('inline', async () => {
    expect({ text: 'a \`b\`' }).toMatchInlineSnapshot();
    expect(2).toMatchInlineSnapshot(\`1\`);
    await expect(Promise.reject(new Error('no'))).rejects.toThrowErrorMatchingInlineSnapshot();
  });
  test.skip('skipped', () => {});
});
`,
};

const typescript = {
  'jest.config.js': `module.exports = { preset: 'ts-jest' };`,
  'tsconfig.json':
    '{"compilerOptions":{"target":"es2022","module":"commonjs","esModuleInterop":true,"types":["jest"],"lib":["es2022"],"skipLibCheck":true}}',
  'kind.ts': 'export const enum Kind { A = 1 }',
  'real.ts': 'export const get = () => 1;',
  'a.test.ts': `import { Kind } from './kind'; import { get } from './real'; jest.mock('./real');
    test('inlined', () => { expect(Kind.A).toBe(1); }); test('hoisted', () => { expect(get()).toBeUndefined(); });`,
  'syntax.test.ts': `test('a', () => { const x = ; });`,
};

const esm = {
  'package.json':
    '{"type":"module","scripts":{"test":"node --experimental-vm-modules node_modules/jest/bin/jest.js"}}',
  'jest.config.js': `export default { projects: [{ displayName: 'one', transform: {} }] };`,
  'real.js': `export const value = 'real'; export const id = {};`,
  'user.js': `export { value } from './real.js';`,
  'old.cjs': 'exports.a = 1; exports.hasJest = typeof jest;',
  'other.cjs': 'exports.a = 1;',
  'a.test.js': `
import { jest } from '@jest/globals';
import old, { a } from './old.cjs';
import process from 'node:process';
import assert from 'node:assert/strict';
import { ok } from 'node:assert';
jest.unstable_mockModule('./real.js', async () => ({ value: 'mock' }));
const { value } = await import('./user.js');
test('mocks', () => { assert.equal(value, 'mock'); ok(process === globalThis.process); });
test('CommonJS', () => { expect([a, old.hasJest, typeof require]).toEqual([1, 'object', 'undefined']); });
test('mocks CommonJS', async () => { jest.mock('./other.cjs', () => ({ a: 2 })); expect((await import('./other.cjs')).default.a).toBe(2); });
test('built-ins', async () => { jest.unstable_mockModule('node:os', () => ({ EOL: 'x' })); expect((await import('node:os')).EOL).toBe('x'); });
test('meta', () => { expect(import.meta.jest.fn()()).toBeUndefined(); });`,
  'b.test.js': `
import { id } from './real.js';
test('no global jest', () => { jest.fn(); });
test('resets', async () => { import.meta.jest.resetModules(); expect((await import('./real.js')).id).not.toBe(id); });`,
};

for (const [major, packages] of Object.entries(installs)) {
  function agree(folder: string, least: number, options = {}): void {
    const { theirs, ours } = runBoth('jest', folder, options);
    assert.ok(theirs.verdicts.length >= least, theirs.output);
    assert.equal(ours.verdicts, theirs.verdicts, ours.output.slice(-3_000));
    assert.is(ours.status, theirs.status);
  }

  test(`Jest ${major}: every case gets the same verdict, also from stored code in one worker`, () => {
    const folder = projectWith(packages, {
      ...config,
      ...lifecycle,
      ...isolation,
      ...modules,
      ...environments,
      ...sandbox,
    });
    const { theirs, ours } = runBoth('jest', folder);
    assert.ok(theirs.verdicts.filter((verdict) => verdict.startsWith('passed')).length > 75, theirs.output);
    assert.equal(ours.verdicts, theirs.verdicts);
    assert.equal(runTapstack(folder, { args: ['--runInBand'] }).verdicts, theirs.verdicts);
  });

  test(`Jest ${major}: -u writes the same bytes, and --ci writes nothing`, () => {
    const [theirs, ours] = [projectWith(packages, snapshots), projectWith(packages, snapshots)];
    const snap = '__snapshots__/a.test.ts.snap';
    const written = (folder: string): string[] =>
      [snap, 'a.test.ts'].map((file) => readFileSync(join(folder, file), 'utf8'));
    assert.is(runTapstack(ours, { args: ['--ci'] }).status, 1);
    assert.not.ok(existsSync(join(ours, snap)));
    runOwnRunner('jest', theirs, { args: ['-u'] });
    runTapstack(ours, { args: ['-u'] });
    assert.equal(written(ours), written(theirs));
    const older: Files = {
      [snap]: `${written(theirs)[0]}\nexports[\`gone 1\`] = \`1\`;\n\nexports[\`group skipped 1\`] = \`1\`;\n`,
    };
    for (const folder of [theirs, ours]) writeFiles(folder, older);
    runOwnRunner('jest', theirs, { args: ['-u'] });
    assert.is(runTapstack(ours, { args: ['-u'] }).status, 0);
    assert.equal(written(ours), written(theirs));
  });

  test(`Jest ${major}: ts-jest, also after a change to what a stored module inlined`, () => {
    const folder = projectWith(packages, typescript);
    agree(folder, 3);
    writeFiles(folder, { 'kind.ts': 'export const enum Kind { A = 22 }' });
    assert.ok(runTapstack(folder).verdicts.includes('failed a.test.ts > inlined'));
  });

  test(`Jest ${major}: ESM mode, known by the project's script`, () => {
    const folder = projectWith(packages, esm);
    const theirs = runOwnRunner('jest', folder, { env: { NODE_OPTIONS: '--experimental-vm-modules' } });
    assert.is(theirs.verdicts.length, 7, theirs.output);
    assert.equal(runTapstack(folder).verdicts, theirs.verdicts);
  });
}

test.run();
