// Runs small programs through `tsc` and Node, and through the loader. Each must give the same result both ways.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { test } from 'uvu';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { classes, legacyDecorators, standardDecorators } from './programs/classes.js';
import { acrossFiles, enums } from './programs/enums.js';
import { commonjsOnly, modules } from './programs/modules.js';
import type { Programs } from './programs/program.js';

const require = createRequire(import.meta.url);
const loader = fileURLToPath(new URL('../../dist/internal.cjs', import.meta.url));
const COMPILERS = { 5: 'typescript-5', 6: 'typescript' };
const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

const CONFIGURATIONS: Record<string, { type?: string; options: object; programs: Programs }> = {
  'ES modules': {
    type: 'module',
    options: { module: 'nodenext', target: 'es2022' },
    programs: { ...enums, ...acrossFiles, ...classes, ...modules, ...standardDecorators },
  },
  'ES modules with metadata': {
    type: 'module',
    options: { module: 'nodenext', target: 'es2021', ...LEGACY },
    programs: { ...classes, ...legacyDecorators },
  },
  'CommonJS with no other option': {
    options: { module: 'commonjs' },
    programs: { ...enums, ...acrossFiles, ...classes, ...modules, ...commonjsOnly },
  },
  'CommonJS with metadata': {
    options: { module: 'commonjs', target: 'es2022', esModuleInterop: true, strict: true, ...LEGACY },
    programs: { ...modules, ...commonjsOnly, ...legacyDecorators },
  },
  'isolated CommonJS for Node 16': {
    type: 'commonjs',
    options: { module: 'node16', isolatedModules: true },
    programs: { ...enums, ...classes, ...modules, ...commonjsOnly, ...standardDecorators },
  },
};

/** Prints the result of each program, or the name of what it threw. */
const RUN = `const [, , way, count] = process.argv;
  const loader = way === 'loader' && require(${JSON.stringify(loader)}).createLoader({ root: __dirname, cacheDir: __dirname + '/.cache', shared: [] });
  const isModule = require('./package.json').type === 'module';
  const load = (main) => loader ? loader.openRegistry().load(main + '.ts') : isModule ? import(require('node:url').pathToFileURL(main + '.js')) : require(main + '.js');
  const show = (_, value) => typeof value === 'function' ? 'a function' : value === undefined || typeof value === 'number' ? String(value) : value;
  (async () => {
    const results = [];
    for (let index = 0; index < count; index++) {
      delete globalThis.flag;
      try { results.push(JSON.stringify(await (await load(require('node:path').join(__dirname, 'p' + index, 'main'))).result, show)); }
      catch (error) { results.push('throws ' + (error.name === 'LoadError' ? error.message : error.name)); }
    }
    if (loader) loader.saveBytecode();
    console.log(JSON.stringify({ results, compilers: Object.keys(require.cache).filter((file) => /typescript\\.js$|oxc-(parser|transform)/.test(file)) }));
  })();`;

const node = (...args: string[]) => promisify(execFile)(process.execPath, args).then(({ stdout }) => stdout);

function filesOf(programs: Programs) {
  return Object.values(programs).flatMap((program, index) =>
    Object.entries(program).map(([name, text]) => [
      `p${index}/${name.includes('.') ? name : `${name}.ts`}`,
      text,
    ]),
  );
}

for (const [version, name] of Object.entries(COMPILERS)) {
  for (const [title, { type, options, programs }] of Object.entries(CONFIGURATIONS)) {
    test(`${title}, under TypeScript ${version}`, async () => {
      const compilerOptions = { ...options, lib: ['esnext'], types: [] };
      const folder = () => {
        const root = scratch({
          ...Object.fromEntries(filesOf(programs)),
          'package.json': JSON.stringify({ type, devDependencies: { typescript: version } }),
          'tsconfig.json': JSON.stringify({ compilerOptions }),
          'run.cjs': RUN,
        });
        mkdirSync(join(root, 'node_modules'));
        const home = dirname(require.resolve(`${name}/package.json`));
        symlinkSync(home, join(root, 'node_modules/typescript'), 'junction');
        return root;
      };
      const names = Object.keys(programs);
      const run = async (root: string, way: string) =>
        JSON.parse(await node(join(root, 'run.cjs'), way, String(names.length)));
      const [theirs, ours] = [folder(), folder()];
      const build = node(join(theirs, 'node_modules/typescript/lib/tsc.js'), '-p', theirs, '--noCheck');
      const [wanted, cold] = await Promise.all([build.then(() => run(theirs, 'node')), run(ours, 'loader')]);

      const differences = names.flatMap((program, index) =>
        wanted.results[index] === cold.results[index]
          ? []
          : [`${program}\n  tsc: ${wanted.results[index]}\n  we:  ${cold.results[index]}`],
      );
      assert.equal(differences.length, 0, `\n${differences.join('\n')}`);
      const failing = names.filter((_, index) => wanted.results[index].startsWith('throws'));
      assert.ok(failing.length <= 2, `These show little, since they fail in Node: ${failing.join(', ')}`);
      assert.deepEqual(await run(ours, 'loader'), { results: wanted.results, compilers: [] });
    });
  }
}

test.run();
