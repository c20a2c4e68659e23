import type { LoaderOptions } from '../modules/options.js';
import { handled, isPromise, type MaybePromise } from '../platform/maybe-async.js';
import type { Interop, Namespace } from './namespace.js';
import type { Source } from './source.js';

/** A project's module that runs once for the process, in a graph of its own. */
export class SharedModule implements Source {
  readonly id: string;
  started = false;
  readonly #link: () => MaybePromise<Source>;
  readonly #around: LoaderOptions['aroundShared'];
  #source: Source | undefined;

  constructor(file: string, link: () => MaybePromise<Source>, around: LoaderOptions['aroundShared']) {
    this.id = file;
    this.#link = link;
    this.#around = around;
  }

  get growing(): boolean {
    return this.#source?.growing ?? false;
  }

  evaluate(): Promise<void> | undefined {
    if (this.#source) return this.#source.evaluate();
    this.started = true;
    const run = (source: Source): Promise<void> | undefined => {
      this.#source = source;
      return source.evaluate();
    };
    const load = (): Promise<void> | undefined => {
      const source = this.#link();
      return isPromise(source) ? handled(source.then(run)) : run(source);
    };
    return this.#around ? this.#around(this.id, load) : load();
  }

  namespaceFor(interop: Interop): Namespace | undefined {
    return this.#source?.namespaceFor(interop);
  }

  required(): unknown {
    return this.#source?.required();
  }
}
