// `npm install git+…` installs the repository's root, so this lays the built command out for the root to export.
// Plain JavaScript: it starts with only Node and npm.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

// pnpm runs this too, each time it installs the workspace.
if (/pnpm[^\\/]*$/.test(process.env.npm_execpath ?? '')) process.exit(0);

function copy(folder, target) {
  const home = join('packages', folder);
  const { files, dependencies = {} } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  for (const name of ['package.json', ...files])
    cpSync(join(home, name), join(target, name), { recursive: true });
  for (const name of Object.keys(dependencies).filter((dependency) => dependency.startsWith('@tapstack/'))) {
    copy(name.slice('@tapstack/'.length), join('bundle', 'node_modules', name));
  }
}

execFileSync(process.execPath, ['scripts/with-pnpm.js', 'build', '--filter=./packages/tapstack'], {
  stdio: ['ignore', 2, 2],
});
rmSync('bundle', { recursive: true, force: true });
copy('tapstack', 'bundle');
