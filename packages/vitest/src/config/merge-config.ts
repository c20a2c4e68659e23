import { type AliasOption, toArray } from './types.js';

type Table = Record<string, unknown>;

const isPlain = (value: unknown): value is Table =>
  Object.prototype.toString.call(value) === '[object Object]';

export function aliasList(alias: AliasOption | undefined): { find: string | RegExp; replacement: unknown }[] {
  return Array.isArray(alias)
    ? alias
    : Object.entries(alias ?? {}).map(([find, replacement]) => ({ find, replacement }));
}

function mergeValues(key: string, base: unknown, override: unknown): unknown {
  if (base === undefined || base === null) return override;
  // The first alias that fits is used, so the later config's go first.
  if (key === 'alias' && !(isPlain(base) && isPlain(override)))
    return [...aliasList(override as AliasOption), ...aliasList(base as AliasOption)];
  if ((key === 'noExternal' || key === 'external') && (base === true || override === true)) return true;
  if (Array.isArray(base) || Array.isArray(override)) return [...toArray(base), ...toArray(override)];
  return isPlain(base) && isPlain(override) ? mergeConfig(base, override) : override;
}

/** Merges two configs as Vite does: lists are joined, and objects are merged in depth. */
export function mergeConfig<Config extends object>(base: Config, overrides: object): Config {
  if (typeof base === 'function' || typeof overrides === 'function')
    throw new TypeError('mergeConfig takes objects. Call a config that is a function first.');
  const merged = { ...base } as Table;
  for (const [key, value] of Object.entries(overrides ?? {})) {
    if (value !== undefined && value !== null) merged[key] = mergeValues(key, merged[key], value);
  }
  return merged as Config;
}
