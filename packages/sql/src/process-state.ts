const key = Symbol.for('tapstack.sql');

/** A value that is made on first use and is one per process, even where both builds are loaded. */
export function perProcess<Value>(name: string, create: () => Value): Value {
  const holder = globalThis as { [key]?: Record<string, unknown> };
  holder[key] ??= {};
  holder[key][name] ??= create();
  return holder[key][name] as Value;
}
