import type { Method } from '../method/method.js';
import type { Recorded } from '../method/round.js';
import { internally, shared } from '../process-state.js';
import { apply, type Callable, construct, isNative } from '../reflection.js';
import { forwarder } from './forwarder.js';
import { linkMarks } from './link-marks.js';
import { isPlatform } from './platform.js';

/** Might this package, or Node on its behalf, call this function? */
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
  /** The function that takes the place of the real one, with its `name` and `length`. */
  readonly standIn: Callable;
  /** The link of the stand-in that this one replaced on the same property. */
  beneath: Link | undefined;
  readonly original: Callable | undefined;
  readonly #ignoresInternalCalls: boolean;

  /** `name` is for a stand-in that has no original. */
  constructor(original: Callable | undefined, name: string, ignoresInternalCalls: boolean) {
    this.original = original;
    this.#ignoresInternalCalls = ignoresInternalCalls;
    const realName = original?.name;
    this.standIn = forwarder(typeof realName === 'string' ? realName : name, original?.length ?? 0, this);
    linkMarks.write(this.standIn, this);
  }

  invoke(self: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const { method, original, standIn } = this;
    if (method && !(this.#ignoresInternalCalls && shared.internal)) {
      const call = method.record(self, args, standIn);
      if (this.beneath) this.#recordInShadowed(call);
      return method.answer(call, newTarget, standIn);
    }
    if (!original) return undefined;
    return newTarget
      ? construct(original, args, newTarget === standIn ? original : newTarget)
      : apply(original, self, args);
  }

  /** Disconnects the stand-in, and returns the method that it was connected to. */
  cut(): Method | undefined {
    const { method } = this;
    this.method = undefined;
    return method;
  }

  /** Retires the asserted mocks of the same property, so that a `$mock` after an assert starts afresh by any route. */
  cover(): void {
    if (this.beneath) for (const method of this.#shadowed()) if (!method.pending) method.state = 'covered';
  }

  /** The methods under this one that belong to the same test. They check each call too. */
  #shadowed(): Set<Method> {
    const shadowed = new Set<Method>();
    for (let link = this.beneath; link; link = link.beneath) {
      const { method } = link;
      if (method?.state === 'live' && method !== this.method && method.owner.sink === this.method?.owner.sink)
        shadowed.add(method);
    }
    return shadowed;
  }

  #recordInShadowed({ self, args, slot }: Recorded): void {
    // A call that is passed down reaches them by itself.
    if (slot?.answer?.kind === 'callsThrough' && this.method?.original === this.beneath?.standIn) return;
    internally(() => {
      for (const method of this.#shadowed()) method.record(self, args, this.standIn);
    });
  }
}
