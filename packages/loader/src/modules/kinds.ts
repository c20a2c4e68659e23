import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { library } from '../platform/libraries.js';
import { type Folders, isInstalled } from '../resolve/folders.js';
import { OWN_PACKAGE } from '../resolve/resolver.js';
import type { ModuleInfo } from '../seams/plugin.js';
import type { LoaderOptions } from './options.js';

/**
 * Who runs a module, and how often. We run a `fresh` one for each test file, and a `shared` one once. Node loads
 * the rest once: a `native` package, an `addon`, a `builtin`, and tapstack's `own` code.
 */
export type Kind = 'fresh' | 'shared' | 'native' | 'addon' | 'builtin' | 'own';

/** Where a request leads. */
export interface Target extends ModuleInfo {
  /** Tells copies apart: the id, and a URL's fragment. */
  readonly key: string;
  readonly kind: Kind;
}

const HELPERS = `${sep}@oxc-project${sep}runtime${sep}`;
const NODE_MODULES = `${sep}node_modules${sep}`;
/** These take a quarter of a second to load, and keep their state in the window. */
const DOM_LIBRARIES = ['jsdom', 'happy-dom'];
const RUNS_IN_NODE = /\.(?:[cm]?js|json)$/;

function packageOf(file: string): string {
  const [first = '', second] = file.slice(file.lastIndexOf(NODE_MODULES) + NODE_MODULES.length).split(sep, 2);
  return first[0] === '@' ? `${first}/${second}` : first;
}

/** Says what kind of module an id names. */
export class Kinds {
  readonly root: string;
  readonly #options: LoaderOptions;
  readonly #folders: Folders;
  readonly #fresh = new Map<string, boolean>();
  #matches: ((path: string) => boolean) | undefined;

  constructor(options: LoaderOptions, folders: Folders) {
    this.root = folders.folder(options.root) ?? options.root;
    this.#options = options;
    this.#folders = folders;
  }

  /** `suffix` is a query, a fragment or both. */
  target(file: string, suffix = ''): Target {
    const query = suffix.replace(/#.*/s, '');
    const id = file + query;
    const installed = isInstalled(file) && isAbsolute(file);
    const external = installed && !this.#options.inline?.(file);
    return { id, file, query, external, key: file + suffix, kind: this.#kindOf(file, installed) };
  }

  /** Is this the user's own code, not Node's, a dependency's or tapstack's? */
  isProjectFile(path: string): boolean {
    return isAbsolute(path) && !isInstalled(path) && !this.#isOwn(path);
  }

  isFresh(path: string): boolean {
    let isFresh = this.#fresh.get(path);
    if (isFresh === undefined) {
      isFresh = isAbsolute(path) && this.#kindOf(path, isInstalled(path)) === 'fresh';
      this.#fresh.set(path, isFresh);
    }
    return isFresh;
  }

  #kindOf(file: string, installed: boolean): Kind {
    if (file.startsWith('node:')) return 'builtin';
    if (file.startsWith('data:')) return 'native';
    if (!isAbsolute(file)) return 'fresh';
    if (file.endsWith('.node')) return 'addon';
    const name = installed ? packageOf(file) : undefined;
    if (name === undefined) return this.#isOwn(file) ? 'own' : this.#isShared(file) ? 'shared' : 'fresh';
    if (OWN_PACKAGE.test(name) || file.includes(HELPERS)) return 'own';
    if (!DOM_LIBRARIES.includes(name) && !this.#isShared(file, name)) return 'fresh';
    // Node refuses TypeScript and JSX in a package.
    return RUNS_IN_NODE.test(file) ? 'native' : 'shared';
  }

  #isOwn(path: string): boolean {
    if (!path.includes(`${sep}dist${sep}`)) return false;
    const scope = this.#folders.scope(dirname(path));
    return OWN_PACKAGE.test(String(scope?.name)) && path.startsWith(join(scope?.folder ?? '', 'dist', sep));
  }

  #isShared(file: string, installedAs?: string): boolean {
    const { shared } = this.#options;
    if (shared.length === 0) return false;
    this.#matches ??= library('picomatch')(
      shared.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true },
    );
    if (installedAs !== undefined) return this.#matches(installedAs);
    if (this.#matches(relative(this.root, file).replaceAll(sep, '/'))) return true;
    let scope = this.#folders.scope(dirname(file));
    // A build often has a package.json of its own that only sets the type.
    if (scope && scope.name === undefined) scope = this.#folders.scope(dirname(scope.folder));
    return typeof scope?.name === 'string' && this.#matches(scope.name);
  }
}

/** Whether Node can run this installed file by itself. */
export function runsInNode({ file, external, query }: Target): boolean {
  return external && query === '' && RUNS_IN_NODE.test(file);
}
