import { Foreign, type Interop, type Namespace } from './namespace.js';
import type { Source } from './source.js';

/** Set where a `require` was an `import` statement. `namespace` is for `import *` of a module without `__esModule`. */
export type ForImport = boolean | 'namespace';

/** The `module` that CommonJS code sees. */
export interface ModuleRecord {
  id: string;
  filename: string;
  path: string;
  exports: unknown;
  loaded: boolean;
  parent: ModuleRecord | null | undefined;
  children: ModuleRecord[];
  paths: string[];
  require(specifier: string, forImport?: ForImport): unknown;
  load(file: string): void;
  _compile(code: string, file: string): unknown;
}

/** A CommonJS or JSON file. */
export class CommonJsModule implements Source {
  readonly id: string;
  readonly record: ModuleRecord;
  started: boolean;
  growing = false;
  readonly #run: (() => void) | undefined;
  #foreign: Foreign | undefined;

  /** Without `run`, the record is complete: someone put it into `require.cache`. */
  constructor(file: string, record: ModuleRecord, run?: () => void) {
    this.id = file;
    this.record = record;
    this.#run = run;
    this.started = !run;
  }

  evaluate(): undefined {
    if (this.started) return undefined;
    this.started = this.growing = true;
    try {
      this.#run?.();
    } catch (error) {
      // As in Node, the next `require` tries again.
      this.started = false;
      this.record.exports = {};
      this.#foreign = undefined;
      throw error;
    } finally {
      this.growing = false;
    }
    this.#foreign?.refresh();
    return undefined;
  }

  namespaceFor(interop: Interop): Namespace | undefined {
    if (!this.started) return undefined;
    this.#foreign ??= new Foreign(this.record, this.id.endsWith('.json') ? 'whole' : 'exports');
    return this.#foreign.namespace(interop);
  }

  required(): unknown {
    return this.record.exports;
  }
}
