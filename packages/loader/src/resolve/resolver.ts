import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kindOf, realPath, statsOf } from '../platform/disk.js';
import { HELPERS, resolveHelper } from '../platform/libraries.js';
import type { Mode } from '../seams/plugin.js';
import { Folders, isInstalled, upFrom } from './folders.js';
import { Lookups } from './lookups.js';
import { nodeSettings, type ResolveOptions, type Rules, rulesFor } from './rules.js';
import { type Importer, isPath, type Notes, Search } from './search.js';
import { strings, type Tsconfig } from './tsconfig.js';
import { CONFIG_NAMES, Tsconfigs } from './tsconfigs.js';

export type { Mode, ResolveOptions };

/** Why there is no such module, and the paths where one would have been taken. */
export interface Miss {
  advice: string;
  tried: string[];
}

/** What a resolution depends on. */
export interface Trace {
  /** Paths where a new file or folder may change the answer. */
  missing: string[];
  /** The `package.json` and tsconfig files that had a say. */
  read: string[];
}

export const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
export const OWN_PACKAGE = /^(?:tapstack|@tapstack\/[^/]+)(?:\/|$)/;
const MOST_REMEMBERED = 20_000;

/** Finds modules as Node does, with what TypeScript adds. It assumes that what it has found stays where it is. */
export class Resolver {
  readonly folders = new Folders();
  readonly tsconfigs = new Tsconfigs(this.folders);
  readonly #lookups: Lookups;
  readonly #options: ResolveOptions;
  readonly #node = nodeSettings();
  readonly #rules = new Map<string, Rules>();
  readonly #found = new Map<string, string>();

  /** With a `cacheDir`, `save` stores what was looked up for later runs. */
  constructor({ cacheDir, ...options }: ResolveOptions & { cacheDir?: string } = {}) {
    this.#options = options;
    this.#lookups = new Lookups(this.folders, cacheDir);
  }

  /** Would Node, or TypeScript's output, run this file as an ES module, going by its name and package? */
  isModule(file: string): boolean {
    if (/\.[cm][jt]s$/.test(file)) return file.at(-3) === 'm';
    return this.folders.scope(dirname(file))?.type === 'module';
  }

