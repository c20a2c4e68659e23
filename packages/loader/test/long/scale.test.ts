import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { resultOf } from '../support/project.js';

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

test('a chain of 2,000 imports', async () => {
  const link = (index: number) => [
    `${index + 1}.ts`,
    `import { result as n } from './${index}'; export const result = n + 1;`,
  ];
  const files = { '0.ts': 'export const result = 0;', ...Object.fromEntries(times(2000, link)) };
  assert.equal(await resultOf(files, '2000.ts'), 2000);
});

test('20,000 exports through a barrel', async () => {
  const result = await resultOf({
    'many.ts': times(20_000, (index) => `export const v${index}: number = ${index};`).join('\n'),
    'named.ts': `export { ${times(20_000, (index) => `v${index}`)} } from './many';`,
    'star.ts': `export * from './named';`,
    'main.ts': `import * as all from './star'; export const result = [Object.keys(all).length, all.v19999];`,
  });
  assert.deepEqual(result, [20_000, 19_999]);
});

// V8's own cache of scripts does grow. The runner bounds that by replacing the process, as the command's tests show.
test('the loader holds on to nothing of an earlier file, cold and warm', () => {
  const body = (index: number) =>
    times(50, (line) => `[{ id: ${index}, tags: ['a', ${line}] }].map((row) => row.id);`).join('\n');
  const loader = fileURLToPath(new URL('../../dist/internal.cjs', import.meta.url));
  const root = scratch({
    ...Object.fromEntries(times(2000, (index) => [`${index}.ts`, `export {};\n${body(index)}`])),
    'run.cjs': `const loader = require(${JSON.stringify(loader)}).createLoader({ root: __dirname, cacheDir: __dirname + '/.cache', shared: [] });
      (async () => {
        for (let index = 0; index < 2000; index++) {
          await loader.openRegistry().load(require('node:path').join(__dirname, index + '.ts'));
          if (index % 1000 === 999) { gc(); console.log(String(process.memoryUsage().heapUsed)); }
        }
      })();`,
  });
  for (const run of ['cold', 'warm']) {
    const output = execFileSync(
      process.execPath,
      ['--expose-gc', '--no-compilation-cache', join(root, 'run.cjs')],
      {
        encoding: 'utf8',
      },
    );
    const [half, whole] = output.split('\n').map(Number);
    assert.ok((whole - half) / 1000 < 1500, `${run}: ${(whole - half) / 1000} bytes a file`);
  }
});

test.run();
