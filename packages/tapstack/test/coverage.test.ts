import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { project, results, tapstack } from './support/command.js';

const FILES = {
  'src/price.ts': `import { rate } from './rate.js';
interface Order { total: number }

export function price(order: Order, member = false): number {
  if (order.total < 0) {
    throw new Error('<negative>');
  }
  return member ? order.total / 2 : order.total * rate();
}
`,
  'src/rate.ts': 'export function rate() {\n  return 1;\n}\n',
  'src/never.ts': 'export const never = (n: number) =>\n  n || 1;\n',
  'src/types.ts': 'export type Id = string;\n',
  'patched.test.ts': `import { test } from 'tapstack'; import * as rates from './src/rate.js'; import { price } from './src/price.js';
    test('patched', (t) => { t.patch(rates).$mock('rate').expect().returns(2); t.is(price({ total: 1 }), 2); });`,
  'fresh.test.ts': `import { test } from 'tapstack';
    test('fresh', async (t) => {
      const { price } = await t.import('./src/price.js', { './src/rate.js': { rate: () => 3 } });
      t.is(price({ total: 1 }), 3);
    });`,
};

test('counts add up over files and processes, with patches and t.import, cold and warm', async () => {
  const folder = project(FILES);
  assert.equal((await tapstack(folder)).status, 0);
  assert.equal(existsSync(join(folder, 'coverage')), false);
  for (const jobs of ['2', '1']) {
    const { status, output } = await tapstack(folder, '--coverage', '--jobs', jobs);
    assert.equal(status, 0, output);
    assert.match(output, /src\/price\.ts +66\.6% +60\.0% +100\.0% +5-8\n/);
    assert.match(output, /All files +33\.3% +42\.8% +33\.3%\n/);
    const lcov = readFileSync(join(folder, 'coverage/lcov.info'), 'utf8');
    assert.deepEqual(lcov.match(/^(SF|FNDA|DA|BRDA):.*/gm), [
      ...['SF:src/never.ts', 'FNDA:0,never', 'DA:1,0', 'DA:2,0', 'BRDA:2,0,0,0', 'BRDA:2,0,1,0'],
      ...['SF:src/price.ts', 'FNDA:2,price', 'DA:5,2', 'DA:6,0', 'DA:8,2'],
      ...['BRDA:4,0,0,2', 'BRDA:5,1,0,0', 'BRDA:5,1,1,2', 'BRDA:8,2,0,0', 'BRDA:8,2,1,2'],
      ...['SF:src/rate.ts', 'FNDA:0,rate', 'DA:2,0'],
    ]);
  }
  const page = readFileSync(join(folder, 'coverage/html/price.ts.html'), 'utf8');
  assert.match(page, /cstat-no[^>]*> *throw new Error\('&lt;negative&gt;'\)/);
});

test('the config chooses files and reports, and a missed threshold fails the run', async () => {
  const coverage = {
    include: ['src/**'],
    exclude: ['src/never.ts'],
    folder: 'out/cover',
    reporters: ['lcov'],
    thresholds: { lines: 50, functions: 51 },
  };
  const config = `export default ${JSON.stringify({ coverage })};`;
  const folder = project({ ...FILES, 'tool.ts': 'console.log();', 'tapstack.config.ts': config });
  const { status, summary } = await results(folder, '--coverage');
  assert.equal(status, 1);
  assert.deepEqual(
    summary.problems.map(({ code, message }) => [code, message]),
    [['COVERAGE_TOO_LOW', 'The tests ran 1 of 2 functions (50.0%), below the threshold of 51%.']],
  );
  const lcov = readFileSync(join(folder, 'out/cover/lcov.info'), 'utf8');
  assert.deepEqual(lcov.match(/^SF:.*/gm), ['SF:src/price.ts', 'SF:src/rate.ts']);
  assert.equal(existsSync(join(folder, 'out/cover/html')), false);
});

test.run();
