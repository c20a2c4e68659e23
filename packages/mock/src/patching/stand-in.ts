import type { Method } from '../method/method.js';
import { quietly, shared } from '../process-state.js';
import { apply, type Callable, construct, isNative } from '../reflection.js';
import { linkMarks } from './link-marks.js';
import { ofLength } from './of-length.js';
import { isPlatform } from './platform.js';

/** Might the engine itself, or Node on its behalf, call this function? */
export function belongsToPlatform(holder: object, original: Callable | undefined): boolean {
  return (
    original !== undefined &&
    (isPlatform(holder) || (isNative(original) && !original.name.startsWith('bound ')))
  );
}

/** The link behind a stand-in. Nothing for any other value. */
export function linkOf(value: unknown): Link | undefined {
  return typeof value === 'function' ? (linkMarks.read(value) as Link | undefined) : undefined;
}

/** Joins a stand-in to its method. While there is none, code that kept the stand-in reaches the real function. */
export class Link {
  method: Method | undefined;
  /** The function that takes the place of the real one, with its `length`. */
  readonly standIn: Callable;
  /** That of the stand-in which held the same property before this one. */
  beneath: Link | undefined;
  readonly original: Callable | undefined;
  readonly #ignoresEngine: boolean;

  constructor(original: Callable | undefined, ignoresEngine: boolean) {
    this.original = original;
    this.#ignoresEngine = ignoresEngine;
    this.standIn = ofLength(original?.length ?? 0, this);
    linkMarks.write(this.standIn, this);
  }

  take(self: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const { method, original, standIn } = this;
    if (method && !(this.#ignoresEngine && shared.busy)) {
      const call = method.hear(self, args, standIn);
      const goesDown =
        call.slot?.answer?.kind === 'callsThrough' && method.original === this.beneath?.standIn;
      if (this.beneath && !goesDown) quietly(() => this.#tellCovered(method, self, args));
      return method.answer(call, newTarget, standIn);
    }
    if (!original) return undefined;
    return newTarget
      ? construct(original, args, newTarget === standIn ? original : newTarget)
      : apply(original, self, args);
  }

  /** What one test expects of a method is judged by every call, also where a newer mock gives the answer. */
  #tellCovered(top: Method, self: unknown, args: unknown[]): void {
    const told = new Set([top]);
    for (let link = this.beneath; link; link = link.beneath) {
      const { method } = link;
      if (!method?.pending || method.owner.sink !== top.owner.sink || told.has(method)) continue;
      told.add(method);
      method.hear(self, args, this.standIn);
    }
  }
}
