import { isInside } from '@tapstack/inlined/is-inside';
import { repositoryRoot } from '@tapstack/inlined/repository-root';

const { dirname, relative, resolve, sep } = process.getBuiltinModule('node:path');
const { pathToFileURL } = process.getBuiltinModule('node:url');

/** Pairs of a name and the text that it stands for. */
export type Placeholders = [name: string, text: string][];

const MARK = '\uF8FF';
const asPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function mapStrings<Value>(value: Value, change: (text: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'string' ? change(part) : part));
}

/** A copy of a JSON value with a placeholder wherever one of the texts occurs in a string. */
export function conceal<Value>(value: Value, placeholders: Placeholders): Value {
  const names = new Map([['', MARK] as const, ...placeholders].map(([name, text]) => [text, name]));
  const texts = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(texts.map(asPattern).join('|'), 'g');
  return mapStrings(value, (text) => text.replace(pattern, (found) => MARK + names.get(found) + MARK));
}

/** The reverse of `conceal`, with the texts as they are here and now. */
export function reveal<Value>(value: Value, placeholders: Placeholders): Value {
  // Most results have none, and a reviver is slow.
  if (!JSON.stringify(value).includes(MARK)) return value;
  const texts = new Map([['', MARK] as const, ...placeholders]);
  const pattern = new RegExp(`${MARK}([^${MARK}]*)${MARK}`, 'g');
  return mapStrings(value, (text) => text.replace(pattern, (_, name) => texts.get(name) ?? ''));
}

/** Names paths so that they hold in another checkout of the same repository. */
export class PortablePaths {
  readonly repository: string;
  readonly placeholders: Placeholders;
  readonly #names = new Map<string, string>();
  readonly #paths = new Map<string, string>();

  constructor(readonly root: string) {
    this.repository = repositoryRoot(root);
    const folders = Object.entries({ repository: this.repository, root });
    this.placeholders = folders
      .filter(([, path]) => dirname(path) !== path)
      .flatMap(
        ([name, path]): Placeholders => [
          [`${name} URL`, pathToFileURL(path).href],
          [`${name} with slashes`, path.replaceAll(sep, '/')],
          [name, path],
        ],
      );
  }

  /** Relative to the root, with forward slashes. */
  nameOf(path: string): string {
    let name = this.#names.get(path);
    if (name === undefined) {
      name = relative(this.root, path).replaceAll(sep, '/') || '.';
      this.#names.set(path, name);
    }
    return name;
  }

  pathOf(name: string): string {
    let path = this.#paths.get(name);
    if (path === undefined) {
      path = resolve(this.root, name);
      this.#paths.set(name, path);
    }
    return path;
  }

  /**
   * Whether a path keeps its place relative to the root when the checkout moves. Besides the repository, that is
   * true of what a search finds that goes up from it, as for a package.json or an installed package.
   */
  movesWithRoot(path: string): boolean {
    const [above = path, installed] = path.split(`${sep}node_modules`, 2);
    return (
      isInside(this.repository, path) ||
      isInside(installed === undefined ? dirname(path) : above || sep, this.root)
    );
  }
}
