import type { Recorder } from './recorder.js';

/** Built-in modules that reach files or processes from native code, where no wrapper sees it. */
export const OPAQUE_MODULES: readonly string[] = ['sqlite', 'wasi', 'inspector', 'inspector/promises'];

/**
 * Notes connections, processes and threads: what they depend on can't be known.
 *
 * @param onUse Is called from within the call that starts a process or a thread.
 */
export function observeOutside(recorder: Recorder, onUse?: () => void): void {
  const refuse = (what: string, owner: object, names: string[]): void => {
    for (const name of names) {
      recorder.observe(owner, name, (recording) => {
        recording.cannotFollow(what);
        onUse?.();
      });
    }
  };
  const net = process.getBuiltinModule('node:net');
  const connected = new WeakSet<object>();
  recorder.observe(net.Socket.prototype, 'connect', (recording, _, socket) => {
    connected.add(socket as object);
    recording.cannotFollow('opens a connection');
  });
  // `fetch` keeps its connections for the next file.
  recorder.observe(net.Socket.prototype, '_writeGeneric', (recording, _, socket) => {
    if (connected.has(socket as object)) recording.cannotFollow('opens a connection');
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
  refuse('starts a thread', process.getBuiltinModule('node:worker_threads'), ['Worker']);
}
