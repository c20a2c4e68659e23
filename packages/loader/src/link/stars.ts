import type { Export } from '../transform/compiled.js';
import type { Namespace } from './namespace.js';

/** A module as `export *` sees it. */
export interface Exporter {
  readonly namespace: Namespace;
  /** Those that it names itself. */
  readonly exports: readonly Export[];
  /** The target of each `export *`: one of our ES modules, or else a namespace if that is complete yet. */
  stars(): (Exporter | { foreign: Namespace | undefined; complete: boolean })[];
  /** What `gather` found, if it has been asked already. */
  readonly gathered: Gathered | undefined;
}

export interface Gathered {
  /** Every exported name, with the module that declares it. */
  names: Map<string, Pick<Exporter, 'namespace' | 'exports'>>;
  /** Not so while a star leads to CommonJS or a dependency that has yet to run. */
  complete: boolean;
}

function declaresItself({ exports }: Pick<Exporter, 'exports'>, name: string): boolean {
  return exports.some(([exported, request]) => exported === name && request === undefined);
}

export function gather(module: Exporter, path = new Set<Exporter>()): Gathered {
  const gathered: Gathered = { names: new Map(), complete: true };
  if (path.has(module)) return gathered;
  path.add(module);
  const { names } = gathered;
  const hidden = ['default'];
  for (const star of module.stars()) {
    if ('foreign' in star) {
      gathered.complete &&= star.complete;
      if (!star.foreign) continue;
      const declarer = { namespace: star.foreign, exports: [] };
      for (const name of star.foreign.names()) if (!names.has(name)) names.set(name, declarer);
      continue;
    }
    const inner = star.gathered?.complete ? star.gathered : gather(star, path);
    gathered.complete &&= inner.complete;
    for (const [name, declarer] of inner.names) {
      const rival = names.get(name);
      if (!rival) names.set(name, declarer);
      // Two meanings of one name cancel out. Re-exports may well lead to one binding, so there the first stays.
      else if (rival !== declarer && declaresItself(rival, name) && declaresItself(declarer, name))
        hidden.push(name);
    }
  }
  path.delete(module);
  for (const name of hidden) names.delete(name);
  for (const [name] of module.exports) names.set(name, module);
  return gathered;
}
