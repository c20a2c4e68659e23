import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { scratch, writeFiles } from '../../../../scripts/testing/scratch.js';

const LIBRARIES = [
  'express@5',
  'zod@4',
  'nanoid@5',
  'preact@10',
  'preact-render-to-string@6',
  'reflect-metadata@0.2',
  'tsyringe@4',
  'rxjs@7',
];
const loader = fileURLToPath(new URL('../../dist/internal.cjs', import.meta.url));
const compilerOptions = {
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  jsx: 'react-jsx',
  jsxImportSource: 'preact',
};

test('real libraries load as dependencies, and their TypeScript sources as a project', () => {
  const root = scratch({
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.tsx': `import 'reflect-metadata';
      import express, { Router } from 'express'; import { z } from 'zod'; import { nanoid } from 'nanoid';
      import { useState } from 'preact/hooks'; import { render } from 'preact-render-to-string';
      import { container, injectable } from 'tsyringe';
      import * as ownZod from './zod/index.js'; import * as rx from './rxjs';
      @injectable() class Db {}
      @injectable() class Shop { constructor(readonly db: Db) {} }
      const Count = () => <b>{useState(3)[0]}</b>;
      export const result = [
        typeof express().use(Router()).listen, z.string().parse('a'), nanoid().length, render(<Count />),
        container.resolve(Shop).db instanceof Db, ownZod.email().safeParse('x').error?.issues[0].code,
        Object.keys(ownZod).sort().join() === Object.keys(await import('zod')).sort().join(),
        await rx.lastValueFrom(rx.of(1, 2).pipe(rx.map((n) => n * 2))),
      ];`,
    'run.cjs': `require(${JSON.stringify(loader)}).createLoader({ root: __dirname, cacheDir: __dirname + '/.cache', shared: [] })
      .openRegistry().load(__dirname + '/main.tsx').then(({ result }) => console.log(JSON.stringify(result)));`,
  });
  execFileSync('npm', ['install', '--prefix', root, '--no-audit', '--no-fund', ...LIBRARIES], {
    cwd: root,
    stdio: 'pipe',
  });
  for (const name of ['zod', 'rxjs'])
    cpSync(join(root, 'node_modules', name, 'src'), join(root, name), { recursive: true });
  for (const manifest of ['{}', '{ "type": "module" }']) {
    writeFiles(root, { 'package.json': manifest });
    const output = execFileSync(process.execPath, [join(root, 'run.cjs')], { encoding: 'utf8' });
    assert.deepEqual(
      JSON.parse(output),
      ['function', 'a', 21, '<b>3</b>', true, 'invalid_format', true, 4],
      manifest,
    );
  }
});

test.run();
