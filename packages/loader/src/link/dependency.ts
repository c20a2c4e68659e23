import { createRequire, Module } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { withUsualFlags } from '../cache/optimiser.js';
import { withRealFs } from '../disk.js';
import { Foreign, type Interop, isNamespace, type Namespace } from './namespace.js';
import type { Source } from './source.js';

export type Around = <T>(file: string, load: () => T) => T;

export const nodeRequire = createRequire(import.meta.url);
const NEEDS_IMPORT = new Set(['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM', 'ERR_REQUIRE_CYCLE_MODULE']);

/** Compiled by Node itself, since this file may run from stored bytecode, where `import()` has no loader. */
function nativeImport(url: string): Promise<unknown> {
  const holder = new Module('import') as Module & { _compile(source: string, file: string): void };
  holder._compile('module.exports = (url) => import(url);', `${fileURLToPath(import.meta.url)}.js`);
  return holder.exports(url);
}

/** A built-in or an installed file. Node loads it, once for the process. */
export class Dependency implements Source {
  readonly id: string;
  readonly growing = false;
  requirable = false;
  readonly #isModule: boolean;
  readonly #around: Around | undefined;
  #required: unknown;
  #loaded: Foreign | undefined;
  #pending: Promise<void> | undefined;

  constructor(id: string, isModule: boolean, around: Around | undefined) {
    this.id = id;
    this.#isModule = isModule;
    this.#around = around;
  }

  evaluate(): Promise<void> | undefined {
    if (this.#loaded || this.#pending) return this.#pending;
    const load = (): Promise<void> | undefined => this.#load();
    const pending = this.#around ? this.#around(this.id, load) : load();
    this.#pending = pending?.finally(() => {
      this.#pending = undefined;
    });
    this.#pending?.catch(() => {});
    return this.#pending;
  }

  namespaceFor(interop: Interop): Namespace | undefined {
    return this.#loaded?.namespace(interop);
  }

  required(): unknown {
    return this.requirable ? this.#required : this.#loaded?.holder.exports;
  }

  /** `require` takes ES modules too, shares Node's one copy with `import`, and needs no turn of the event loop. */
  #load(): Promise<void> | undefined {
    if (this.id.startsWith('data:')) return this.#import(this.id);
    try {
      this.#required = withUsualFlags(() => withRealFs(() => nodeRequire(this.id)));
      this.requirable = true;
    } catch (error) {
      if (!NEEDS_IMPORT.has((error as { code?: string } | undefined)?.code ?? '')) throw error;
    }
    // An ES module with an export named "module.exports" shows `require` nothing else.
    if (!this.requirable || (this.#isModule && !isNamespace(this.#required))) {
      return this.#import(pathToFileURL(this.id).href);
    }
    this.#take(this.#required);
    return undefined;
  }

  async #import(url: string): Promise<void> {
    this.#take(await nativeImport(url));
  }

  #take(exports: unknown): void {
    const only = isNamespace(exports) ? 'namespace' : this.id.startsWith('node:') ? 'node' : undefined;
    this.#loaded = new Foreign({ exports }, only);
  }
}

/** A value that stands in for a module. */
export class Replacement implements Source {
  readonly id: string;
  readonly growing = false;
  used = false;
  readonly #value: unknown;
  readonly #foreign: Foreign;

  constructor(name: string, value: unknown) {
    this.id = `The replacement for "${name}"`;
    this.#value = value;
    this.#foreign = new Foreign({ exports: value }, 'default' in Object(value) ? 'namespace' : 'node');
  }

  evaluate(): undefined {
    this.used = true;
    return undefined;
  }

  namespaceFor(interop: Interop): Namespace {
    return this.#foreign.namespace(interop);
  }

  /** `{ default: fake }` stands for `module.exports = fake`, as it does when a CommonJS module is imported. */
  required(): unknown {
    const value = Object(this.#value);
    return typeof value === 'object' && Object.keys(value).join() === 'default' ? value.default : this.#value;
  }
}
