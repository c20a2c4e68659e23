import type { BuiltIns } from './built-ins.js';
import type { Key } from './properties.js';

/** From Node 22 on, a mere look at one of these loads it, which for all of them takes longer than a start of Node. */
const COSTLY =
  /Stream|Strategy|Crypto|Performance|Message|Broadcast|Blob|File|FormData|Headers|Request|Response|WebSocket|Event|Abort|Navigator/;
/** No other value leads to these, and together they are a fifth of what is compared after each file. */
const SELF_CONTAINED =
  /^(?:Intl|WebAssembly|Atomics|WeakRef|FinalizationRegistry|URLPattern|\w*DisposableStack)$/;
/** Code that names none of them needs the global object to get at one. */
const REACHES_ALL = /[gG]lobal|return this\b['"]/;
/** The first `fetch` puts Node's connection pool on the global object, for good. */
const REACHES_FETCH = /\bfetch\b|undici/;

/** Puts off watching Node's costly globals until some code is about to run that could change one. */
export class LazyGlobals {
  readonly #waiting = new Set<string>();
  #pattern: RegExp | undefined;
  #fetchLoaded = false;

  constructor(private readonly builtIns: BuiltIns) {}

  /** Gives whether the key is put off. */
  readonly postpone = (key: Key): boolean => {
    const costly = typeof key === 'string' && (COSTLY.test(key) || SELF_CONTAINED.test(key));
    if (costly) this.#waiting.add(key);
    return costly;
  };

  beforeRunning(source: string): void {
    if (!this.#fetchLoaded && REACHES_FETCH.test(source)) this.#loadFetch();
    if (this.#waiting.size === 0) return;
    this.#pattern ??= new RegExp(`\\b(?:${[...this.#waiting].join('|')})\\b`, 'g');
    this.#include(REACHES_ALL.test(source) ? [...this.#waiting] : (source.match(this.#pattern) ?? []));
  }

  includeAll(): void {
    if (!this.#fetchLoaded) this.#loadFetch();
    this.#include([...this.#waiting]);
  }

  #loadFetch(): void {
    this.#fetchLoaded = true;
    this.#include(['Response', 'Request', 'Headers', 'FormData']);
    this.builtIns.asNode(() => globalThis.Response);
  }

  #include(names: string[]): void {
    for (const name of names) if (this.#waiting.delete(name)) this.builtIns.include(globalThis, name);
  }
}
