import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Peers {
  folder: string;
  load<Module>(name: string): Promise<Module>;
}

const benchRoot = dirname(createRequire(import.meta.url).resolve('@tapstack/bench/package.json'));

/** Installs a topic's peers on first use. They stay out of the workspace so that `npm test` needn't fetch them. */
export function installPeers(topic: string, versions: Record<string, string>): Peers {
  const folder = join(benchRoot, '.peers', topic);
  const manifest = JSON.stringify({ private: true, dependencies: versions });
  const stamp = join(folder, 'installed.json');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== manifest) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), manifest);
    writeFileSync(join(folder, 'load.mjs'), 'export default (name) => import(name);\n');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder });
    writeFileSync(stamp, manifest);
  }
  return {
    folder,
    load: async (name) => (await import(pathToFileURL(join(folder, 'load.mjs')).href)).default(name),
  };
}
