const { EventEmitter } = process.getBuiltinModule('node:events');

const realProcess = process.getBuiltinModule('node:process');
const EMITTER_STATE = new Set<PropertyKey>(Reflect.ownKeys(new EventEmitter()));

/** Node prints a proxy's target, which holds only the changes. */
const ENV_PROTOTYPE = {
  [Symbol.for('nodejs.util.inspect.custom')](this: object): object {
    return { ...this };
  },
};

/** Variables whose changes stay in the copy. The others are read from Node's as they are needed. */
function copyOfEnv(real: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const deleted = new Set<PropertyKey>();
  const inherited = (own: object, key: string | symbol): string | undefined =>
    typeof key === 'string' && !Object.hasOwn(own, key) && !deleted.has(key) && Object.hasOwn(real, key)
      ? real[key]
      : undefined;
  const asProperty = (value: string): PropertyDescriptor => ({
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  const target: NodeJS.ProcessEnv = Object.create(ENV_PROTOTYPE);
  return new Proxy(target, {
    get: (own, key) => inherited(own, key) ?? Reflect.get(own, key),
    has: (own, key) => key in own || inherited(own, key) !== undefined,
    set: (own, key, value) => Reflect.set(own, key, `${value}`),
    deleteProperty: (own, key) => Boolean(deleted.add(key)) && Reflect.deleteProperty(own, key),
    ownKeys: (own) => [
      ...new Set([...Object.keys(real).filter((key) => !deleted.has(key)), ...Reflect.ownKeys(own)]),
    ],
    getOwnPropertyDescriptor(own, key) {
      const value = inherited(own, key);
      return value === undefined ? Reflect.getOwnPropertyDescriptor(own, key) : asProperty(value);
    },
    defineProperty(own, key, descriptor) {
      const value = inherited(own, key);
      return Reflect.defineProperty(
        own,
        key,
        value === undefined ? descriptor : { ...asProperty(value), ...descriptor },
      );
    },
  });
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  const isPlain = typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.defineProperties({}, loosened(value)) : value;
}

/** An object's descriptors, each of which can be redefined. */
function loosened(object: object): PropertyDescriptorMap {
  const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(object);
  for (const key of Reflect.ownKeys(descriptors)) {
    const descriptor = descriptors[key] as PropertyDescriptor;
    descriptor.configurable = true;
    if (descriptor.get) descriptor.get = descriptor.get.bind(object);
    if (descriptor.set) descriptor.set = descriptor.set.bind(object);
  }
  return descriptors;
}

/**
 * A test file's own `process`, as Jest makes one: it has its own variables and listeners, and faking its
 * `nextTick` doesn't stop Node's streams and sockets.
 */
export function copyOfProcess(): NodeJS.Process {
  const descriptors = loosened(realProcess);
  for (const key of Reflect.ownKeys(descriptors)) {
    const descriptor = descriptors[key] as PropertyDescriptor;
    // The runner watches the real one's listeners through methods of its own.
    if (EMITTER_STATE.has(key) || key in EventEmitter.prototype) delete descriptors[key];
    else if (key !== 'env' && 'value' in descriptor) descriptor.value = copyOf(descriptor.value);
  }
  const copy = Object.create(Object.getPrototypeOf(realProcess), descriptors);
  Reflect.apply(EventEmitter, copy, []);
  const own = { env: copyOfEnv(realProcess.env), exitCode: undefined, send: () => true };
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(own));
}
