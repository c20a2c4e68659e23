// Builds one package and those it imports, and runs its suites: <folder> [--long] [part of a file name]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const [folder = '', ...rest] = process.argv.slice(2);
const tested = readdirSync('packages').filter(
  (name) => name !== 'examples' && existsSync(`packages/${name}/test`),
);
if (!tested.includes(folder)) {
  console.error(`Name a package: npm run package -- <${tested.join(' | ')}>`);
  process.exit(2);
}
const filter = `--filter=./packages/${folder}`;
for (const args of [
  ['run', 'build', filter],
  [filter, 'run', 'test', ...rest],
]) {
  const { status } = spawnSync('pnpm', ['--silent', ...args], {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}
