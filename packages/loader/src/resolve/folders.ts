import { basename, dirname, join, sep } from 'node:path';
import { kindOf, readTextIfThere, realPath } from '../platform/disk.js';
import { parseConfig } from './config-file.js';

/** A `package.json` and the folder that holds it. */
export interface Manifest {
  folder: string;
  name?: unknown;
  type?: unknown;
  /** All that the file holds. */
  fields: Record<string, unknown>;
}

const NODE_MODULES = `${sep}node_modules${sep}`;

/** Does the path lie in a `node_modules` folder? */
export function isInstalled(path: string): boolean {
  return path.includes(NODE_MODULES);
}

/** A folder and each one above it. */
export function* upFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

/** Real paths and `package.json` files, each read from the disk once. */
export class Folders {
  readonly #real = new Map<string, string>();
  readonly #manifests = new Map<string, Manifest>();
  readonly #scopes = new Map<string, Manifest | undefined>();

  /** The real path of a file, or nothing if there is no such file. */
  file(path: string): string | undefined {
    const kind = kindOf(path);
    if (kind === 'link') {
      const target = realPath(path);
      return target !== undefined && kindOf(target) === 'file' ? target : undefined;
    }
    if (kind !== 'file') return undefined;
    const folder = dirname(path);
    const real = this.folder(folder);
    return real === folder ? path : real && join(real, basename(path));
  }

  /** The real path of a folder, or nothing if there is none. */
  folder(path: string): string | undefined {
    let real = this.#real.get(path);
    if (real === undefined && kindOf(path)) {
      real = realPath(path);
      if (real !== undefined) this.#real.set(path, real);
    }
    return real;
  }

  manifestIn(folder: string): Manifest | undefined {
    const known = this.#manifests.get(folder);
    if (known) return known;
    const file = join(folder, 'package.json');
    const text = kindOf(file) && readTextIfThere(file);
    if (text === undefined) return undefined;
    const fields = parseConfig(file, text, false);
    const manifest = { folder, name: fields.name, type: fields.type, fields };
    this.#manifests.set(folder, manifest);
    return manifest;
  }

  /** The nearest `package.json` at or above a folder. */
  scope(folder: string): Manifest | undefined {
    if (this.#scopes.has(folder)) return this.#scopes.get(folder);
    const parent = dirname(folder);
    const last = parent === folder || basename(parent) === 'node_modules';
    const scope = this.manifestIn(folder) ?? (last ? undefined : this.scope(parent));
    this.#scopes.set(folder, scope);
    return scope;
  }

  /** The real folder of an installed package, as seen from a folder. */
  installed(name: string, from: string): string | undefined {
    for (const folder of upFrom(from)) {
      const found = this.folder(join(folder, 'node_modules', name));
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
