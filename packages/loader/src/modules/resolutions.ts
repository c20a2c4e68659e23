import { isAbsolute, join } from 'node:path';
import { kindOf } from '../platform/disk.js';
import { handled, isPromise, type MaybePromise, runSteps, type Steps } from '../platform/maybe-async.js';
import type { Miss, Resolver, Trace } from '../resolve/resolver.js';
import type { LoaderPlugin, Mode, ModuleInfo, ResolveResult } from '../seams/plugin.js';
import type { Kinds, Target } from './kinds.js';
import type { StoredAnswers } from './stored-answers.js';

/** Where one specifier of one importer leads, and what that depends on. */
export interface Resolution {
  /** Nothing if there is no such module. */
  target: Target | undefined;
  /** What to do about that. */
  advice: string;
  /** Each question that the built-in resolver was asked. */
  asked: [specifier: string, from: string][];
  mode: Mode;
  /** What plugins said that it depends on. */
  paths: string[];
}

const SUFFIX = /(?<=.)[?#].*$/s;

/** Asks the plugins and the built-in resolver where imports lead, and remembers it. */
export class Resolutions {
  readonly resolver: Resolver;
  readonly kinds: Kinds;
  readonly #plugins: LoaderPlugin[];
  readonly #stored: StoredAnswers;
  readonly #known = new Map<string, Record<Mode, Map<string, MaybePromise<Resolution>>>>();
  readonly #traces = new WeakMap<Resolution, Trace>();

  constructor(resolver: Resolver, kinds: Kinds, plugins: LoaderPlugin[], stored: StoredAnswers) {
    this.resolver = resolver;
    this.kinds = kinds;
    this.#plugins = plugins.filter((plugin) => plugin.resolve);
    this.#stored = stored;
  }

  /** A promise while a plugin works. */
  get(specifier: string, importer: ModuleInfo, mode: Mode): MaybePromise<Resolution> {
    let ofImporter = this.#known.get(importer.id);
    if (!ofImporter) {
      ofImporter = { import: new Map(), require: new Map() };
      this.#known.set(importer.id, ofImporter);
    }
    const known = ofImporter[mode];
    const old = known.get(specifier);
    if (old) return old;
    const remember = (resolution: Resolution): Resolution => {
      // A test may yet write a file that is missing. It won't install a package that a dependency can do without.
      if (resolution.target || (importer.external && /^[@\w][^:]*$/.test(specifier)))
        known.set(specifier, resolution);
      return resolution;
    };
    const resolution: Resolution = { target: undefined, advice: '', asked: [], mode, paths: [] };
    if (this.#plugins.length === 0) return remember(this.#finish(resolution, specifier, importer));
    const found = runSteps(this.#throughPlugins(resolution, specifier, importer));
    if (!isPromise(found)) return remember(found);
    const pending = handled(found.finally(() => known.delete(specifier)).then(remember));
    known.set(specifier, pending);
    return pending;
  }

  /** Forgets what these modules import. */
  drop(ids: string[]): void {
    for (const id of ids) this.#known.delete(id);
  }

  trace(resolution: Resolution): Trace {
    let trace = this.#traces.get(resolution);
    if (!trace) {
      const traces = resolution.asked.map(([specifier, from]) =>
        this.resolver.trace(specifier, from, resolution.mode),
      );
      trace = { missing: traces.flatMap(({ missing }) => missing), read: traces.flatMap(({ read }) => read) };
      this.#traces.set(resolution, trace);
    }
    return trace;
  }

  /** The package.json and tsconfig files that decide how a module is compiled. */
  configsOf(file: string): string[] {
    return this.resolver.configsOf(file);
  }

  save(): void {
    this.#stored.save();
    this.resolver.save();
  }

  *#throughPlugins(resolution: Resolution, first: string, importer: ModuleInfo): Steps<Resolution> {
    const { mode } = resolution;
    let specifier = first;
    for (const plugin of this.#plugins) {
      const question = `${mode}\0${importer.id}\0${specifier}`;
      let known = plugin.storesResolutions ? this.#stored.get(plugin, question) : undefined;
      if (!known) {
        const paths: string[] = [];
        const answer = yield plugin.resolve?.(specifier, importer, {
          mode,
          dependsOn: (path) => void paths.push(path),
          resolve: (other, from = this.#fileOf(importer)) => {
            const found = this.#builtIn(resolution, other, from);
            if (!('id' in found)) paths.push(...found.tried);
            return 'id' in found ? found.id : undefined;
          },
        });
        known = { answer: (answer ?? undefined) as ResolveResult, paths };
        if (plugin.storesResolutions) this.#stored.set(plugin, question, known);
      }
      resolution.paths.push(...known.paths);
      if (typeof known.answer === 'string') return { ...resolution, target: this.#named(known.answer) };
      specifier = known.answer?.specifier ?? specifier;
    }
    return this.#finish(resolution, specifier, importer);
  }

  #finish(resolution: Resolution, specifier: string, importer: ModuleInfo): Resolution {
    const found = this.#builtIn(resolution, specifier, this.#fileOf(importer));
    if ('id' in found) resolution.target = found;
    else resolution.advice = found.advice;
    return resolution;
  }

  #fileOf({ file }: ModuleInfo): string {
    return isAbsolute(file) ? file : join(this.kinds.root, 'virtual.js');
  }

  /** A `?` or `#` starts a query or a fragment, unless it is part of a file's name. */
  #builtIn({ asked, mode }: Resolution, specifier: string, from: string): Target | Miss {
    const suffix = specifier.startsWith('data:') ? '' : (SUFFIX.exec(specifier)?.[0] ?? '');
    let miss: Miss | undefined;
    for (const cut of suffix ? (mode === 'import' ? [suffix, ''] : ['', suffix]) : ['']) {
      const path = specifier.slice(0, specifier.length - cut.length);
      asked.push([path, from]);
      const found = this.resolver.resolve(path, from, mode);
      if (typeof found === 'string') return this.kinds.target(found, cut);
      miss ??= found;
    }
    return miss as Miss;
  }

  /** The module that a plugin's id names. */
  #named(id: string): Target {
    const at = id.indexOf('?');
    const path = at < 0 || (isAbsolute(id) && kindOf(id)) ? id : id.slice(0, at);
    const real = isAbsolute(path) ? this.resolver.folders.file(path) : undefined;
    return this.kinds.target(real ?? path, id.slice(path.length));
  }
}
