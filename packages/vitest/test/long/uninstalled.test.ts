// A project that has removed Vitest.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { projectWith, runOwnRunner, runTapstack } from '../../../dialect/testing/differential.js';
import { assertAsNamed, filesIn, fixture, VERSIONS } from './projects.js';

const { vitest, vite, ...DOMS } = VERSIONS[4];

/** What tapstack's own message says to install. */
function namedPackages() {
  const { status, output } = runTapstack(scratch({ 'package.json': '{}', ...fixture('snapshots') }));
  assert.is(status, 2, output);
  const names = /npm i -D (.*)/.exec(output)[1].split(' ');
  return Object.fromEntries(
    names.map((name) => [name.replace(/@\d+$/, ''), /@(\d+)$/.exec(name)?.[1] ?? '*']),
  );
}

test('runs after the one install that a message names', () => {
  const run = runTapstack(projectWith({ ...namedPackages(), ...DOMS }, fixture('api')), { args: ['-j1'] });
  assertAsNamed(run);
  assert.ok(run.verdicts.includes('passed jsdom.spec.ts > has a page'));
  assert.is(run.verdicts.filter((verdict) => verdict.startsWith('broken')).length, 4);
});

test('writes the snapshots that Vitest would', () => {
  const [theirs, ours] = [VERSIONS[4], { ...namedPackages(), ...DOMS }].map((packages) =>
    projectWith(packages, fixture('snapshots')),
  );
  runOwnRunner('vitest', theirs, { args: ['-u'] });
  runTapstack(ours, { args: ['-u'] });
  assert.equal(filesIn(ours), filesIn(theirs));
});

test('has types', () => {
  const types = fileURLToPath(new URL('../../types', import.meta.url));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'esnext',
    types: [],
  };
  const folder = projectWith(
    { ...namedPackages(), ...DOMS },
    {
      ...filesIn(types),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'a.test.ts': `
      import { type Mock, test as declared } from 'vitest';
      import { defineConfig } from 'vitest/config';
      declare module 'vitest' { interface Assertion<T> { toBeEven(): void } }
      defineConfig({ test: {} });
      vi.mock('./a', async (importOriginal) => ({ ...(await importOriginal<{ a: 1 }>()) }));
      declared.each([1])('%i', async (n) => {
        const double: Mock<(n: number) => number> = vi.fn();
        // @ts-expect-error: it returns a number
        double.mockReturnValue('a');
        // @ts-expect-error: no such matcher
        expect(n).toBeOdd();
        expect.soft(n).toBeEven();
        expect(n).toMatchInlineSnapshot();
        await expect.poll(() => n).toBe(1);
      });
      test('a', ({ expect }) => expect(vi.useFakeTimers().getTimerCount()).to.equal(0));`,
    },
  );
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  assert.is(status, 0, stdout);
});

test.run();
