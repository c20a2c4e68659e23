import { hash } from './fingerprints.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Variables that Node or the system read natively, where the recorder can't see it. */
export const NATIVE_VARIABLES: readonly string[] = [
  'NODE_OPTIONS',
  'NODE_PATH',
  'NODE_ICU_DATA',
  'NODE_PRESERVE_SYMLINKS',
  'NODE_PENDING_DEPRECATION',
  'NODE_NO_WARNINGS',
  'OPENSSL_CONF',
  'TZ',
  'LANG',
  'LC_*',
];

/** On Windows, names are compared without their case. */
export function valueIn(env: Environment, name: string): string | undefined {
  if (process.platform !== 'win32') return Object.hasOwn(env, name) ? env[name] : undefined;
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}

/** The hash of a variable, or of all whose names start as a name that ends in `*` does. */
export function variableFingerprint(
  env: Environment,
  name: string,
  normalize = (value: string): string => value,
): string {
  const names = name.endsWith('*')
    ? Object.keys(env).filter((key) => key.startsWith(name.slice(0, -1)))
    : [name];
  const values = names.sort().map((key) => [key, valueIn(env, key)] as const);
  return hash(JSON.stringify(values.map(([key, value]) => [key, value && normalize(value)])));
}
