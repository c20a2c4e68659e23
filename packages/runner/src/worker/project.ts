import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { assetsPlugin, createLoader, type Loader, type LoaderOptions } from '@tapstack/loader/internal';
import { loadPart } from '../platform/on-demand.js';
import type { Job, Settings } from '../protocol/messages.js';
import type { CreateExtension, WorkerExtension } from './extension.js';
import { preloads } from './extensions/preload.js';
import { profiles } from './extensions/profile.js';
import { Isolation } from './isolation/isolation.js';

type Extensions = Map<string, WorkerExtension>;

/** What a worker keeps for the one project whose files it runs. */
export class Project {
  /** Undefined in a process that will run only one file. */
  isolation: Isolation | undefined;
  readonly #loaders = new Map<string, Loader>();
  #current: Loader | undefined;

  constructor(
    public settings: Settings,
    readonly extensions: Extensions,
    alone: boolean,
    firstFile: string,
  ) {
    this.#wrapGetBuiltinModule();
    // Made first, since telling its changes from a file's takes time.
    this.loaderFor(firstFile);
    this.isolation = alone ? undefined : new Isolation(settings.shared.length > 0);
  }

  /** Files may have changed since the last run. */
  startRun(settings: Settings): void {
    this.settings = settings;
    for (const loader of this.#loaders.values()) loader.forget();
  }

  keep<Result>(load: () => Result): Result {
    return this.isolation ? this.isolation.keep(load) : load();
  }

  keepLibrary<Result>(load: () => Result): Result {
    return this.#aroundShared(() => this.keep(load));
  }

  loaderFor(path: string): Loader {
    const chosen = [...this.extensions.values()].find((extension) => extension.loaderFor)?.loaderFor?.(path);
    const key = chosen?.key ?? '';
    const loader = this.#loaders.get(key) ?? this.keep(() => this.#createLoader(chosen?.options ?? {}));
    this.#loaders.set(key, loader);
    if (loader !== this.#current) this.keep(() => loader.mapStackTraces());
    this.#current = loader;
    return loader;
  }

  #onBuiltin(name: string): void {
    for (const extension of this.extensions.values()) extension.onBuiltin?.(name);
    this.isolation?.watchModule(name);
  }

  /** It is a way to Node's modules that passes the loader by. Our own builds take the original. */
  #wrapGetBuiltinModule(): void {
    const original = process.getBuiltinModule;
    Object.defineProperty(process, Symbol.for('tapstack.getBuiltinModule'), { value: original });
    Reflect.set(process, 'getBuiltinModule', (id: string) => {
      const exports = original(id);
      if (exports) this.#onBuiltin(id.startsWith('node:') ? id : `node:${id}`);
      return exports;
    });
  }

  #aroundShared<Result>(load: () => Result): Result {
    const wrapping = [...this.extensions.values()].find((extension) => extension.aroundShared);
    return wrapping?.aroundShared ? wrapping.aroundShared(load) : load();
  }

  #createLoader(own: Partial<LoaderOptions>): Loader {
    const { extensions } = this;
    const { root, cacheDir, shared } = this.settings;
    const given = [...[...extensions.values()].map((extension) => extension.loaderOptions ?? {}), own];
    // A front end follows its own runner in these.
    if (![...extensions.values()].some((extension) => extension.policy))
      given.push({ plugins: [assetsPlugin({ root })], loadsInChildren: true });
    const loader = createLoader(
      Object.assign({ root, cacheDir }, ...given, {
        shared: [...shared, ...given.flatMap((options) => options.shared ?? [])],
        plugins: given.flatMap((options) => options.plugins ?? []),
        aroundShared: (_, load) =>
          this.#aroundShared(() => (this.isolation ? this.isolation.aroundShared(load) : load())),
        onSource: (source) => this.isolation?.noteSource(source),
        onBuiltin: (name) => this.#onBuiltin(name),
      } as Partial<LoaderOptions>),
    );
    for (const extension of extensions.values()) extension.start?.(loader);
    return loader;
  }
}

type ExtensionModule = { createExtension: CreateExtension };

export async function openProject(settings: Settings, { alone, file }: Job): Promise<Project> {
  if (settings.cwd) process.chdir(settings.cwd);
  Object.assign(process.env, settings.env);
  const extensions: Extensions = new Map();
  const add = async (name: string, module: ExtensionModule, options?: unknown): Promise<unknown> =>
    extensions.set(name, await module.createExtension(settings, options));
  if (settings.profileFolder) extensions.set('profile', profiles());
  if (settings.coverage) await add('coverage', loadPart('collect-coverage'));
  for (const { name, module, options } of settings.extensions ?? [])
    await add(name, lazyRequire(__filename, module), options);
  // A front end opens its own pages.
  const ownTests = ![...extensions.values()].some((extension) => extension.policy);
  if (settings.environment && ownTests)
    await add('environment', loadPart('environment'), settings.environment);
  if (settings.preload.length > 0) extensions.set('preload', preloads);
  return new Project(settings, extensions, alone, file);
}
