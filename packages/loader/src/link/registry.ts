import { LoadError } from '../errors.js';
import { isRecord } from '../is-record.js';
import { Replacement } from './dependency.js';
import { Graph, type Surroundings } from './graph.js';

/** One test file's copies of the project's modules. */
export interface Registry {
  /** Runs the file at this absolute path, and what it imports, unless it has run here already. */
  load(file: string): Promise<Record<string, unknown>>;
  /** Loads new copies of a module and of the project's modules beneath it, with some imports replaced. */
  importFresh(
    specifier: string,
    fromFile: string,
    replacements?: Record<string, unknown>,
  ): Promise<{ namespace: Record<string, unknown>; unused(): string[] }>;
  /** Every project file that was loaded or looked for. */
  reached(): string[];
}

function replace(graph: Graph, world: Surroundings, from: string, name: string, value: unknown): Replacement {
  const replacement = new Replacement(name, value);
  graph.replacements ??= new Map();
  // A package need not be installed to be replaced. A path means something else in each folder.
  if (name[0] !== '.') graph.replacements.set(name, replacement);
  for (const mode of ['import', 'require'] as const) {
    const target = world.resolver.resolve(name, from, mode);
    if (typeof target === 'string') graph.replacements.set(target, replacement);
  }
  return replacement;
}

export function openRegistry(world: Surroundings, alsoReached: (graph: Graph) => string[]): Registry {
  const reached = new Set<string>();
  const graph = new Graph(world, reached);
  return {
    load(file) {
      const real = world.resolver.folders.file(file);
      if (real !== undefined) return graph.load(real, false);
      reached.add(file);
      return Promise.reject(new LoadError('ERR_MODULE_NOT_FOUND', `There is no file ${file}. Fix the path.`));
    },

    async importFresh(specifier, fromFile, replacements = {}) {
      if (typeof specifier !== 'string' || !isRecord(replacements)) {
        throw new LoadError(
          'LOAD_BAD_IMPORT',
          't.import takes a path and, optionally, an object of replacements, such as { stripe: { default: fake } }.',
        );
      }
      const fresh = new Graph(world, reached);
      const from = world.resolver.folders.file(fromFile) ?? fromFile;
      const file = fresh.resolve(specifier, from, 'import');
      if (!world.homes.isProjectFile(file)) {
        throw new LoadError(
          'LOAD_BAD_IMPORT',
          `t.import loads fresh copies of the project's modules, and "${specifier}" is not one. Use import() for it.`,
        );
      }
      const made = Object.entries(replacements).map(([name, value]) => ({
        name,
        replacement: replace(fresh, world, from, name, value),
      }));
      return {
        namespace: await fresh.load(file, true),
        unused: () => made.filter(({ replacement }) => !replacement.used).map(({ name }) => name),
      };
    },

    reached: () =>
      [...new Set([...reached, ...alsoReached(graph)])].filter((file) => world.homes.isProjectFile(file)),
  };
}
