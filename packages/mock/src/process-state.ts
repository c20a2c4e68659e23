export interface Layer {
  /** What to put back; nothing where the property was absent. */
  beneath: PropertyDescriptor | undefined;
}

interface ProcessState {
  /** Counts calls, to order those of different mocks. */
  tick: number;
  /** The engine itself is running, so what it reads and calls is not the doing of the code under test. */
  busy: boolean;
  /** The replacements of each property, oldest first. */
  layers: WeakMap<object, Map<PropertyKey, Layer[]>>;
  /** What gives each patched object its `$` members. */
  attachments: WeakMap<object, object>;
  /** Facts that are slow to find, by their kind and the function that they are about. */
  facts: Record<string, WeakMap<object, unknown>>;
  builtins: { modules: WeakSet<object>; seen: number };
}

const KEY = Symbol.for('tapstack.mock');
const home = globalThis as { [KEY]?: ProcessState };

function create(): ProcessState {
  const value: ProcessState = {
    tick: 0,
    busy: false,
    layers: new WeakMap(),
    attachments: new WeakMap(),
    facts: {},
    builtins: { modules: new WeakSet(), seen: 0 },
  };
  Object.defineProperty(globalThis, KEY, { value });
  return value;
}

export const shared: ProcessState = home[KEY] ?? create();

/** The start of `quietly`, for the steps that every mock takes: they save its closure. Gives the state to go back to. */
export function becomeBusy(): boolean {
  const wasBusy = shared.busy;
  shared.busy = true;
  return wasBusy;
}

/** Runs the engine's own work, during which patches on the platform step aside. */
export function quietly<Result>(work: () => Result): Result {
  const wasBusy = becomeBusy();
  try {
    return work();
  } finally {
    shared.busy = wasBusy;
  }
}

/** Makes `find` work each fact out once, and keep it no longer than its subject lives. */
export function remembered<Fact>(kind: string, find: (subject: object) => Fact): (subject: object) => Fact {
  shared.facts[kind] ??= new WeakMap();
  const known = shared.facts[kind] as WeakMap<object, Fact>;
  return (subject) => {
    let fact = known.get(subject);
    if (fact === undefined) {
      fact = find(subject);
      known.set(subject, fact);
    }
    return fact;
  };
}
