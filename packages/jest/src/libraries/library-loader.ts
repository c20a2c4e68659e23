// Jest keeps its own libraries apart from the tests by running the tests in a vm context. Here both share a realm,
// so this loader does the parting: a library gets the globals and modules that it is given, whatever a test fakes.
import { type PackedModule, readPack, stampOf, writePack } from './pack.js';

const { readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire, isBuiltin } = process.getBuiltinModule('node:module');
const { dirname, join } = process.getBuiltinModule('node:path');
const { Script, constants } = process.getBuiltinModule('node:vm');
const { Buffer } = process.getBuiltinModule('node:buffer');
const { getBuiltinModule } = process;

/** jest-snapshot marks what it needs only to write inline snapshots with this option of `require.resolve`. */
const RARELY_USED = Symbol.for('jest-resolve-outside-vm-option');
const { extensions: EXTENSIONS } = createRequire(import.meta.url);
const SCRIPT = /\.c?js$/;

export interface LibraryScope {
  /** Variables that hide the globals of the same names. */
  globals: Record<string, unknown>;
  /** What to give for a specifier in place of the real module, which `load` gives. */
  modules: Record<string, (load: () => never, from: string) => unknown>;
}

interface Module {
  exports: unknown;
}

/** Stands for a module of functions, and loads it when one of them is called. */
function deferred(load: () => unknown): unknown {
  return new Proxy(() => {}, {
    get: (_, key) => deferred(() => (load() as Record<PropertyKey, unknown>)[key]),
    apply: (_, self, values) => Reflect.apply(load() as () => unknown, self, values),
  });
}

/** Loads CommonJS libraries once for a process, from stored bytecode where there is some. */
export class LibraryLoader {
  readonly #path: string;
  readonly #scope: LibraryScope;
  readonly #packed: Map<string, PackedModule>;
  readonly #modules = new Map<string, Module>();
  readonly #rarelyUsed = new Set<string>();
  readonly #unsaved = new Map<PackedModule, InstanceType<typeof Script>>();

  /** @param path The file to store the modules in. */
  constructor(path: string, scope: LibraryScope) {
    this.#path = path;
    this.#scope = scope;
    this.#packed = readPack(path);
  }

  /** Loads a package as the one in `folder` would, or a file by its absolute path. */
  load<Exports>(specifier: string, folder: string): Exports {
    const from = join(folder, 'package.json');
    return this.#require(specifier, from, this.#entry(from).resolutions) as Exports;
  }

  /** Finds a package's main file as the one in `folder` would. */
  resolve(specifier: string, folder: string): string {
    const from = join(folder, 'package.json');
    return this.#resolve(specifier, from, this.#entry(from).resolutions);
  }

  /** V8 compiles a function when it is first called, so call this after the libraries have been used. */
  save(): void {
    if (this.#unsaved.size === 0) return;
    for (const [entry, script] of this.#unsaved) entry.bytecode = script.createCachedData();
    this.#unsaved.clear();
    writePack(this.#path, this.#packed);
  }

  #entry(file: string): PackedModule {
    let entry = this.#packed.get(file);
    if (!entry) {
      entry = {
        stamp: stampOf(file),
        resolutions: {},
        source: readFileSync(file),
        bytecode: Buffer.alloc(0),
      };
      this.#packed.set(file, entry);
    }
    return entry;
  }

  #resolve(specifier: string, from: string, known: Record<string, string>): string {
    if (!Object.hasOwn(known, specifier)) known[specifier] = createRequire(from).resolve(specifier);
    return known[specifier] as string;
  }

  #require(specifier: string, from: string, known: Record<string, string>): unknown {
    // Early versions of jest-snapshot 30 load this at once, although only Prettier needs it.
    if (specifier === 'synckit') return deferred(() => createRequire(from)(specifier));
    if (this.#rarelyUsed.has(specifier)) {
      const load = (): unknown => createRequire(from)(specifier);
      return specifier.includes('@babel') ? deferred(load) : load();
    }
    const load = (): unknown =>
      isBuiltin(specifier) ? getBuiltinModule(specifier) : this.#load(this.#resolve(specifier, from, known));
    const { modules } = this.#scope;
    const name = specifier.replace(/^node:/, '');
    return Object.hasOwn(modules, name) ? modules[name]?.(load as () => never, from) : load();
  }

  #load(file: string): unknown {
    const loaded = this.#modules.get(file);
    if (loaded) return loaded.exports;
    const run = this.#compile(file);
    if (!run) return createRequire(file)(file);
    const module = { exports: {}, id: file, filename: file, parent: {} };
    this.#modules.set(file, module);
    try {
      run.call(module.exports, module.exports, this.#requireFor(file), module, file, dirname(file));
    } catch (error) {
      this.#modules.delete(file);
      throw error;
    }
    return module.exports;
  }

  /** Gives nothing for what is left to Node: an addon, or an ES module. */
  #compile(file: string): ((this: unknown, ...parameters: unknown[]) => void) | undefined {
    if (file.endsWith('.json')) {
      return (_exports, _require, module) => {
        (module as Module).exports = JSON.parse(this.#entry(file).source.toString());
      };
    }
    if (!SCRIPT.test(file)) return undefined;
    const entry = this.#entry(file);
    const { globals } = this.#scope;
    const head = `(function(${Object.keys(globals)}){return(function(exports,require,module,__filename,__dirname){`;
    const source = entry.source.toString().replace(/^#!/, '//');
    // Code from stored bytecode can't call `import()`. A pattern, since the same text in a string would keep this
    // build itself from being stored.
    const storable = !/ import\(/.test(source);
    const cachedData = storable && entry.bytecode.length > 0 ? entry.bytecode : undefined;
    let script: InstanceType<typeof Script>;
    try {
      script = new Script(`${head}${source}\n})})`, {
        filename: file,
        cachedData,
        importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
      });
    } catch {
      return undefined;
    }
    if (storable && (!cachedData || script.cachedDataRejected)) this.#unsaved.set(entry, script);
    return script.runInThisContext()(...Object.values(globals));
  }

  #requireFor(file: string): unknown {
    const { resolutions } = this.#entry(file);
    const resolve = (specifier: string, options?: Record<PropertyKey, unknown>): string => {
      if (!options) return isBuiltin(specifier) ? specifier : this.#resolve(specifier, file, resolutions);
      const path = createRequire(file).resolve(specifier, options);
      if (options[RARELY_USED]) this.#rarelyUsed.add(path);
      return path;
    };
    resolve.paths = (specifier: string) => createRequire(file).resolve.paths(specifier);
    return Object.assign((specifier: string) => this.#require(specifier, file, resolutions), {
      resolve,
      cache: {},
      extensions: EXTENSIONS,
    });
  }
}
