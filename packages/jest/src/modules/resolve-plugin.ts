import type { LoaderOptions, LoaderPlugin, ModuleInfo, ResolveContext } from '@tapstack/loader/internal';
import type { JestOptions, ProjectConfig } from '../config/options.js';
import type { ResolveLibrary } from '../libraries/types.js';
import { JestError } from '../problems/jest-error.js';

const { isBuiltin } = process.getBuiltinModule('node:module');
const { dirname, join } = process.getBuiltinModule('node:path');

/** With React Native's `haste` options, `a.ios.js` and `a.native.js` come before `a.js`. */
function extensionsOf({ moduleFileExtensions, haste }: ProjectConfig): string[] {
  const platforms = [haste.defaultPlatform, haste.platforms?.includes('native') && 'native'];
  const prefixes = [...platforms.flatMap((platform) => (platform ? `.${platform}` : [])), ''];
  return prefixes.flatMap((prefix) => moduleFileExtensions.map((extension) => `${prefix}.${extension}`));
}

/** Where imports lead by Jest's rules, for the files of one environment. */
export class JestResolver {
  readonly #mappers: { pattern: RegExp; replacements: string[] }[];
  /** The conditions that the environment asked for, if the built-in resolver was given others. */
  #otherConditions: string[] | undefined;

  /** @param library Loads jest-resolve, for the cases that the built-in resolver can't be set up for. */
  constructor(
    private readonly options: JestOptions,
    private readonly conditions: string[],
    private readonly library: () => ResolveLibrary,
  ) {
    this.#mappers = options.config.moduleNameMapper.map(([pattern, replacements]) => ({
      pattern: new RegExp(pattern),
      replacements: [replacements].flat(),
    }));
  }

  get builtInOptions(): NonNullable<LoaderOptions['resolve']> {
    const { config } = this.options;
    return {
      conditions: this.conditions,
      extensions: extensionsOf(config),
      moduleDirectories: config.moduleDirectories,
      modulePaths: config.modulePaths ?? [],
      tsconfigPaths: false,
      dependencies: 'same',
    };
  }

  get plugin(): LoaderPlugin {
    return {
      name: 'jest-resolve',
      cacheKey: '',
      appliesTo: () => false,
      resolve: (specifier, importer, context) => this.#resolve(specifier, importer, context),
    };
  }

  useConditions(conditions: string[]): void {
    this.#otherConditions = String(conditions) === String(this.conditions) ? undefined : conditions;
  }

  isMapped(specifier: string): boolean {
    return this.#mappers.some(({ pattern }) => pattern.test(specifier));
  }

  #resolve(specifier: string, importer: ModuleInfo, context: ResolveContext): string | undefined {
    for (const { pattern, replacements } of this.#mappers) {
      const match = pattern.exec(specifier);
      if (!match) continue;
      const names = replacements.map((name) => name.replace(/\$(\d+)/g, (_, index) => match[index] ?? ''));
      for (const name of names) {
        const found = this.#find(name, importer, context);
        if (found) return found;
      }
      throw new JestError(
        'MODULE_NOT_FOUND',
        `Could not locate module ${specifier} mapped as ${names.join(', ')}. Check ${pattern} in moduleNameMapper.`,
      );
    }
    return this.#find(specifier, importer, context) ?? this.#inOwnPackage(specifier, context);
  }

  #find(specifier: string, importer: ModuleInfo, context: ResolveContext): string | undefined {
    const { config } = this.options;
    const needsJest = config.resolver || (this.#otherConditions && specifier[0] !== '.');
    if (!needsJest || isBuiltin(specifier)) return context.resolve(specifier);
    const found = this.library().default.findNodeModule(specifier, {
      basedir: dirname(importer.file),
      conditions: [context.mode, 'default', ...(this.#otherConditions ?? this.conditions)],
      extensions: extensionsOf(config),
      moduleDirectory: config.moduleDirectories,
      paths: config.modulePaths,
      resolver: config.resolver,
      rootDir: config.rootDir,
    });
    // Watch mode and the result cache learn from the built-in resolver where a new file would matter.
    const usual = context.resolve(specifier);
    return found ?? usual;
  }

  /** Jest finds a package under its roots by name, even if it isn't linked into `node_modules`. */
  #inOwnPackage(specifier: string, context: ResolveContext): string | undefined {
    const [name = '', ...rest] = specifier.split('/');
    const { packages } = this.options;
    return Object.hasOwn(packages, name)
      ? context.resolve(join(packages[name] as string, ...rest))
      : undefined;
  }
}
