import { digest } from '@tapstack/inlined/digest';
import { listFolder, readTextIfThere } from '../platform/disk.js';

/** Paths that a result was made from, each with its fingerprint at the time. */
export type DependsOn = [path: string, fingerprint: string][];

export const VOLATILE = '?';
export const isVariable = (path: string): boolean => path.startsWith('$');

/** Digests of files' contents and folders' listings. Each path is read once. */
export class Fingerprints {
  readonly #known = new Map<string, string>();

  constructor(private readonly variables: NodeJS.ProcessEnv) {}

  take(paths: Iterable<string>): DependsOn {
    return [...paths].map((path) => [path, this.#of(path)]);
  }

  hold(dependsOn: DependsOn): boolean {
    return dependsOn.every(([path, fingerprint]) => this.#of(path) === fingerprint);
  }

  #of(path: string): string {
    let fingerprint = this.#known.get(path);
    if (fingerprint === undefined) {
      const content = this.#contentOf(path);
      fingerprint = content === undefined ? '' : digest(content);
      this.#known.set(path, fingerprint);
    }
    return fingerprint;
  }

  #contentOf(path: string): string | undefined {
    if (path === VOLATILE) return String(Math.random());
    if (isVariable(path)) return this.variables[path.slice(1)];
    return readTextIfThere(path) ?? listFolder(path)?.sort().join('/');
  }
}