  /** A real path, or a `node:` or `data:` URL. */
  resolve(specifier: string, from: string, mode: Mode): string | Miss {
    const key = `${mode}${TYPESCRIPT.test(from)}${dirname(from)}\0${this.#configOf(from)?.file}\0${specifier}`;
    const found = this.#found.get(key) ?? this.#search(specifier, from, mode);
    if (found !== undefined) {
      // Bounded, since every test file adds a few of its own.
      if (this.#found.size > MOST_REMEMBERED) this.#found.clear();
      this.#found.set(key, found);
      return found;
    }
    const notes: Notes = { tried: [], read: [] };
    this.#search(specifier, from, mode, notes);
    return { advice: notes.advice ?? 'Fix the path, or create the file.', tried: [...new Set(notes.tried)] };
  }

  /** The paths that `resolve` depends on for this request, for watch mode and the result cache. */
  trace(specifier: string, from: string, mode: Mode): Trace {
    const notes: Notes = { tried: [], read: [...(this.#configOf(from)?.read ?? [])] };
    this.#search(specifier, from, mode, notes);
    // A link may come to lead to another file.
    const linked = notes.tried.filter((path) => statsOf(path)?.isFile() && realPath(path) !== path);
    return {
      missing: [...new Set(notes.tried)].filter((path) => !kindOf(path)),
      read: [...new Set([...notes.read, ...linked])],
    };
  }

  /** The `package.json` and tsconfig files that govern a file, broken ones too, and the paths where a nearer one would. */
  configsOf(file: string): string[] {
    const nearest = (names: string[]): string[] => {
      const paths: string[] = [];
      for (const folder of upFrom(dirname(file))) {
        const here = names.map((name) => join(folder, name));
        paths.push(...here);
        if (here.some((path) => kindOf(path)) || folder.endsWith('node_modules')) break;
      }
      return paths;
    };
    const paths = nearest(['package.json']);
    if (isInstalled(file) && !TYPESCRIPT.test(file)) return paths;
    return [...new Set([...paths, ...nearest(CONFIG_NAMES), ...this.tsconfigs.readFor(file)])];
  }

  /** Why a name is found here that Node wouldn't find: through the tsconfig, or under another condition. */
  leniencyFor(specifier: string, from: string, mode: Mode): 'alias' | 'condition' | undefined {
    const importer = this.#importer(from, mode, false);
    const asNode = { ...importer, config: undefined, rules: this.#rulesFor(true, [mode], false) };
    if (OWN_PACKAGE.test(specifier) || this.#searchFrom(asNode).find(specifier) !== undefined)
      return undefined;
    if (this.#searchFrom(importer).aliased(specifier) !== undefined) return 'alias';
    const found = this.resolve(specifier, from, mode);
    return typeof found === 'string' && isInstalled(found) ? 'condition' : undefined;
  }

  /** The file that holds the types of a module: its TypeScript source, or else its declarations. */
  resolveTypes(specifier: string, from: string, mode: Mode): string | undefined {
    const found = this.#search(specifier, from, mode);
    if (found !== undefined && TYPESCRIPT.test(found)) return found;
    const importer = this.#importer(from, mode, false);
    const rules = this.#rulesFor(false, ['types', mode], false);
    for (const name of [...(importer.config?.aliasesOf(specifier) ?? []), specifier]) {
      const types = this.#lookups.findTypes(from, name, rules);
      if (types !== undefined && TYPESCRIPT.test(types)) return types;
    }
    return undefined;
  }

  /** Stores the look-ups that are new. */
  save(): void {
    this.#lookups.save();
  }

  #search(specifier: string, from: string, mode: Mode, notes?: Notes): string | undefined {
    if (specifier.startsWith('data:')) return specifier;
    if (specifier.startsWith(HELPERS) && !isInstalled(from)) return resolveHelper(specifier);
    if (isBuiltin(specifier)) return specifier.startsWith('node:') ? specifier : `node:${specifier}`;
    const request = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
    // Every test file must get the one build of tapstack that the worker has loaded.
    const own = OWN_PACKAGE.test(request);
    const first = own ? 'require' : mode;
    const found = this.#searchFrom(this.#importer(from, first, own), notes).find(request);
    if (found !== undefined || isPath(request)) return found;
    if (specifier.startsWith(HELPERS)) return resolveHelper(specifier);
    // A CommonJS project can still load a package that exports only for `import`, and the reverse.
    if (this.#followsNode(from) && !TYPESCRIPT.test(from)) return undefined;
    const other = this.#importer(from, first === 'import' ? 'require' : 'import', own);
    return this.#searchFrom(other, notes).find(request);
  }

  #searchFrom(importer: Importer, notes?: Notes): Search {
    return new Search(
      { folders: this.folders, tsconfigs: this.tsconfigs, lookups: this.#lookups },
      importer,
      notes,
    );
  }

  #followsNode(from: string): boolean {
    return this.#options.dependencies !== 'same' && isInstalled(from);
  }

  #configOf(from: string): Tsconfig | undefined {
    const ignored = this.#options.tsconfigPaths === false || (isInstalled(from) && !TYPESCRIPT.test(from));
    return ignored ? undefined : this.tsconfigs.for(from);
  }

  #importer(from: string, mode: Mode, own: boolean): Importer {
    const config = this.#configOf(from);
    const asNode = own || this.#followsNode(from);
    const added = [config?.options.customConditions, asNode ? this.#options.dependencyConditions : []];
    const conditions = [mode, ...(own ? [] : added.flatMap(strings))];
    const prefersSource = TYPESCRIPT.test(from) && this.#options.extensions === undefined;
    return {
      folder: dirname(from),
      config,
      prefersSource,
      sourceRules: this.#rulesFor(asNode, conditions, prefersSource),
      rules: this.#rulesFor(asNode, conditions, false),
    };
  }

  #rulesFor(asNode: boolean, conditions: string[], prefersSource: boolean): Rules {
    const key = `${asNode} ${prefersSource} ${conditions}`;
    const rules =
      this.#rules.get(key) ?? rulesFor(asNode ? {} : this.#options, this.#node, conditions, prefersSource);
    this.#rules.set(key, rules);
    return rules;
  }
}
