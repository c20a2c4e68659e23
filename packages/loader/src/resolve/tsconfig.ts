import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { readText } from '../disk.js';
import { escapeRegExp, LoadError } from '../errors.js';
import { isRecord } from '../is-record.js';
import { parseJson, withoutComments } from '../json.js';
import { type Folders, isInstalled } from './folders.js';
import { followMap, splitPackage } from './subpaths.js';

/** A `tsconfig.json` with everything that it extends folded in. */
export interface Tsconfig {
  folder: string;
  options: Record<string, unknown>;
  /** The folders of the files that gave `baseUrl`, `paths`, `include` and so on. */
  origins: Record<string, string>;
  lists: { files?: string[]; include?: string[]; exclude?: string[] };
  references: string[];
}

const CONDITIONS = new Set(['node', 'require', 'types', 'default']);
// biome-ignore lint/suspicious/noTemplateCurlyInString: TypeScript's own placeholder
const CONFIG_DIR = '${configDir}';

export function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** A path in a setting is relative to the file that holds the setting. */
export function settingPath(config: Tsconfig, setting: string, path: string): string {
  return resolve(
    config.origins[setting] ?? config.folder,
    path.replace(CONFIG_DIR, () => config.folder),
  );
}

function covers(config: Tsconfig, file: string): boolean {
  const matches = (list: keyof Tsconfig['lists']): boolean | undefined =>
    config.lists[list]?.some((glob) => {
      const pattern = escapeRegExp(settingPath(config, list, glob).replaceAll(sep, '/'))
        .replaceAll('/\\*\\*', '(/.*)?')
        .replaceAll('\\*', '[^/]*')
        .replaceAll('\\?', '[^/]');
      return new RegExp(`^${pattern}(/|$)`).test(file.replaceAll(sep, '/'));
    });
  const byDefault = !config.lists.files && !relative(config.folder, file).startsWith('..');
  return matches('files') || ((matches('include') ?? byDefault) && !matches('exclude'));
}

export class Tsconfigs {
  readonly #folders: Folders;
  readonly #nearest = new Map<string, Tsconfig | undefined>();
  readonly #read = new Map<string, Tsconfig>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  /** The nearest one, whether or not it includes the file (tests are often left out), or its reference that does. */
  for(file: string): Tsconfig | undefined {
    const config = this.#above(dirname(file));
    if (!config?.references.length || covers(config, file)) return config;
    const referenced = config.references.flatMap((path) => {
      const found = this.#folders.file(path) ?? this.#folders.file(join(path, 'tsconfig.json'));
      return found === undefined ? [] : [this.#load(found, [])];
    });
    const onlyRefers = Object.keys(config.options).length === 0;
    const sibling = onlyRefers ? referenced.find(({ folder }) => folder === config.folder) : undefined;
    return referenced.find((other) => covers(other, file)) ?? sibling ?? config;
  }

  #above(folder: string): Tsconfig | undefined {
    if (this.#nearest.has(folder)) return this.#nearest.get(folder);
    const file = this.#folders.file(join(folder, 'tsconfig.json'));
    const parent = dirname(folder);
    const last = parent === folder || basename(parent) === 'node_modules';
    const config = file ? this.#load(file, []) : last ? undefined : this.#above(parent);
    this.#nearest.set(folder, config);
    return config;
  }

  #load(file: string, heirs: string[]): Tsconfig {
    const known = this.#read.get(file);
    if (known) return known;
    if (heirs.includes(file)) {
      const chain = [...heirs, file].join(' extends ');
      throw new LoadError('LOAD_BAD_CONFIG', `${chain}. Remove one "extends" to break the circle.`);
    }
    this.#folders.configs.add(file);
    const text = withoutComments(readText(file));
    const parsed = text.trim() === '' ? {} : parseJson(file, text, 'LOAD_BAD_CONFIG');
    const data = isRecord(parsed) ? parsed : {};
    const folder = dirname(file);
    const config: Tsconfig = { folder, options: {}, origins: {}, lists: {}, references: [] };
    // What a published package's own tsconfig extends is rarely published with it.
    for (const name of isInstalled(heirs[0] ?? file) ? [] : strings(data.extends)) {
      const base = this.#load(this.#findBase(name, file), [...heirs, file]);
      Object.assign(config.options, base.options);
      Object.assign(config.origins, base.origins);
      Object.assign(config.lists, base.lists);
    }
    for (const [name, value] of Object.entries(isRecord(data.compilerOptions) ? data.compilerOptions : {})) {
      config.options[name] = value ?? undefined;
      config.origins[name] = folder;
    }
    for (const list of ['files', 'include', 'exclude'] as const) {
      if (!Array.isArray(data[list])) continue;
      config.lists[list] = strings(data[list]);
      config.origins[list] = folder;
    }
    const references = [data.references].flat().map((reference) => isRecord(reference) && reference.path);
    config.references = strings(references).map((path) => resolve(folder, path));
    this.#read.set(file, config);
    return config;
  }

  #findBase(specifier: string, heir: string): string {
    let path: string | undefined;
    if (/^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier)) {
      path = resolve(dirname(heir), specifier.replaceAll('\\', '/'));
    } else {
      const { name, subpath } = splitPackage(specifier);
      const folder = this.#folders.installed(name, dirname(heir));
      const mapped = folder && followMap(this.#folders.manifestIn(folder)?.exports, subpath, CONDITIONS);
      path = folder && join(folder, mapped?.endsWith('.json') ? mapped : subpath);
    }
    for (const candidate of path ? [path, `${path}.json`, join(path, 'tsconfig.json')] : []) {
      const file = this.#folders.file(candidate);
      if (file) return file;
    }
    throw new LoadError(
      'LOAD_BAD_CONFIG',
      `${heir} extends "${specifier}", which doesn't exist. Fix the name, or install the package.`,
    );
  }
}
