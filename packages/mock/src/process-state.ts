export interface Layer {
  /** What to put back; nothing where the property was absent. */
  beneath: PropertyDescriptor | undefined;
}

interface ProcessState {
  /** Counts calls, to order those of different mocks. */
  sequence: number;
  /** This package's own code is running, so its reads and calls don't count as those of the code under test. */
  internal: boolean;
  /** The replacements of each property, oldest first. */
  layers: WeakMap<object, Map<PropertyKey, Layer[]>>;
  /** What gives each patched object its `$` members. */
  attachments: WeakMap<object, object>;
  /** The concurrent test that is changing each object. */
  claims: WeakMap<object, object>;
  /** The caches of `memoized`, by their names. */
  facts: Record<string, WeakMap<object, unknown>>;
  builtins: { modules: WeakSet<object>; seen: number };
}

// The number changes with the shape of the state, since a process may hold several releases of this package.
const KEY = Symbol.for('tapstack.mock.2');
const holder = globalThis as { [KEY]?: ProcessState };

function create(): ProcessState {
  const value: ProcessState = {
    sequence: 0,
    internal: false,
    layers: new WeakMap(),
    attachments: new WeakMap(),
    claims: new WeakMap(),
    facts: {},
    builtins: { modules: new WeakSet(), seen: 0 },
  };
  Object.defineProperty(globalThis, KEY, { value });
  return value;
}

export const shared: ProcessState = holder[KEY] ?? create();

/** As `internally` but without a closure, for hot paths. Returns the value to put back in `shared.internal`. */
export function enterInternal(): boolean {
  const wasInternal = shared.internal;
  shared.internal = true;
  return wasInternal;
}

/** Runs this package's own work, during which patched built-ins call the real functions. */
export function internally<Result>(work: () => Result): Result {
  const wasInternal = enterInternal();
  try {
    return work();
  } finally {
    shared.internal = wasInternal;
  }
}

/** Caches what `find` gives for each object, for all copies of this package and as long as the object lives. */
export function memoized<Fact>(kind: string, find: (subject: object) => Fact): (subject: object) => Fact {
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
