import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { usesEsmMode } from '../src/config/esm-mode.js';
import { findNamedModules } from '../src/config/named-modules.js';
import { pragmasOf } from '../src/environment/docblock.js';

const FLAGGED = 'node --experimental-vm-modules node_modules/jest/bin/jest.js';
const babelJest = [['\\.js$', '/app/node_modules/babel-jest/build/index.js', {}]];

function isEsm(manifest, files = {}, transform = babelJest) {
  const rootDir = scratch({ 'package.json': `\uFEFF${JSON.stringify(manifest)}`, ...files });
  return usesEsmMode(rootDir, { rootDir, extensionsToTreatAsEsm: [], transform });
}

test('finds the ESM mode in the scripts that `test` leads to', () => {
  assert.ok(isEsm({ scripts: { test: FLAGGED } }));
  assert.ok(isEsm({ scripts: { test: 'run-s lint test-jest', 'test-jest': FLAGGED } }));
  assert.ok(isEsm({ scripts: { test: 'tsc && npm run jest', jest: FLAGGED } }));
  assert.ok(isEsm({ scripts: { unit: FLAGGED } }));
  assert.ok(isEsm({}, { '.npmrc': 'node-options=--experimental-vm-modules\r\n' }));
  assert.not.ok(isEsm({ scripts: { test: 'jest', 'test:esm': FLAGGED } }));
});

test('takes the ESM mode where nothing would turn imports into CommonJS', () => {
  assert.ok(isEsm({ type: 'module' }));
  assert.ok(isEsm({ type: 'module' }, {}, []));
  assert.not.ok(isEsm({ type: 'module' }, { 'babel.config.cjs': '' }));
  assert.not.ok(isEsm({ type: 'module' }, {}, [['\\.ts$', 'ts-jest', {}]]));
  assert.not.ok(isEsm({}, {}, []));
});

test('reads only the comment that a file starts with', () => {
  const source =
    '#!/bin/node\r\n/**\r\n * @jest-environment jsdom\r\n * @options {"url":\r\n * "https://a.test"}\r\n */';
  assert.equal(pragmasOf(source), { 'jest-environment': 'jsdom', options: '{"url": "https://a.test"}' });
  assert.equal(pragmasOf('a(); /** @jest-environment jsdom */'), {});
});

test('names the mocks and packages under the roots', () => {
  const root = scratch({
    'deep/__mocks__/@scope/name.ts': '',
    '__mocks__/notes.md': '',
    'build/__mocks__/stale.ts': '',
    'node_modules/a/__mocks__/theirs.ts': '',
    'a/package.json': '{"name":"own"}',
    'broken/package.json': '{',
  });
  const found = findNamedModules({
    roots: [root],
    moduleFileExtensions: ['ts'],
    modulePathIgnorePatterns: ['build$'],
  });
  assert.equal([Object.keys(found.mocks), Object.keys(found.packages)], [['@scope/name'], ['own']]);
});

test.run();
