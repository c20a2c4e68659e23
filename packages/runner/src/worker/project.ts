import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { createLoader, type Loader, type LoaderOptions } from '@tapstack/loader/internal';
import { loadPart } from '../platform/on-demand.js';
import type { Settings } from '../protocol/messages.js';
import type { CreateExtension, WorkerExtension } from './extension.js';
import { preloads } from './extensions/preload.js';
import { profiles } from './extensions/profile.js';
import { Isolation } from './isolation/isolation.js';

type Extensions = Map<string, WorkerExtension>;

/** What a worker keeps for the one project whose files it runs. */
export class Project {
  /** Undefined in a process that will run only one file. */
  readonly isolation: Isolation | undefined;
  readonly #loaders = new Map<string, Loader>();
  #current: Loader | undefined;

  constructor(
    public settings: Settings,
    readonly extensions: Extensions,
    alone: boolean,
  ) {
    this.isolation = alone ? undefined : new Isolation();
  }

  /** Files may have changed since the last run. */
  startRun(settings: Settings): void {
    this.settings = settings;
    for (const loader of this.#loaders.values()) loader.forget();
  }

  keep<Result>(load: () => Result): Result {
    return this.isolation ? this.isolation.keep(load) : load();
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

  #aroundShared<Result>(load: () => Result): Result {
    const wrapping = [...this.extensions.values()].find((extension) => extension.aroundShared);
    return wrapping?.aroundShared ? wrapping.aroundShared(load) : load();
  }

  #createLoader(own: Partial<LoaderOptions>): Loader {
    const { isolation, extensions } = this;
    const { root, cacheDir, shared } = this.settings;
    const given = [...[...extensions.values()].map((extension) => extension.loaderOptions ?? {}), own];
    const loader = createLoader(
      Object.assign({ root, cacheDir }, ...given, {
        shared: [...shared, ...given.flatMap((options) => options.shared ?? [])],
        plugins: given.flatMap((options) => (options as { plugins?: unknown[] }).plugins ?? []),
        aroundShared: (_, load) =>
          this.#aroundShared(() => (isolation ? isolation.aroundShared(load) : load())),
        onSource: (source) => isolation?.noteSource(source),
        onBuiltin(name) {
          for (const extension of extensions.values()) extension.onBuiltin?.(name);
          isolation?.watchModule(name);
        },
      } as Partial<LoaderOptions>),
    );
    for (const extension of extensions.values()) extension.start?.(loader);
    return loader;
  }
}

type ExtensionModule = { createExtension: CreateExtension };

export async function openProject(settings: Settings, alone: boolean): Promise<Project> {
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
  return new Project(settings, extensions, alone);
}
