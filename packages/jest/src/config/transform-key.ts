import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPackage } from '@tapstack/dialect/install';
import { isDependency } from '@tapstack/inlined/stack-frames';
import type { ProjectConfig } from './options.js';

/** Each changes with what is installed. */
const INSTALL_RECORDS = [
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-integrity',
  'node_modules/.yarn-state.yml',
  'bun.lock',
];
const COMPILERS = ['typescript', '@babel/core', '@swc/core', 'esbuild'];
const BABEL_CONFIG = /^(?:babel\.config|\.babelrc)\.[cm]?[jt]s$/;
const VARIABLE = /\benv(?:\.|\[['"])([A-Za-z_]\w*)/g;

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/**
 * Digests what decides a transformer's output and can't be seen by watching the files that it reads: the installed
 * packages, and the environment variables that the project's own Babel configs and transformers name.
 */
export function transformKey(root: string, { rootDir, transform }: ProjectConfig): string {
  const hash = createHash('sha256');
  for (const folder of foldersFrom(rootDir)) {
    for (const record of INSTALL_RECORDS.map((name) => join(folder, name)))
      if (existsSync(record)) hash.update(readFileSync(record));
  }
  const scripts = [
    ...[root, rootDir].flatMap((folder) =>
      readdirSync(folder).flatMap((name) => (BABEL_CONFIG.test(name) ? join(folder, name) : [])),
    ),
    ...transform.map(([, module]) => module).filter((module) => !isDependency(module)),
  ];
  const named = scripts.flatMap((script) =>
    [...readFileSync(script, 'utf8').matchAll(VARIABLE)].map(([, name]) => name as string),
  );
  const variables = ['NODE_ENV', 'BABEL_ENV', ...named].map((name) => process.env[name]);
  const versions = COMPILERS.map((name) => findPackage(name, [rootDir])?.version);
  return hash.update(JSON.stringify([variables, versions])).digest('hex');
}
