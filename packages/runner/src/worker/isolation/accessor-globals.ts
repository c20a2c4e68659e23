const KEYS = ['Buffer', 'process', 'performance', 'crypto', 'fetch', 'navigator'];

export interface AccessorWatch {
  /** Node's own object behind one of them has been handed out. */
  onRead(value: object): void;
  /** Says whether the value that is being written should stay for later files. */
  onWrite(): boolean;
}

/**
 * Some of Node's globals keep a new value without a change of descriptor, so they are watched as they are
 * used. Gives the function that puts their values back.
 */
export function watchAccessorGlobals({ onRead, onWrite }: AccessorWatch): () => void {
  const overwritten = new Map<string, () => void>();
  for (const key of KEYS) {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, key);
    const { get, set } = descriptor ?? {};
    if (!get || !descriptor?.configurable) continue;
    const read = (): unknown => {
      const value = get.call(globalThis);
      if (typeof value === 'object' && value && !overwritten.has(key)) onRead(value);
      return value;
    };
    const write = (value: unknown): void => {
      const earlier = get.call(globalThis);
      if (onWrite()) overwritten.delete(key);
      else if (!overwritten.has(key)) overwritten.set(key, () => set?.call(globalThis, earlier));
      set?.call(globalThis, value);
    };
    // These two are read all the time, and are watched from the start.
    const isHot = key === 'process' || key === 'Buffer';
    Object.defineProperty(globalThis, key, { ...descriptor, get: isHot ? get : read, set: set && write });
  }
  return () => {
    for (const undo of overwritten.values()) undo();
    overwritten.clear();
  };
}
