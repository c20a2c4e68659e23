import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeLossy } from '@tapstack/inlined/text';
import type { ProjectConfig } from './options.js';

const FLAG = 'experimental-vm-modules';

function textOf(path: string): string {
  return existsSync(path) ? decodeLossy(readFileSync(path)) : '';
}

/** The scripts that may start Jest. Where `test` does, the others have no say. */
function jestScripts(folder: string): string[] {
  const { scripts = {} } = JSON.parse(textOf(join(folder, 'package.json')) || '{}');
  const all = Object.values<string>(scripts);
  return /\bjest\b/.test(scripts.test ?? '') ? [scripts.test] : all;
}

/**
 * Whether the project runs Jest in its ESM mode. That takes a flag of Node's, which tapstack doesn't need and so
 * isn't given: it is looked for where projects keep it.
 */
export function usesEsmMode(root: string, { rootDir, extensionsToTreatAsEsm }: ProjectConfig): boolean {
  if (extensionsToTreatAsEsm.length > 0) return true;
  const places = [root, rootDir].flatMap((folder) => [
    ...jestScripts(folder),
    textOf(join(folder, '.npmrc')),
  ]);
  return [...places, process.env.NODE_OPTIONS ?? '', ...process.execArgv].some((text) => text.includes(FLAG));
}
