import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { linkPackages, published } from '../../testing/install.js';
import { examplesIn } from '../../testing/markdown.js';
import { scratch, writeFiles } from '../../testing/scratch.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const manual = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const readmes = published.map((folder) => `packages/${folder}/README.md`);
const folderOf = (page) => page.replace(/\W/g, '-');

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['esnext'],
  types: ['node'],
};
const project = scratch({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({ compilerOptions }),
});
linkPackages(project, published);
symlinkSync(join(root, 'node_modules/@types'), join(project, 'node_modules/@types'));
for (const page of [...manual, ...readmes]) {
  for (const [index, code] of examplesIn(join(root, page)).entries()) {
    const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `example-${index}.test.ts`;
    writeFiles(join(project, folderOf(page)), { [name]: code });
  }
}
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

test('every example compiles', () => {
  const { status, stdout } = node(project, join(root, 'node_modules/typescript/bin/tsc'));
  assert.equal([stdout, status], ['', 0]);
});

for (const page of manual.filter((name) =>
  examplesIn(join(root, name)).some((code) => /\btest[.(]/.test(code)),
)) {
  test(`the examples of ${page} pass`, () => {
    const run = node(
      join(project, folderOf(page)),
      join(root, 'packages/tapstack/bin.cjs'),
      '--update',
      '--timeout-scale',
      '10',
    );
    assert.is(run.status, 0, run.stdout + run.stderr);
  });
}

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...manual, ...readmes, 'CONTRIBUTING.md'].flatMap((page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(root, dirname(page), path) : join(root, page);
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  assert.equal(broken, []);
});

test('every flag is on the page of the command', () => {
  const flags = node(root, 'packages/tapstack/bin.cjs', '--help').stdout.match(/(?<=^ {2})--[\w-]+/gm);
  const page = readFileSync(join(root, 'docs/command.md'), 'utf8');
  assert.equal(
    flags.filter((flag) => !page.includes(`\`${flag}`)),
    ['--help', '--version'],
  );
});

test.run();
