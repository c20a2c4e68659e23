import { basename, dirname, join } from 'node:path';
import type { LoadError } from '../platform/errors.js';
import type { Folders } from './folders.js';
import { readTsconfig, type Tsconfig, withReferences } from './tsconfig.js';

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** Says which tsconfig governs a file, and reads each one once. */
export class Tsconfigs {
  readonly #folders: Folders;
  readonly #nearest = new Map<string, Tsconfig | undefined>();
  readonly #read = new Map<string, Tsconfig>();
  readonly #chosen = new Map<string, Tsconfig>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  /** The nearest one, whether or not it includes the file (tests are often left out), or a reference that does. */
  for(file: string): Tsconfig | undefined {
    const config = this.nearest(dirname(file));
    if (!config?.references.length) return config;
    let chosen = this.#chosen.get(file);
    if (!chosen) {
      chosen = config.covers(file) ? config : this.#referenceFor(file, config);
      this.#chosen.set(file, chosen);
    }
    return chosen;
  }

  /** The config in this folder or the nearest above it, within the same installed package. */
  nearest(folder: string): Tsconfig | undefined {
    if (this.#nearest.has(folder)) return this.#nearest.get(folder);
    const file = CONFIG_NAMES.map((name) => join(folder, name)).find((path) => this.#folders.file(path));
    const parent = dirname(folder);
    const last = parent === folder || basename(parent) === 'node_modules';
    const config = file ? this.#load(file) : last ? undefined : this.nearest(parent);
    this.#nearest.set(folder, config);
    return config;
  }

  /** The files that were read to find the config of a file, or before one of them proved to be broken. */
  readFor(file: string): string[] {
    try {
      const nearest = this.nearest(dirname(file));
      if (!nearest) return [];
      const asked =
        nearest.references.length > 0 && !nearest.covers(file) ? this.projectsOf(nearest) : [nearest];
      return asked.flatMap((config) => config.read);
    } catch (error) {
      const { place } = error as LoadError;
      return place ? [place.replace(/:\d+:\d+$/, '')] : [];
    }
  }

  /** A config and all that it refers to. */
  projectsOf(config: Tsconfig): Tsconfig[] {
    return withReferences(config, (file) => this.#load(file));
  }

  #referenceFor(file: string, config: Tsconfig): Tsconfig {
    const referenced = this.projectsOf(config).slice(1);
    const onlyRefers = Object.keys(config.options).length === 0;
    const sibling = onlyRefers ? referenced.find(({ folder }) => folder === config.folder) : undefined;
    return referenced.find((other) => other.covers(file)) ?? sibling ?? config;
  }

  #load(file: string): Tsconfig {
    const config = this.#read.get(file) ?? readTsconfig(file);
    this.#read.set(file, config);
    return config;
  }
}
