import { CommonJsModule, type ModuleRecord } from './commonjs-module.js';
import type { Source } from './source.js';

/** The loaded modules, by their keys. */
export type ModuleTable = Map<string, Source>;

/** Shows tables as `require.cache` does: entries can be read, put in and deleted. */
export class RequireCaches {
  readonly #newRecord: (file: string) => ModuleRecord;
  readonly #views = new WeakMap<ModuleTable, object>();
  readonly #tables = new WeakMap<object, ModuleTable>();
  readonly #records = new WeakMap<Source, ModuleRecord>();
  readonly #sources = new WeakMap<object, Source>();

  constructor(newRecord: (file: string) => ModuleRecord) {
    this.#newRecord = newRecord;
  }

  viewOf(table: ModuleTable): object {
    let view = this.#views.get(table);
    if (!view) {
      view = this.#view(table);
      this.#views.set(table, view);
      this.#tables.set(view, table);
    }
    return view;
  }

  /** For an object that is assigned to `Module._cache`. */
  tableOf(cache: object): ModuleTable {
    const entries = (): [string, Source][] =>
      Object.entries(cache).flatMap(([key, record]) => (record ? [[key, this.#sourceOf(key, record)]] : []));
    return this.#tables.get(cache) ?? new Map(entries());
  }

  #sourceOf(key: string, record: ModuleRecord): Source {
    return this.#sources.get(record) ?? new CommonJsModule(key, record);
  }

  #entry(table: ModuleTable, key: string): ModuleRecord | undefined {
    const source = table.get(key);
    if (!source?.started) return undefined;
    let record = source instanceof CommonJsModule ? source.record : this.#records.get(source);
    if (!record) {
      const made = Object.assign(this.#newRecord(key), { loaded: true });
      const replace = (value: unknown): void => {
        Object.defineProperty(made, 'exports', { value, writable: true });
        this.#sources.delete(made);
        table.set(key, new CommonJsModule(key, made));
      };
      record = Object.defineProperty(made, 'exports', { get: () => source.required(), set: replace });
      this.#records.set(source, record);
    }
    if (source instanceof CommonJsModule || Object.getOwnPropertyDescriptor(record, 'exports')?.get) {
      this.#sources.set(record, source);
    }
    return record;
  }

  #view(table: ModuleTable): object {
    const entry = (key: string | symbol): ModuleRecord | undefined => this.#entry(table, key as string);
    const put = (key: string | symbol, record: unknown): true => {
      if (Object(record) === record)
        table.set(key as string, this.#sourceOf(String(key), record as ModuleRecord));
      else table.delete(key as string);
      return true;
    };
    return new Proxy(Object.create(null), {
      get: (_target, key) => entry(key),
      has: (_target, key) => entry(key) !== undefined,
      ownKeys: () => [...table].flatMap(([key, source]) => (source.started ? [key] : [])),
      getOwnPropertyDescriptor: (_target, key) => {
        const value = entry(key);
        return value && { value, enumerable: true, configurable: true, writable: true };
      },
      set: (_target, key, record) => put(key, record),
      defineProperty: (_target, key, { value }) => put(key, value),
      deleteProperty: (_target, key) => put(key, undefined),
    });
  }
}
