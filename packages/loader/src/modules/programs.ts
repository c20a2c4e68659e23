import { isPromise } from '../platform/maybe-async.js';
import { TYPESCRIPT } from '../resolve/resolver.js';
import type { Target } from './kinds.js';
import type { Resolutions } from './resolutions.js';
import { staticImports } from './static-imports.js';
import type { Units } from './units.js';

/** The file that a path names, if it is TypeScript or leads to some through the project's JavaScript. */
export function typeScriptProgram(path: string, units: Units, resolutions: Resolutions): string | undefined {
  const find = (specifier: string, from: Target, mode: 'import' | 'require'): Target | undefined => {
    const found = resolutions.get(specifier, from, mode);
    return isPromise(found) ? undefined : found.target;
  };
  try {
    const entry = find(path, resolutions.kinds.target(path), 'require');
    const reached = new Map(entry && [[entry.id, entry]]);
    for (const target of reached.values()) {
      if (TYPESCRIPT.test(target.file)) return entry?.file;
      const unit = target.kind === 'fresh' && !target.external ? units.get(target, false) : undefined;
      for (const { specifier, mode } of unit && !isPromise(unit) ? staticImports(unit).requests : []) {
        const next = find(specifier, target, mode);
        if (next) reached.set(next.id, next);
      }
    }
  } catch {
    // Node reports it in its own words.
  }
  return undefined;
}
