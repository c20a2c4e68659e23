import { Units } from '../cache/units.js';
import { readTextIfThere } from '../disk.js';
import { isInstalled } from '../resolve/folders.js';
import { Resolver } from '../resolve/resolver.js';
import { type Around, Dependency, nodeRequire } from './dependency.js';
import { Graph, type Surroundings } from './graph.js';
import { Homes } from './homes.js';
import { SharedModule } from './shared-module.js';
import type { Source } from './source.js';

export interface LoaderOptions {
  root: string;
  cacheDir: string;
  /** Globs relative to the root, or package names, of project modules that run once for the process. */
  shared: string[];
  /** Wraps the first load of a dependency or a shared module. `load` may give a promise. */
  aroundShared?: Around;
  /** Hears of each of Node's modules before the project first gets it. */
  onBuiltin?: (name: string) => void;
  /** Hears the text of each of the project's modules before it first runs. */
  onSource?: (source: string) => void;
}

/** What outlives a test file: resolutions, compiled modules, dependencies and shared modules. */
export class World implements Surroundings {
  resolver = new Resolver();
  homes: Homes;
  readonly units: Units;
  readonly #options: LoaderOptions;
  readonly #lasting = new Map<string, Source>();
  #shared: Graph;
  /** The text of each shared file when it ran. */
  readonly #sharedTexts = new Map<string, string | undefined>();
  /** What a test file has imported of the lasting modules, under its set of reached files. */
  readonly #used = new WeakMap<Set<string>, Set<string>>();

  constructor(options: LoaderOptions) {
    this.#options = options;
    this.homes = new Homes(options.root, options.shared, this.resolver.folders);
    this.units = new Units(options.cacheDir, this.resolver, options.onSource);
    this.#shared = this.#newSharedGraph();
  }

  nextTestFile(): void {
    this.units.nextTestFile();
    // A dependency may have had Node load some of the project's files, as one that reads a config file does.
    const { cache } = nodeRequire;
    for (const file in cache) {
      if (!isInstalled(file) && this.homes.of(file) === 'project') delete cache[file];
    }
  }

  lasting(target: string, graph: Graph): Source {
    const home = this.homes.of(target);
    let source = this.#lasting.get(target);
    if (!source) {
      if (target.startsWith('node:')) this.#options.onBuiltin?.(target);
      const around = home === 'inert' ? undefined : this.#options.aroundShared;
      const link = (): Source => this.#shared.link(target);
      const isModule = home === 'dependency' && /\.m?js$/.test(target) && this.resolver.isModule(target);
      source =
        home === 'shared' ? new SharedModule(target, link, around) : new Dependency(target, isModule, around);
      this.#lasting.set(target, source);
    }
    if (home !== 'inert')
      this.#used.set(graph.reached, (this.#used.get(graph.reached) ?? new Set<string>()).add(target));
    return source;
  }

  /** The shared files, if the test file uses any, and the configuration. */
  alsoReached(graph: Graph): string[] {
    const usesShared = [...(this.#used.get(graph.reached) ?? [])].some(
      (file) => this.homes.of(file) === 'shared',
    );
    return [...(usesShared ? this.#shared.reached : []), ...this.resolver.folders.configs];
  }

  forget(): void {
    this.resolver = new Resolver();
    this.homes = new Homes(this.#options.root, this.#options.shared, this.resolver.folders);
    this.units.distrust(this.resolver);
    // Shared modules may hold a server or a pool, so they run again only if one of them has changed.
    const isSame = (file: string): boolean =>
      this.#sharedTexts.has(file) && this.#sharedTexts.get(file) === readTextIfThere(file);
    if ([...this.#shared.reached].every(isSame)) return;
    this.#shared = this.#newSharedGraph();
    this.#sharedTexts.clear();
    for (const [target, source] of this.#lasting)
      if (source instanceof SharedModule) this.#lasting.delete(target);
  }

  #newSharedGraph(): Graph {
    const texts = this.#sharedTexts;
    const reached = new (class extends Set<string> {
      override add(file: string): this {
        if (!texts.has(file)) texts.set(file, readTextIfThere(file));
        return super.add(file);
      }
    })();
    return Object.assign(new Graph(this, reached), { keepsShared: true });
  }
}
