import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { rewrite } from '../src/rewrite/rewrite.js';

const AsyncFunction = (async () => {}).constructor;
const root = scratch({
  'a [b]/parts/one.ts': '',
  'a [b]/parts/two.ts': '',
  'a [b]/parts/.hidden.ts': '',
  'up.ts': '',
});

function rewritten(code, { major = 4, dependsOn = () => {} } = {}) {
  const context = {
    file: join(root, 'a [b]/a.ts'),
    root,
    major,
    runImports: 'imports',
    applyAlias: (name) => name,
    dependsOn,
  };
  return rewrite(code, 'ts', context)?.code ?? code;
}

/** What happens when the code runs, in order. */
async function steps(code) {
  const log = [];
  const vi = {
    mock: (name) => log.push(`mock ${name}`),
    doMock: (name) => log.push(`doMock ${name}`),
    hoisted: (make) => make(),
  };
  const run = new AsyncFunction('globalThis', 'vi', 'imports', 'log', rewritten(code));
  await run(
    { __vitest_index__: { vi } },
    vi,
    () => log.push('imports'),
    (text) => log.push(text),
  );
  return log.join(', ');
}

test('runs mocks first, in their order, wherever they stand', async () => {
  const cases = {
    "vi.mock('a')": 'mock a, imports',
    "log('x')\nvi.mock('a')\nlog('y')": 'mock a, imports, x, y',
    "vi.mock('a');log('x');vi.mock(import('b'));vi.mock(await import('c'))":
      'mock a, mock b, mock c, imports, x',
    "log('x'); if (false) vi.mock('a'); else log('y')": 'mock a, imports, x, y',
    "const f = () => vi.mock('a'); log('x')": 'mock a, imports, x',
    "log(n);const n = await vi.hoisted(async () => 'n');const m = vi.hoisted(() => n);vi.mock(m)":
      'mock n, imports, n',
    "const n = vi.hoisted(() => 'n');const m = vi.hoisted(() => n);log(m)": 'imports, n',
    "log('x'); vi.doMock(import('a'))": 'x, doMock a',
    "log(`vi.mock('a')`) // vi.mock('b')": "vi.mock('a')",
  };
  for (const [code, wanted] of Object.entries(cases)) assert.is(await steps(code), wanted, code);
});

test('refuses what cannot be hoisted, with its place', () => {
  const refused = (code, words, options) =>
    assert.throws(
      () => rewritten(code, options),
      (error) => error.message.includes(words) && /a\.ts:2:\d+$/.test(error.place),
    );
  refused('\nexport const a = vi.hoisted(() => 1);', 'cannot be exported');
  refused("vi.mock('a', () => {\nvi.mock('b'); });", 'inside another');
  refused("test('a', () => {\nvi.mock('b'); });", 'top level', { major: 5 });
  refused('\nimport.meta.glob(name);', 'only literals');
  refused("\nimport.meta.glob('parts/*');", 'has to start with');
});

test('names the files of a glob as Vite does, and depends on their folder', () => {
  const folders = [];
  const keys = (call) =>
    Object.keys(
      new Function(
        `return ${rewritten(`import.meta.glob(${call})`, { dependsOn: (path) => folders.push(path) })}`,
      )(),
    );
  assert.equal(keys("'./parts/*.ts'"), ['./parts/one.ts', './parts/two.ts']);
  assert.ok(folders.includes(join(root, 'a [b]/parts')));
  assert.equal(keys("['./parts/*.ts', '!./parts/one.ts', '../*.ts']"), ['./parts/two.ts', '../up.ts']);
  assert.equal(keys("'/*.ts'"), ['/up.ts']);
  assert.equal(keys("'./*.ts', { base: './parts', exhaustive: true }"), [
    './.hidden.ts',
    './one.ts',
    './two.ts',
  ]);
});

test.run();
