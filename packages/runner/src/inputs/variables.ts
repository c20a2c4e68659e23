import type { Recorder } from './recorder.js';

/** Variables that `node:os` reads without `process.env`. */
const READ_BY_OS = { homedir: ['HOME', 'USERPROFILE'], tmpdir: ['TMPDIR', 'TMP', 'TEMP'] };

/**
 * Records which environment variables are read, by putting a proxy in the place of `process.env`.
 *
 * @param ignoresListing Asked when the variables are listed. If it says yes, neither the listing is recorded nor
 * the reading of each value in turn, as a copy does.
 */
export function observeVariables(recorder: Recorder, ignoresListing?: () => boolean): void {
  /** Names from the last listing. `Object.keys` asks for the descriptor of each, and uses no value. */
  let listed = new Set<string | symbol>();
  let copied: (string | symbol)[] = [];
  const note = (name: string | symbol): void => {
    if (typeof name === 'string') recorder.current?.variable(name);
  };
  const { env } = process;
  // `util.inspect` looks at a proxy's target, past its traps. This one sends it back through them.
  const target = { [Symbol.for('nodejs.util.inspect.custom')]: (): object => ({ ...proxy }) };
  const proxy: object = new Proxy(target, {
    get(_, name) {
      if (copied.at(-1) === name) copied.pop();
      else note(name);
      return Reflect.get(env, name);
    },
    has(_, name) {
      note(name);
      return Reflect.has(env, name);
    },
    getOwnPropertyDescriptor(_, name) {
      if (!listed.delete(name)) note(name);
      return Reflect.getOwnPropertyDescriptor(env, name);
    },
    ownKeys() {
      const names = Reflect.ownKeys(env);
      listed = new Set(names);
      if (recorder.current && ignoresListing?.()) copied = names.toReversed();
      else recorder.current?.listVariables();
      return names;
    },
    // With the proxy as its receiver, Node would refuse the assignment.
    set: (_, name, value) => Reflect.set(env, name, value),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(env, name, descriptor),
    deleteProperty: (_, name) => Reflect.deleteProperty(env, name),
    getPrototypeOf: () => Reflect.getPrototypeOf(env),
  });
  recorder.replace(process, 'env', proxy);
  for (const [name, variables] of Object.entries(READ_BY_OS)) {
    recorder.observe(process.getBuiltinModule('node:os'), name, (recording) => {
      for (const variable of variables) recording.variable(variable);
    });
  }
}
