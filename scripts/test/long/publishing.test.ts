import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installPacked, pack, published } from '../../testing/install.js';
import { examplesIn } from '../../testing/markdown.js';
import { scratch, writeFiles } from '../../testing/scratch.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const tool = (name) => join(root, 'node_modules/.bin', name);
const manifestOf = (home) => JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
// As in a user's shell: what npm and pnpm tell the scripts that they run would steer the inner ones.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(execpath|package|lifecycle|command|config_(user_agent|local_prefix))/.test(name),
  ),
);

function succeeds(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  assert.is(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

for (const folder of published) {
  const home = join(root, 'packages', folder);
  const { name, exports } = manifestOf(home);
  const entries = Object.keys(exports).filter((entry) => exports[entry].require);

  test(`${name} is packed well`, () => {
    succeeds(root, tool('publint'), 'run', pack(folder), '--strict');
    // Entries that only declare ambient types are never imported.
    succeeds(root, tool('attw'), pack(folder), '--profile', 'node16', '--entrypoints', ...entries);
    const files = succeeds(root, 'tar', '-tzf', pack(folder))
      .trim()
      .split('\n')
      .map((path) => path.slice('package/'.length));
    const outsideDist = files.filter(
      (path) => !/^(dist|types)\/.*\.(c?js|d\.c?ts|css)$/.test(path) && path !== 'bin.cjs',
    );
    assert.equal(outsideDist.sort(), ['LICENSE', 'README.md', 'package.json']);
  });

  test(`${name}, installed alone, loads both ways and runs its README's example`, () => {
    const project = scratch({ 'package.json': '{ "type": "module" }' });
    installPacked(project, [folder]);
    const names = (load) =>
      succeeds(
        project,
        process.execPath,
        '-e',
        `(async () => { for (const entry of ${JSON.stringify(entries)})
          console.log(Object.keys(await ${load}('${name}' + entry.slice(1))).sort()) })()`,
      );
    assert.is(names('require'), names('import'));
    // A package without a main entry only serves the command.
    if (!exports['.']) return;
    writeFiles(project, { 'example.ts': examplesIn(join(home, 'README.md'))[0] });
    succeeds(project, tool('tsx'), 'example.ts');
  });
}

test('no published type is `any`', () => {
  const found = published.flatMap((folder) => {
    const dist = join(root, 'packages', folder, 'dist');
    return readdirSync(dist)
      .filter((file) => file.endsWith('.d.ts'))
      .flatMap((file) =>
        readFileSync(join(dist, file), 'utf8')
          .replace(/\/\*[\s\S]*?\*\//g, '')
          .split('\n'),
      )
      .filter((line) => /\bany\b(?![(<])/.test(line));
  });
  assert.equal(found, []);
});

/** A repository of its own, with the checkout as it stands. */
function copyOfRepository() {
  const copy = scratch();
  const skipped = ['.git', 'node_modules', 'dist', '.turbo', '.peers', 'bundle'];
  cpSync(root, copy, { recursive: true, filter: (path) => !skipped.includes(basename(path)) });
  succeeds(copy, 'git', 'init', '--initial-branch=main');
  succeeds(copy, 'git', 'add', '--all');
  succeeds(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--message=Copy',
  );
  return copy;
}

test('changesets gives all packages one new version, and a dry run publishes each', () => {
  const copy = copyOfRepository();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  cpSync(
    join(scratch({ 'patch.md': '---\n"@tapstack/xml": patch\n---\n\nA change.\n' }), 'patch.md'),
    join(copy, '.changeset/patch.md'),
  );
  succeeds(copy, tool('changeset'), 'version');
  const versions = new Set(published.map((folder) => manifestOf(join(copy, 'packages', folder)).version));
  assert.is(versions.size, 1);
  assert.not(versions.has(manifestOf(join(root, 'packages/xml')).version));
  assert.ok(existsSync(join(copy, 'packages/xml/CHANGELOG.md')));

  const dryRun = succeeds(root, 'pnpm', '--recursive', 'publish', '--dry-run', '--force', '--no-git-checks');
  assert.is(dryRun.match(/^\+ \S+@/gm).length, published.length);
});

test('installing the repository from git gives the command and the import', () => {
  const project = scratch({ 'package.json': '{ "type": "module" }' });
  succeeds(project, 'npm', 'install', '--no-audit', '--no-fund', `git+file://${copyOfRepository()}`);
  succeeds(project, 'npx', 'tapstack', 'init');
  assert.match(
    succeeds(project, 'npm', 'test', '--', '--coverage', '--reporter', 'junit=junit.xml'),
    '1 passed, 0 failed',
  );
  assert.is(succeeds(project, process.execPath, '-p', "typeof require('tapstack').test"), 'function\n');
});

test.run();
