import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { decodeText } from '@tapstack/inlined/text';
import { type DeclaredProject, toArray } from './types.js';

const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$([A-Za-z_]\w*)/g;

/** The variables that Vite takes from a project's `.env` files: those with its `envPrefix`. */
export function readEnvFiles({ root, mode, config }: DeclaredProject): Record<string, string> {
  if (config.envDir === false) return {};
  const all: Record<string, string> = {};
  for (const name of ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]) {
    const path = join(resolve(root, config.envDir ?? '.'), name);
    if (existsSync(path)) Object.assign(all, parseEnv(decodeText(readFileSync(path))));
  }
  for (const [name, value] of Object.entries(all)) {
    all[name] = value.replace(REFERENCE, (text, braced, fallback, bare) =>
      text === '\\$' ? '$' : process.env[braced ?? bare] || all[braced ?? bare] || fallback || '',
    );
  }
  const prefixes = toArray(config.envPrefix ?? 'VITE_');
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => prefixes.some((prefix) => name.startsWith(prefix))),
  );
}
