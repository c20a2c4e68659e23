import { dirname } from 'node:path';
import { Foreign, type Interop, type Namespace } from './namespace.js';
import type { Source } from './source.js';

/** The `module` that CommonJS code sees. */
export interface ModuleObject {
  id: string;
  filename: string;
  path: string;
  exports: unknown;
  loaded: boolean;
  parent: object;
  children: unknown[];
  paths: string[];
  require?: unknown;
}

export function moduleObject(file: string): ModuleObject {
  // A module with no parent takes itself for the main program, and may start a server.
  return {
    id: file,
    filename: file,
    path: dirname(file),
    exports: {},
    loaded: false,
    parent: {},
    children: [],
    paths: [],
  };
}

/** A project's CommonJS or JSON file. */
export class CommonJsModule implements Source {
  readonly id: string;
  growing = false;
  readonly #body: (module: ModuleObject) => void;
  #module: ModuleObject | undefined;
  #foreign: Foreign | undefined;

  constructor(file: string, body: (module: ModuleObject) => void) {
    this.id = file;
    this.#body = body;
  }

  evaluate(): undefined {
    if (this.#module) return undefined;
    const module = moduleObject(this.id);
    this.#module = module;
    this.growing = true;
    try {
      this.#body(module);
    } catch (error) {
      // As in Node, the next `require` tries again.
      this.#module = this.#foreign = undefined;
      throw error;
    } finally {
      this.growing = false;
    }
    module.loaded = true;
    this.#foreign?.refresh();
    return undefined;
  }

  namespaceFor(interop: Interop): Namespace | undefined {
    this.#foreign ??=
      this.#module && new Foreign(this.#module, this.id.endsWith('.json') ? 'node' : undefined);
    return this.#foreign?.namespace(interop);
  }

  required(): unknown {
    return this.#module?.exports;
  }
}
