import type { Mode, Registry } from '@tapstack/loader/internal';
import type { JestOptions } from '../config/options.js';
import { JestError } from '../problems/jest-error.js';
import type { JestResolver } from './resolve-plugin.js';

const { isBuiltin } = process.getBuiltinModule('node:module');
const { dirname, join, relative } = process.getBuiltinModule('node:path');

/** Says which requests name the same module, so that a mock made in one file reaches the imports of another. */
export class ModuleIds {
  readonly #virtual = new Set<string>();

  constructor(
    private readonly options: JestOptions,
    private readonly registry: Registry,
    private readonly resolver: JestResolver,
  ) {}

  isCore(specifier: string): boolean {
    return isBuiltin(specifier) && !this.resolver.isMapped(specifier);
  }

  /** From now on the module has an id, although there may be no such file. */
  addVirtual(specifier: string, from: string): void {
    this.#virtual.add(virtualPath(specifier, from));
  }

  /** The file of a `__mocks__` folder that has this name. */
  namedMock(specifier: string): string | undefined {
    const { mocks, install } = this.options;
    const name = install.major >= 30 && isBuiltin(specifier) ? specifier.replace(/^node:/, '') : specifier;
    if (Object.hasOwn(mocks, name)) return mocks[name];
    return Object.hasOwn(mocks, `${name}/index`) ? mocks[`${name}/index`] : undefined;
  }

  find(specifier: string, from: string, mode: Mode): string | undefined {
    // Jest 29 takes `fs` and `node:fs` for two modules.
    if (this.isCore(specifier))
      return this.options.install.major >= 30 ? specifier.replace(/^node:/, '') : specifier;
    const named = this.namedMock(specifier);
    if (named) return `mock:${named}`;
    if (this.#virtual.size > 0 && !this.resolver.isMapped(specifier)) {
      const path = virtualPath(specifier, from);
      if (this.#virtual.has(path)) return path;
    }
    return this.registry.resolve(specifier, from, mode);
  }

  get(specifier: string, from: string, mode: Mode): string {
    return this.find(specifier, from, mode) ?? this.#missing(specifier, from);
  }

  /** The real module's file, or a built-in's `node:` name. */
  pathOf(specifier: string, from: string): string {
    return this.registry.resolve(specifier, from, 'require') ?? this.#missing(specifier, from);
  }

  #missing(specifier: string, from: string): never {
    throw new JestError('MODULE_NOT_FOUND', notFoundMessage(this.options.config.rootDir, specifier, from));
  }
}

/** In Jest's words, which tests of optional dependencies look for. */
export function notFoundMessage(rootDir: string, specifier: string, from: string): string {
  return `Cannot find module '${specifier}' from '${relative(rootDir, from).replaceAll('\\', '/')}'`;
}

function virtualPath(specifier: string, from: string): string {
  return specifier[0] === '.' ? join(dirname(from), specifier) : specifier;
}
