import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installPeers } from '../peers.js';
import { type Dialect, type Shape, write, writeFloor, writeSuite } from './suite.js';

export interface Runner {
  /** Gives each test file fresh modules. */
  isolates: boolean;
  write(folder: string, shape: Shape): void;
  command(folder: string): [program: string, ...args: string[]];
  /** Finds the number of passed tests in its output, so that a run that did less can't look fast. */
  passed: RegExp;
}

export const peers = installPeers('runner', {
  '@swc/core': '1',
  '@swc/jest': '0.2',
  bun: '1',
  jest: '30',
  lodash: '4',
  tsx: '4.23.16',
  uvu: '0.5.6',
  vitest: '4',
});

const node = process.execPath;
const peer = (path: string): string => join(peers.folder, 'node_modules', path);
export const tapstackHome = dirname(createRequire(import.meta.url).resolve('tapstack/package.json'));

const expecting = (head: string): Dialect => ({
  head,
  parameter: '',
  check: (found, wanted) => `expect(${found}).toStrictEqual(${wanted})`,
});

function vitest(isolates: boolean, ...flags: string[]): Runner {
  return {
    isolates,
    write: (folder, shape) => writeSuite(folder, expecting("import { test, expect } from 'vitest';"), shape),
    command: () => [node, peer('vitest/vitest.mjs'), 'run', ...flags],
    passed: /Tests +(\d+) passed/,
  };
}

const ownSuite: Runner['write'] = (folder, shape) =>
  writeSuite(
    folder,
    {
      head: "import { test } from 'tapstack';",
      parameter: 't',
      check: (found, wanted) => `t.is(${found}, ${wanted})`,
    },
    shape,
  );

// The project links the build that is being timed.
const tapstack: Runner = {
  isolates: true,
  write: ownSuite,
  command: (folder) => [node, join(folder, 'node_modules/tapstack/bin.cjs')],
  passed: /^(\d+) passed, 0 failed/m,
};

export const runners = {
  tapstack,
  'tapstack, another build': tapstack,
  'uvu with tsx': {
    isolates: false,
    write: (folder, shape) =>
      writeSuite(
        folder,
        {
          head: "import { test } from 'uvu';\nimport * as assert from 'uvu/assert';",
          parameter: '',
          check: (found, wanted) => `assert.equal(${found}, ${wanted})`,
          tail: 'test.run();',
        },
        shape,
      ),
    command: () => [node, '--import', 'tsx', peer('uvu/bin.js'), 'test'],
    passed: /Passed: +(\d+)/,
  },
  'node:test with tsx': {
    isolates: true,
    write: (folder, shape) =>
      writeSuite(
        folder,
        {
          head: "import { test } from 'node:test';\nimport assert from 'node:assert';",
          parameter: '',
          check: (found, wanted) => `assert.deepStrictEqual(${found}, ${wanted})`,
        },
        shape,
      ),
    command: (folder) => [
      node,
      '--import',
      'tsx',
      '--test',
      ...readdirSync(join(folder, 'test')).map((name) => `test/${name}`),
    ],
    passed: /pass (\d+)/,
  },
  Vitest: vitest(true),
  'Vitest, threads, no isolation': vitest(false, '--pool=threads', '--no-isolate'),
  'Jest with swc': {
    isolates: true,
    write(folder, shape) {
      writeSuite(folder, expecting(''), shape);
      write(
        folder,
        'package.json',
        JSON.stringify({ private: true, jest: { transform: { '\\.ts$': '@swc/jest' } } }),
      );
    },
    command: () => [node, peer('jest/bin/jest.js')],
    passed: /Tests: +(\d+) passed/,
  },
  'bun test, on its own runtime': {
    isolates: true,
    write: (folder, shape) =>
      writeSuite(folder, expecting("import { test, expect } from 'bun:test';"), shape),
    command: () => [peer('.bin/bun'), 'test', '--isolate', '--parallel'],
    passed: /^ *(\d+) pass$/m,
  },
  'floor: one JavaScript file': {
    isolates: false,
    write: writeFloor,
    command: () => [node, 'floor.cjs'],
    passed: /(\d+) passed/,
  },
} satisfies Record<string, Runner>;

export type RunnerName = keyof typeof runners;
