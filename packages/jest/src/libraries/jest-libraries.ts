import { idHidingSerializer, idHidingTester } from '@tapstack/dialect/promise-ids';
import type { JestInstall } from '../config/options.js';
import { LibraryLoader } from './library-loader.js';
import { PageRealm } from './page-realm.js';
import { environmentScope, matcherScope } from './scopes.js';
import type {
  EachLibrary,
  Expect,
  MatcherTable,
  MockLibrary,
  SnapshotLibrary,
  TimersLibrary,
} from './types.js';

const { dirname, join } = process.getBuiltinModule('node:path');

const JSDOM = /[\\/]jsdom[\\/]lib[\\/]/;
const MATCHER_TABLE = Symbol.for('$$jest-matchers-object');

/** Gives the function that puts an object's own properties back as they are now. */
function noteProperties(object: object): () => void {
  const descriptors = Object.getOwnPropertyDescriptors(object);
  return () => {
    for (const key of Reflect.ownKeys(object))
      if (!Object.hasOwn(descriptors, key)) Reflect.deleteProperty(object, key);
    Object.defineProperties(object, descriptors);
  };
}

/** Jest's libraries, loaded once for a process. */
export class JestLibraries {
  readonly expect: Expect;
  readonly table: MatcherTable;
  readonly snapshot: SnapshotLibrary;
  readonly each: EachLibrary;
  readonly mock: MockLibrary;
  readonly timers: TimersLibrary;
  readonly pageRealm = new PageRealm();
  readonly #outside: LibraryLoader;
  readonly #beside: LibraryLoader;
  readonly #later = new Map<string, unknown>();
  readonly #putBack: (() => void)[];
  readonly #serializers: unknown[];

  constructor({ circus, nodeEnvironment }: JestInstall, cacheDir: string) {
    const packOf = (name: string): string =>
      join(cacheDir, 'jest', `${name}-${process.version}-${process.arch}.pack`);
    this.#beside = new LibraryLoader(packOf('matchers'), matcherScope());
    this.#outside = new LibraryLoader(
      packOf('environments'),
      environmentScope({ vm: (load, from) => (JSDOM.test(from) ? this.pageRealm.vm : load()) }),
    );
    this.expect = this.#beside.load<{ jestExpect: Expect }>('@jest/expect', circus).jestExpect;
    // The copy whose matchers `expect` has.
    const expectFolder = dirname(dirname(this.#beside.resolve('@jest/expect', circus)));
    this.snapshot = this.#beside.load('jest-snapshot', expectFolder);
    this.each = this.#beside.load('jest-each', circus);
    this.mock = this.#outside.load('jest-mock', nodeEnvironment);
    this.timers = this.#outside.load('@jest/fake-timers', nodeEnvironment);
    this.table = Reflect.get(globalThis, MATCHER_TABLE);
    this.#putBack = [this.expect, this.expect.not, this.table.matchers, this.table.state].map(noteProperties);
    this.#serializers = [...this.snapshot.getSerializers(), idHidingSerializer];
    this.reset();
  }

  /**
   * Loads one more library of the kind that Jest runs outside the tests' context.
   *
   * @param keep Has what the library does to the process stay for later files.
   */
  loadOutside<Exports>(specifier: string, folder: string, keep: (load: () => unknown) => unknown): Exports {
    if (!this.#later.has(specifier))
      this.#later.set(
        specifier,
        keep(() => this.#outside.load(specifier, folder)),
      );
    return this.#later.get(specifier) as Exports;
  }

  /** Forgets the matchers, testers, serializers and state that a file gave them. */
  reset(): void {
    for (const putBack of this.#putBack) putBack();
    this.table.state.suppressedErrors = [];
    this.table.customEqualityTesters = [idHidingTester];
    this.snapshot.getSerializers().splice(0, Number.POSITIVE_INFINITY, ...this.#serializers);
  }

  /** Stores what had to be compiled, for the next run. */
  save(): void {
    this.#beside.save();
    this.#outside.save();
  }
}
