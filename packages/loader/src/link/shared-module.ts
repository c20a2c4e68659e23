import type { Around } from './dependency.js';
import type { Interop, Namespace } from './namespace.js';
import type { Source } from './source.js';

/** A project's module that runs once for the process, in a graph of its own. */
export class SharedModule implements Source {
  readonly id: string;
  readonly #link: () => Source;
  readonly #around: Around | undefined;
  #source: Source | undefined;

  constructor(file: string, link: () => Source, around: Around | undefined) {
    this.id = file;
    this.#link = link;
    this.#around = around;
  }

  get growing(): boolean {
    return this.#source?.growing ?? false;
  }

  evaluate(): Promise<void> | undefined {
    if (this.#source) return this.#source.evaluate();
    const load = (): Promise<void> | undefined => {
      this.#source = this.#link();
      return this.#source.evaluate();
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
