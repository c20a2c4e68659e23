// Nothing in the language reports an error that the code itself catches, but the debugger does.
import type { Debugger, Session } from 'node:inspector';
import { internally } from '../process-state.js';

/** Is given the message of each TypeError as it is thrown. */
export type Listener = (message: string) => void;

interface Watch {
  session: Session;
  /** Weak, so that a mock which is never asserted can still be collected. */
  listeners: Set<WeakRef<Listener>>;
}

const WATCH = Symbol.for('tapstack.mock.caught');
const { getBuiltinModule } = process;
// On `process`, since a runner may put the keys of `globalThis` back after each file.
const holder = process as { [WATCH]?: Watch };

function notify(watch: Watch, { data }: Debugger.PausedEventDataType): void {
  const message = /^TypeError: (.*)/.exec(
    (data as { description?: string } | undefined)?.description ?? '',
  )?.[1];
  if (!message) return;
  for (const reference of watch.listeners) {
    const listener = reference.deref();
    if (listener) listener(message);
    else watch.listeners.delete(reference);
  }
}

function open(): Watch | undefined {
  try {
    const inspector = getBuiltinModule('node:inspector');
    // A person's own debugger would stop at each of our pauses.
    if (inspector.url()) return undefined;
    const session = new inspector.Session();
    const watch: Watch = { session, listeners: new Set() };
    // It is called in the midst of the code under test, whose patches must not count what it uses.
    const emit = session.emit.bind(session) as (...args: unknown[]) => boolean;
    session.emit = (...args: unknown[]) => internally(() => emit(...args));
    session.connect();
    session.on('Debugger.paused', ({ params }) => {
      try {
        notify(watch, params);
      } finally {
        session.post('Debugger.resume');
      }
    });
    session.post('Debugger.enable');
    session.post('Debugger.setPauseOnExceptions', { state: 'all' });
    Object.defineProperty(holder, WATCH, { value: watch, configurable: true });
    return watch;
  } catch {
    // Node was built without the inspector, or may not use it.
    return undefined;
  }
}

/** Listens for thrown TypeErrors. Returns the function that stops it, which the caller must keep, or `undefined` without a debugger. */
export function listenForErrors(listener: Listener): (() => void) | undefined {
  const watch = holder[WATCH] ?? internally(open);
  if (!watch) return undefined;
  const own = { listener, reference: new WeakRef(listener) };
  watch.listeners.add(own.reference);
  return () => {
    if (!watch.listeners.delete(own.reference) || watch.listeners.size > 0) return;
    delete holder[WATCH];
    internally(() => watch.session.disconnect());
  };
}
