import type { Target } from '../modules/kinds.js';
import type { LoaderOptions } from '../modules/options.js';
import { kindOf } from '../platform/disk.js';
import { isPromise, type MaybePromise } from '../platform/maybe-async.js';
import { Graph } from './graph.js';
import { InputLog } from './inputs.js';
import type { Services } from './services.js';
import { SharedModule } from './shared-module.js';
import type { Source } from './source.js';

/** The modules under `shared`, which run once for the process, with their own copies of what they import. */
export class SharedModules {
  readonly log = new InputLog();
  readonly #services: Services;
  readonly #around: LoaderOptions['aroundShared'];
  readonly #modules = new Map<string, SharedModule>();
  #graph: Graph | undefined;

  constructor(services: Services, around: LoaderOptions['aroundShared']) {
    this.#services = services;
    this.#around = around;
  }

  get(target: Target): Source {
    let module = this.#modules.get(target.key);
    if (!module) {
      module = new SharedModule(target.file, () => this.#link(target), this.#around);
      this.#modules.set(target.key, module);
    }
    return module;
  }

  has(file: string): boolean {
    return this.#graph?.table.has(file) ?? false;
  }

  /** Whether running them again would run the same code. */
  areCurrent(): boolean {
    const { units, resolutions } = this.#services;
    const { log } = this;
    const ran = new Set([...log.units].map(({ module }) => module.id));
    const failed = [...log.targets].some(
      ({ id, kind, external }) => !external && /fresh|shared/.test(kind) && !ran.has(id),
    );
    const missed = [...log.resolutions].flatMap((found) =>
      found.target ? [] : resolutions.trace(found).missing,
    );
    try {
      return (
        !failed &&
        !missed.some(kindOf) &&
        [...log.units].every((unit) => units.get(unit.module, true) === unit)
      );
    } catch {
      return false;
    }
  }

  #link(target: Target): MaybePromise<Source> {
    this.#graph ??= new Graph(this.#services, this.log);
    const source = this.#graph.link(target, {
      specifier: target.id,
      importer: target,
      mode: 'import',
      isCall: false,
    });
    return isPromise(source) ? source.then(() => this.#link(target)) : source;
  }
}
