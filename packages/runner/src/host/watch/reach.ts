import { isSource } from '../discover/walk.js';

const { basename, dirname, sep } = process.getBuiltinModule('node:path');

const stem = (path: string): string => path.replace(/(?:[\\/]index)?\.\w+$/, '');

/** These decide how every file loads, or hold what a dependency reads once. */
export function affectsAll(root: string, path: string): boolean {
  const decides = /^(?:package\.json|[jt]sconfig\.json|\.env(?:\.[\w.]+)?)$/.test(basename(path));
  return decides && dirname(path) === root && !/\.sw.$/.test(path);
}

/** Which project files each test file loaded when it last ran. */
export class Reach {
  readonly #files = new Map<string, Set<string>>();
  /** Test files that stopped short, so that what they would load is not all known. */
  readonly #broken = new Set<string>();

  /** A run of only some tests may miss a dynamic import that another test makes. */
  add(file: string, reached: string[]): void {
    this.#files.set(file, new Set([...(this.#files.get(file) ?? []), ...reached]));
  }

  forget(file: string): void {
    this.#files.delete(file);
  }

  setBroken(file: string, broken: boolean): void {
    this.#broken[broken ? 'add' : 'delete'](file);
  }

  folders(): Set<string> {
    const paths = new Set([...this.#files.values()].flatMap((reached) => [...reached]));
    return new Set([...paths].map((path) => dirname(path)));
  }

  /** `created` are the changed paths that are new: one may be what a failing import was looking for. */
  touches(file: string, changed: Set<string>, created: string[], folders: string[]): boolean {
    const reached = this.#files.get(file);
    if (!reached) return [...changed].some(isSource);
    for (const path of changed) if (reached.has(path)) return true;
    if (created.length > 0 && this.#broken.has(file)) return true;
    if (created.length === 0 && folders.length === 0) return false;
    // A new `cart.ts` takes the place of `cart.js` or `cart/index.ts`.
    const stems = created.map(stem);
    return [...reached].some(
      (path) => stems.includes(stem(path)) || folders.some((folder) => path.startsWith(folder + sep)),
    );
  }
}
