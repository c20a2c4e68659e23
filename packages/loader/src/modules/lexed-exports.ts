import { DiskCache } from '../cache/cache.js';
import { readText, settledStampOf } from '../platform/disk.js';
import { library } from '../platform/libraries.js';
import type { Resolver } from '../resolve/resolver.js';

interface Lexed {
  stamp: string | undefined;
  exports: string[];
  reexports: string[];
}

/** The names that Node finds in CommonJS files. It reads their text for them, without running them. */
export class LexedExports {
  readonly #cache: DiskCache;
  readonly #resolver: Resolver;
  readonly #names = new Map<string, Set<string>>();

  constructor(cacheDir: string, resolver: Resolver) {
    this.#cache = new DiskCache(cacheDir, 'exports');
    this.#resolver = resolver;
  }

  of(file: string): ReadonlySet<string> {
    const known = this.#names.get(file);
    if (known) return known;
    const { exports, reexports } = this.#lex(file);
    const names = new Set(['default', ...exports]);
    this.#names.set(file, names);
    for (const specifier of reexports) {
      const found = this.#resolver.resolve(specifier, file, 'require');
      if (typeof found !== 'string' || !/\.c?js$/.test(found)) continue;
      for (const name of this.of(found)) names.add(name);
    }
    return names;
  }

  #lex(file: string): Lexed {
    const stamp = settledStampOf(file);
    const stored = this.#cache.read<Lexed>(file)?.facts;
    if (stamp !== undefined && stored?.stamp === stamp) return stored;
    const facts: Lexed = { stamp, exports: [], reexports: [] };
    try {
      Object.assign(facts, library('cjs-module-lexer').parse(readText(file)));
    } catch {
      // Node, too, takes a file that it can't lex to export no names.
    }
    return this.#cache.write(file, { facts, source: '', code: '' }).facts;
  }
}
