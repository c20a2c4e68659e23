import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { library } from '../libraries.js';
import { type Folders, isInstalled } from '../resolve/folders.js';
import { OWN_PACKAGE, TYPESCRIPT } from '../resolve/resolver.js';

/**
 * Who loads a module, and for how long. We run `project` files again for each test file, and `shared` ones once.
 * Node loads the rest once: a `dependency`, and what is `inert`, which is built in or tapstack's own.
 */
export type Home = 'project' | 'shared' | 'dependency' | 'inert';

const HELPERS = `${sep}@oxc-project${sep}runtime${sep}`;

export class Homes {
  readonly #root: string;
  readonly #shared: string[];
  readonly #folders: Folders;
  readonly #known = new Map<string, Home>();
  #matches: ((path: string) => boolean) | undefined;

  constructor(root: string, shared: string[], folders: Folders) {
    this.#root = folders.folder(root) ?? root;
    this.#shared = shared;
    this.#folders = folders;
  }

  of(target: string): Home {
    let home = this.#known.get(target);
    if (home === undefined) {
      home = this.#find(target);
      this.#known.set(target, home);
    }
    return home;
  }

  isProjectFile(path: string): boolean {
    return isAbsolute(path) && !isInstalled(path) && !this.#isOwn(path);
  }

  #find(target: string): Home {
    if (target.startsWith('data:')) return 'dependency';
    if (target.startsWith('node:') || target.includes(HELPERS) || this.#isOwn(target)) return 'inert';
    // Node refuses TypeScript and JSX in a package, so we compile those, but only once.
    if (isInstalled(target))
      return TYPESCRIPT.test(target) || target.endsWith('.jsx') ? 'shared' : 'dependency';
    if (target.endsWith('.node')) return 'dependency';
    return this.#shared.length > 0 && this.#isShared(target) ? 'shared' : 'project';
  }

  #isOwn(path: string): boolean {
    if (!path.includes(`${sep}dist${sep}`)) return false;
    const scope = this.#folders.scope(dirname(path));
    return OWN_PACKAGE.test(String(scope?.name)) && path.startsWith(join(scope?.folder ?? '', 'dist', sep));
  }

  #isShared(file: string): boolean {
    const globs = this.#shared.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
    this.#matches ??= library('picomatch')(globs, { dot: true });
    if (this.#matches(relative(this.#root, file).replaceAll(sep, '/'))) return true;
    let scope = this.#folders.scope(dirname(file));
    // A build often has a package.json of its own that only sets the type.
    if (scope && scope.name === undefined) scope = this.#folders.scope(dirname(scope.folder));
    return typeof scope?.name === 'string' && this.#matches(scope.name);
  }
}
