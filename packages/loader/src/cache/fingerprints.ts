import { digest } from '@tapstack/inlined/digest';
import { listFolder, readTextIfThere } from '../platform/disk.js';

/** Paths that a result was made from, each with its fingerprint at the time. */
export type DependsOn = [path: string, fingerprint: string][];

/** Digests of files' contents and folders' listings. Each path is read once. */
export class Fingerprints {
  readonly #known = new Map<string, string>();

  take(paths: Iterable<string>): DependsOn {
    return [...paths].map((path) => [path, this.#of(path)]);
  }

  hold(dependsOn: DependsOn): boolean {
    return dependsOn.every(([path, fingerprint]) => this.#of(path) === fingerprint);
  }

  #of(path: string): string {
    let fingerprint = this.#known.get(path);
    if (fingerprint === undefined) {
      const content = readTextIfThere(path) ?? listFolder(path)?.sort().join('/');
      fingerprint = content === undefined ? '' : digest(content);
      this.#known.set(path, fingerprint);
    }
    return fingerprint;
  }
}
