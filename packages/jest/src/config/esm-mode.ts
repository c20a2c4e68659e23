import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeLossy } from '@tapstack/inlined/text';
import type { ProjectConfig } from './options.js';

const FLAG = 'experimental-vm-modules';
const BABEL_CONFIG = /^(?:babel\.config\.|\.babelrc)/;

interface Manifest {
  type?: string;
  babel?: object;
  scripts?: Record<string, string>;
}

function textOf(path: string): string {
  return existsSync(path) ? decodeLossy(readFileSync(path)) : '';
}

const manifestOf = (folder: string): Manifest => JSON.parse(textOf(join(folder, 'package.json')) || '{}');

/** The scripts that may start Jest. Where `test` does, itself or through those that it names, the others have no say. */
function jestScripts(folder: string): string[] {
  const { scripts = {} } = manifestOf(folder);
  const reached = new Set(['test']);
  for (const name of reached) {
    // The command `jest` is not the script of that name.
    const words = (scripts[name] ?? '').replace(/(?:^|&&|\|\||;|npx)\s*jest\b/g, '').split(/[\s"']+/);
    for (const word of words) if (Object.hasOwn(scripts, word)) reached.add(word);
  }
  const ofTest = [...reached].map((name) => scripts[name] ?? '');
  return ofTest.some((script) => /(?:^|[\s/])jest(?:\.js)?(?:\s|$)/.test(script))
    ? ofTest
    : Object.values(scripts);
}

/** Nothing would turn the package's `import` statements into CommonJS, so Jest can run it in no other way. */
function staysEsm(root: string, { transform }: ProjectConfig): boolean {
  const { type, babel } = manifestOf(root);
  if (type !== 'module') return false;
  const [, transformer, options = {}] =
    transform.find(([pattern]) => new RegExp(pattern).test(join(root, 'a.js'))) ?? [];
  if (transformer === undefined) return transform.length === 0;
  const hasBabelConfig =
    babel || Object.keys(options).length > 0 || readdirSync(root).some((name) => BABEL_CONFIG.test(name));
  return /[\\/]babel-jest[\\/]/.test(transformer) && !hasBabelConfig;
}

/**
 * Whether the project runs Jest in its ESM mode. That takes a flag of Node's, which tapstack doesn't need and so
 * isn't given: it is looked for where projects keep it.
 */
export function usesEsmMode(root: string, config: ProjectConfig): boolean {
  if (config.extensionsToTreatAsEsm.length > 0 || staysEsm(root, config)) return true;
  const places = [root, config.rootDir].flatMap((folder) => [
    ...jestScripts(folder),
    textOf(join(folder, '.npmrc')),
  ]);
  return [...places, process.env.NODE_OPTIONS ?? '', ...process.execArgv].some((text) => text.includes(FLAG));
}
