import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from './scratch.js';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));
// There npm and pnpm are batch files.
const shell = process.platform === 'win32';
const tarballs = new Map<string, string>();

function manifest(folder: string): {
  name: string;
  private?: boolean;
  dependencies?: Record<string, string>;
} {
  return JSON.parse(readFileSync(join(packages, folder, 'package.json'), 'utf8'));
}

/** The folders of the packages that are published. */
export const published = readdirSync(packages).filter((folder) => !manifest(folder).private);

function withDependencies(folder: string): string[] {
  const ours = Object.keys(manifest(folder).dependencies ?? {}).filter((name) =>
    name.startsWith('@tapstack/'),
  );
  return [folder, ...ours.flatMap((name) => withDependencies(name.slice('@tapstack/'.length)))];
}

/** Packs the built package in this folder of `packages/`, once, and gives the tarball's path. */
export function pack(folder: string): string {
  let tarball = tarballs.get(folder);
  if (!tarball) {
    tarball = join(scratch(), `${folder}.tgz`);
    execFileSync('pnpm', ['pack', '--out', tarball], { cwd: join(packages, folder), stdio: 'pipe', shell });
    tarballs.set(folder, tarball);
  }
  return tarball;
}

/** Installs our tarballs, and any others from the registry, as a user would. Slow: for long tests. */
export function installPacked(project: string, folders: string[], others: string[] = []): void {
  const ours = [...new Set(folders.flatMap(withDependencies))].map(pack);
  execFileSync('npm', ['install', '--prefix', project, '--no-audit', '--no-fund', ...ours, ...others], {
    cwd: project,
    stdio: 'pipe',
    shell,
  });
}

/** Links built packages into a project's `node_modules`. */
export function linkPackages(project: string, folders: string[]): void {
  for (const folder of folders) {
    const link = join(project, 'node_modules', manifest(folder).name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(packages, folder), link, 'junction');
  }
}
