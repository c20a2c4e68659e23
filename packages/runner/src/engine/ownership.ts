// Which test started the code that is running now.
import type { Log } from './log.js';

const { AsyncResource, createHook, executionAsyncResource } = process.getBuiltinModule('node:async_hooks');

/** A test, or a file for what runs outside its tests. */
export interface Owner {
  readonly log: Log;
  /** How a sentence names it. */
  readonly title: string;
  /** The line to open when no better one is known. */
  readonly place: string | undefined;
}

class Same {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: lets the subclass add a private field to any object
    return target;
  }
}

/** A private field is as quick as a property, and no test can see it on its promises and timers. */
class Stamp extends Same {
  #owner: Owner | undefined;

  static read(resource: object): Owner | undefined {
    return #owner in resource ? resource.#owner : undefined;
  }

  static write(resource: object, owner: Owner | undefined): void {
    (#owner in resource ? resource : new Stamp(resource)).#owner = owner;
  }
}

export const ownerOf = Stamp.read;

export function currentOwner(): Owner | undefined {
  return Stamp.read(executionAsyncResource());
}

/** Gives a function that calls a step so that all the work it starts belongs to the owner. */
export function actFor(owner: Owner | undefined): <Result>(step: () => Result) => Result {
  const resource = new AsyncResource('tapstack', { requireManualDestroy: true });
  Stamp.write(resource, owner);
  return (step) => resource.runInAsyncScope(step);
}

/** Gives the rest of the running callback, and all the work that it goes on to start, to the owner. */
export function continueFor(owner: Owner): void {
  Stamp.write(executionAsyncResource(), owner);
}

/** Calls a step so that the work it starts belongs to nobody. */
export const actForNobody = actFor(undefined);

let promises = 0;

/** Grows with each promise that a test or a file makes. */
export const promisesMade = (): number => promises;

/** From now on work inherits its owner. `onResource` hears of all of it but promises. */
export function trackOwners(
  onResource: (type: string, resource: object, owner: Owner | undefined) => void,
): void {
  createHook({
    init(_id, type, _trigger, resource) {
      const owner = Stamp.read(executionAsyncResource());
      if (owner) Stamp.write(resource, owner);
      if (type === 'PROMISE') promises += owner ? 1 : 0;
      else if (type !== 'tapstack') onResource(type, resource, owner);
    },
  }).enable();
}
