import { basename, dirname, join } from 'node:path';
import { digest } from '@tapstack/inlined/digest';
import type { ResolverFactory } from 'oxc-resolver';
import { library } from '../platform/libraries.js';
import type { Folders } from './folders.js';
import { LookupStore } from './lookup-store.js';
import type { Rules } from './rules.js';
import { searchArea } from './search-area.js';

const { stringify } = JSON;

/** Node's resolution algorithm, by oxc-resolver. Answers are stored, so a warm run doesn't load it. */
export class Lookups {
  readonly #folders: Folders;
  readonly #store: LookupStore | undefined;
  readonly #keys = new Map<Rules, string>();
  readonly #resolvers = new Map<Rules, ResolverFactory>();
  #base: ResolverFactory | undefined;

  constructor(folders: Folders, cacheDir: string | undefined) {
    this.#folders = folders;
    this.#store = cacheDir === undefined ? undefined : new LookupStore(cacheDir);
  }

  /** The real path of what `request` means in `folder`: `./name` for one of its entries, a `#name` or a package. */
  find(folder: string, request: string, rules: Rules): string | undefined {
    const scope = request[0] === '.' ? '' : (this.#folders.scope(folder)?.folder.length ?? '');
    const key = `${this.#keyOf(rules)} ${scope} ${request}`;
    const stored = this.#store?.get(folder, key);
    if (stored === null) return undefined;
    const known = stored && this.#real(stored);
    if (known) return known;

    // This comes first, since it reports a broken package.json with its line.
    const { stems, targets, manifests, absent } = searchArea(folder, request, rules, this.#folders);
    let found = this.#ask(folder, request, rules);
    if (found === undefined) {
      // oxc-resolver remembers what was missing, and a test may have written it since.
      this.#base?.clearCache();
      found = this.#ask(folder, request, rules);
    }
    // Caches come and go in `node_modules`, so there each name is checked instead of the folder.
    const parents = [...stems, ...targets].flatMap((path) =>
      basename(dirname(path)) === 'node_modules'
        ? rules.extensions.map((extension) => path + extension)
        : dirname(path),
    );
    const manifestsOfStems = stems.map((stem) => join(stem, 'package.json'));
    this.#store?.set(folder, key, found ?? null, [
      ...parents,
      ...stems,
      ...manifestsOfStems,
      ...manifests,
      ...absent,
    ]);
    return found && this.#real(found);
  }

  /** The declaration file that TypeScript would read for a specifier. This isn't stored. */
  findTypes(from: string, specifier: string, rules: Rules): string | undefined {
    const { path } = this.#resolverFor(rules).resolveDtsSync(from, specifier);
    return path && this.#folders.file(path);
  }

  save(): void {
    this.#store?.save();
  }

  #real(path: string): string | undefined {
    return path.startsWith('node:') ? path : this.#folders.file(path);
  }

  #ask(folder: string, request: string, rules: Rules): string | undefined {
    // In a file's name, `#` starts no fragment.
    const escaped = request[0] === '.' ? request.replaceAll('#', '\0#') : request;
    const { path, builtin } = this.#resolverFor(rules).sync(folder, escaped);
    const found = builtin?.resolved ?? path;
    return found && this.#real(found) ? found : undefined;
  }

  #keyOf(rules: Rules): string {
    const key = this.#keys.get(rules) ?? digest(stringify(rules));
    this.#keys.set(rules, key);
    return key;
  }

  #resolverFor(rules: Rules): ResolverFactory {
    // Links are followed afterwards, so that a stored answer survives when one is pointed elsewhere.
    const options = { ...rules, symlinks: false, nodePath: false, builtinModules: true };
    this.#base ??= new (library('oxc-resolver').ResolverFactory)(options);
    const resolver = this.#resolvers.get(rules) ?? this.#base.cloneWithOptions(options);
    this.#resolvers.set(rules, resolver);
    return resolver;
  }
}
