import type { Observer, Recorder } from './recorder.js';

export const CONNECTS = 'opens a connection';

/** Classes of built-in modules that reach files or processes from native code, where no wrapper sees it. */
const OPAQUE_CLASSES = new Map([
  ['node:sqlite', 'DatabaseSync'],
  ['node:wasi', 'WASI'],
  ['node:inspector', 'Session'],
  ['node:inspector/promises', 'Session'],
]);

/** For a module that is not loaded ahead of need, because it is slow to load or warns that it is experimental. */
export function observeBuiltin(recorder: Recorder, name: string): void {
  const opaque = OPAQUE_CLASSES.get(name);
  const exports = opaque && process.getBuiltinModule(name);
  if (exports) recorder.observe(exports, opaque, (recording) => recording.cannotFollow(`uses ${name}`));
}

/**
 * Notes connections, processes and threads: what they depend on can't be known.
 *
 * @param onUse Is called from within the call that does so.
 */
export function observeOutside(recorder: Recorder, onUse?: (what: string) => ReturnType<Observer>): void {
  const refuse = (what: string, owner: object, names: string[]): void => {
    for (const name of names) {
      recorder.observe(owner, name, (recording) => {
        recording.cannotFollow(what);
        return onUse?.(what);
      });
    }
  };
  const net = process.getBuiltinModule('node:net');
  const connected = new WeakSet<object>();
  recorder.observe(net.Socket.prototype, 'connect', (recording, _, socket) => {
    connected.add(socket as object);
    recording.cannotFollow(CONNECTS);
    onUse?.(CONNECTS);
  });
  // `fetch` keeps its connections for the next file.
  recorder.observe(net.Socket.prototype, '_writeGeneric', (recording, _, socket) => {
    if (connected.has(socket as object)) recording.cannotFollow(CONNECTS);
  });
  refuse('listens on a port', net.Server.prototype, ['listen']);
  refuse('opens a UDP socket', process.getBuiltinModule('node:dgram').Socket.prototype, ['bind', 'connect']);

  const dns = process.getBuiltinModule('node:dns');
  for (const owner of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
    const queries = Object.getOwnPropertyNames(owner).filter((name) =>
      /^(?:lookup|resolve|reverse)/.test(name),
    );
    refuse('looks up a host', owner, queries);
  }

  const processes = process.getBuiltinModule('node:child_process');
  refuse('starts a process', processes.ChildProcess.prototype, ['spawn']);
  refuse('starts a process', processes, ['spawnSync', 'execSync', 'execFileSync']);
  recorder.observe(process.getBuiltinModule('node:worker_threads'), 'Worker', (recording, [, options]) => {
    // A front end's compiler, which reports its own inputs.
    if ((options as { name?: string } | undefined)?.name === 'tapstack compiler') return;
    recording.cannotFollow('starts a thread');
    onUse?.('starts a thread');
  });
}
