import { foreignAssertionsPlugin } from '@tapstack/dialect/foreign-assertions';
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { type LoaderOptions, type LoaderPlugin, readText } from '@tapstack/loader/internal';
import type { Settings } from '@tapstack/runner/extension';
import type { JestOptions } from '../config/options.js';
import { chooseEnvironment, type EnvironmentChoice, likelyConditions } from '../environment/choose.js';
import { pragmasOf } from '../environment/docblock.js';
import { Mirror } from '../environment/mirror.js';
import { JestLibraries } from '../libraries/jest-libraries.js';
import type { ResolveLibrary } from '../libraries/types.js';
import { ModuleFormats } from '../modules/module-format.js';
import { notFoundMessage } from '../modules/module-ids.js';
import { JestResolver } from '../modules/resolve-plugin.js';
import { TransformThread } from '../transform/thread-client.js';
import { transformPlugin } from '../transform/transform-plugin.js';
import type { Explainer } from './failures.js';

/** What the loader's plugins need of the file that is running. */
export interface CurrentFile {
  jestFor(module: string): unknown;
  countAssertion(): void;
  keep<Result>(load: () => Result): Result;
}

/** How one file is to be loaded. A mistake in its docblock is kept until it can fail the file. */
export interface FilePlan {
  environment: EnvironmentChoice;
  resolver: JestResolver;
  loader: { key: string; options: Partial<LoaderOptions> };
  mistake?: unknown;
}

/** What a worker keeps from one of a project's files to the next. */
export class JestProject {
  readonly libraries: JestLibraries;
  readonly formats: ModuleFormats;
  readonly mirror = new Mirror(Object.getOwnPropertyNames(globalThis));
  current: CurrentFile | undefined;
  readonly #loaders = new Map<string, { resolver: JestResolver; options: Partial<LoaderOptions> }>();
  readonly #env = { ...process.env };
  #explainer: Explainer | undefined;
  #thread: TransformThread | undefined;

  constructor(
    private readonly settings: Settings,
    readonly options: JestOptions,
  ) {
    this.libraries = new JestLibraries(options.install, settings.cacheDir);
    this.formats = new ModuleFormats(options);
  }

  /** Files share a loader if their environments have the same export conditions. */
  planFor(path: string): FilePlan {
    let mistake: unknown;
    let environment: EnvironmentChoice = { path: undefined, options: {}, pragmas: {} };
    try {
      environment = chooseEnvironment(
        pragmasOf(readText(path)),
        this.options,
        this.settings.environment?.name,
      );
    } catch (error) {
      mistake = error;
    }
    const key = JSON.stringify([environment.path, environment.options.customExportConditions]);
    const loader = this.#loaders.get(key) ?? this.#setUpLoader(environment);
    this.#loaders.set(key, loader);
    return { environment, resolver: loader.resolver, loader: { key, options: loader.options }, mistake };
  }

  /** Our diffs, which a run without a failure never loads. */
  explainer(): Explainer {
    this.#explainer ??= this.#keep(() =>
      lazyRequire<Explainer>(import.meta.url, '@tapstack/assert/internal'),
    );
    return this.#explainer;
  }

  #setUpLoader(environment: EnvironmentChoice): { resolver: JestResolver; options: Partial<LoaderOptions> } {
    const { options, libraries } = this;
    const resolver = new JestResolver(options, likelyConditions(environment), () =>
      libraries.loadOutside<ResolveLibrary>('jest-resolve', options.install.config, (load) =>
        this.#keep(load),
      ),
    );
    const thread = (): TransformThread => {
      const { root, cacheDir } = this.settings;
      this.#thread ??= this.#keep(
        () => new TransformThread({ config: options.config, root, cacheDir }, this.#env),
      );
      return this.#thread;
    };
    const plugins = [
      resolver.plugin,
      foreignAssertionsPlugin(() => this.current?.countAssertion()),
      transformPlugin(options, this.formats, thread),
      this.#jestVariable(),
    ];
    return {
      resolver,
      options: {
        semantics: options.esm ? 'node' : 'commonjs',
        sealedRequire: true,
        // Only the transformer has a use for it.
        compilerOptions: { tsconfig: false },
        notFoundMessage: (specifier, from) => notFoundMessage(options.config.rootDir, specifier, from),
        resolve: resolver.builtInOptions,
        plugins,
      },
    };
  }

  /** `jest` is no global, but a variable of each CommonJS module, and `import.meta.jest` in the others. */
  #jestVariable(): LoaderPlugin {
    const { config, esm } = this.options;
    const jest = ({ file }: { file: string }): unknown =>
      this.formats.isModule(file) ? Reflect.get(globalThis, 'jest') : this.current?.jestFor(file);
    return {
      name: 'jest-variable',
      cacheKey: String(config.injectGlobals),
      appliesTo: () => false,
      variables: config.injectGlobals ? { jest } : {},
      ...(esm && {
        importMeta: (meta, { file }) =>
          void Object.defineProperty(meta, 'jest', {
            get: () => this.current?.jestFor(file),
            configurable: true,
          }),
      }),
    };
  }

  #keep<Result>(load: () => Result): Result {
    return this.current ? this.current.keep(load) : load();
  }
}
