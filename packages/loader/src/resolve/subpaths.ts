import { isRecord } from '../is-record.js';

/** `@scope/name/sub` is the package `@scope/name` and the subpath `./sub`. */
export function splitPackage(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier[0] === '@' ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The key that matches, with what its `*` stands for. An exact key wins, then the longest prefix. */
export function matchPattern(keys: string[], text: string): { key: string; star: string } | undefined {
  let best: { key: string; star: string } | undefined;
  for (const key of keys) {
    const at = key.indexOf('*');
    if (at < 0) {
      if (key === text) return { key, star: '' };
      continue;
    }
    const after = key.slice(at + 1);
    if (text.length < key.length - 1 || !text.startsWith(key.slice(0, at)) || !text.endsWith(after)) continue;
    const lead = best ? at - best.key.indexOf('*') || key.length - best.key.length : 1;
    if (lead > 0) best = { key, star: text.slice(at, text.length - after.length) };
  }
  return best;
}

/** `null` is a path that the package withholds; `undefined`, one that no condition led to. */
function choose(target: unknown, conditions: ReadonlySet<string>): string | null | undefined {
  if (typeof target === 'string' || target === null) return target;
  if (Array.isArray(target)) return target.map((item) => choose(item, conditions)).find(Boolean);
  if (!isRecord(target)) return undefined;
  for (const condition in target) {
    const chosen = conditions.has(condition) ? choose(target[condition], conditions) : undefined;
    if (chosen !== undefined) return chosen;
  }
  return undefined;
}

/** Where a package's `exports` send a `./subpath`, or its `imports` a `#name`. */
export function followMap(
  map: unknown,
  subpath: string,
  conditions: ReadonlySet<string>,
): string | undefined {
  const entries = isRecord(map) && /^[.#]/.test(Object.keys(map)[0] ?? '') ? map : { '.': map };
  const match = matchPattern(Object.keys(entries), subpath);
  return match && choose(entries[match.key], conditions)?.replaceAll('*', () => match.star);
}
