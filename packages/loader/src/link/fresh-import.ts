import { isRecord } from '@tapstack/inlined/is-record';
import type { Target } from '../modules/kinds.js';
import { staticImports } from '../modules/static-imports.js';
import { LoadError } from '../platform/errors.js';
import { isPromise } from '../platform/maybe-async.js';
import { type Borrow, Graph } from './graph.js';
import type { InputLog } from './inputs.js';
import type { Mocks } from './mocks.js';
import type { Services } from './services.js';
import type { Value } from './value-module.js';

export interface FreshImport {
  namespace: Record<string, unknown>;
  /** The replacements that nothing has asked for so far. */
  unused(): string[];
}

/** `{ default: fake }` stands for `module.exports = fake`, as it does when a CommonJS module is imported. */
function replacementOf(exports: unknown): Value {
  const value = Object(exports);
  const isOnlyDefault = typeof value === 'object' && Object.keys(value).join() === 'default';
  return {
    exports,
    shape: 'default' in value ? 'namespace' : 'whole',
    required: isOnlyDefault ? value.default : undefined,
  };
}

/** Finds the installed modules whose imports lead to a mock, however far away. */
class Affected {
  readonly #services: Services;
  readonly #mocks: Mocks;
  readonly #importers = new Map<string, string[]>();
  readonly #affected = new Set<string>();

  constructor(services: Services, mocks: Mocks) {
    this.#services = services;
    this.#mocks = mocks;
  }

  has(first: Target): boolean {
    const queue = this.#importers.has(first.id) ? [] : [first];
    if (queue.length > 0) this.#importers.set(first.id, []);
    for (const target of queue) {
      for (const [specifier, imported] of this.#importsOf(target)) {
        if (this.#mocks.covers(specifier, target.file, imported) || this.#affected.has(imported?.id ?? '')) {
          this.#mark(target.id);
        } else if (imported?.kind === 'fresh') {
          const importers = this.#importers.get(imported.id);
          if (importers) importers.push(target.id);
          else queue.push(imported);
          if (!importers) this.#importers.set(imported.id, [target.id]);
        }
      }
    }
    return this.#affected.has(first.id);
  }

  #mark(first: string): void {
    const queue = [first];
    for (const id of queue) {
      if (this.#affected.has(id)) continue;
      this.#affected.add(id);
      queue.push(...(this.#importers.get(id) ?? []));
    }
  }

  #importsOf(target: Target): [specifier: string, Target | undefined][] {
    const { units, resolutions } = this.#services;
    try {
      const unit = units.get(target, false);
      return (isPromise(unit) ? [] : staticImports(unit).requests).map(({ specifier, mode }) => {
        const found = resolutions.get(specifier, target, mode);
        return [specifier, isPromise(found) ? undefined : found.target];
      });
    } catch {
      // It fails again if it is ever loaded.
      return [];
    }
  }
}

/**
 * Loads new copies of a module and of the project's modules beneath it. Of the dependencies, only those that lead
 * to a replacement run again: a component and its test must share one React.
 */
export async function importFresh(
  { services, log, graph: ofFile }: { services: Services; log: InputLog; graph: Graph },
  specifier: string,
  from: string,
  replacements: unknown,
): Promise<FreshImport> {
  if (typeof specifier !== 'string' || !isRecord(replacements)) {
    throw new LoadError(
      'LOAD_BAD_IMPORT',
      't.import takes a path and, optionally, an object of replacements, such as { stripe: { default: fake } }.',
    );
  }
  const replacesPackages = Object.keys(replacements).some((name) => name[0] !== '.');
  const borrow: Borrow = (target, request) => {
    const runsHere =
      target.kind === 'fresh' && (!target.external || (replacesPackages && affected.has(target)));
    return runsHere ? undefined : ofFile.link(target, request);
  };
  const graph = new Graph(services, log, borrow);
  const { router } = graph;
  const affected = new Affected(services, router.mocks);
  const importer = router.targetOf(from);
  await router.resolve(specifier, importer, 'import');
  const target = router.resolveNow(specifier, importer, 'import');
  if (target.kind !== 'fresh' && target.kind !== 'shared') {
    throw new LoadError(
      'LOAD_BAD_IMPORT',
      `t.import loads fresh copies of modules, and "${specifier}" stays loaded. Use import() for it.`,
    );
  }
  for (const [name, value] of Object.entries(replacements)) {
    const make = (): Value => replacementOf(value);
    // A package need not be installed to be replaced.
    router.mocks.add({
      specifier: name,
      from,
      name: `The replacement for "${name}"`,
      make,
      byName: name[0] !== '.',
    });
  }
  return {
    namespace: await graph.import(graph.dynamicRequest(specifier, importer), 'typescript', target),
    unused: () => router.mocks.unused().map((mock) => mock.specifier),
  };
}
