import type { MessagePort } from 'node:worker_threads';

const { wait, store, load } = Atomics;

/**
 * Sends a request to a thread, and blocks until it has set `signal` to 1. Gives its answer, or nothing if it was
 * silent for `limitMs`.
 */
export function askThread<Answer>(
  port: MessagePort,
  signal: Int32Array,
  request: unknown,
  limitMs = Number.POSITIVE_INFINITY,
): Answer | undefined {
  store(signal, 0, 0);
  port.postMessage(request);
  // The notification of the last answer can come this late, if its flag was seen without a wait.
  while (wait(signal, 0, 0, limitMs) === 'ok' && load(signal, 0) === 0);
  return process.getBuiltinModule('node:worker_threads').receiveMessageOnPort(port)?.message;
}
