const numbers = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15, SIGBREAK: 21 } as const;
/** npm passes Ctrl-C on to a process that the terminal has sent it to already. */
const ECHO_MS = 500;

export interface Interruption {
  signal: AbortSignal;
  /** The exit status that tells a shell which signal it was. */
  status: number | undefined;
}

/**
 * Turns signals, and errors from the user's code in this process, into an orderly end of the run. A second
 * signal calls `kill` and exits.
 */
export function listenForInterruption(kill: () => void): Interruption {
  const controller = new AbortController();
  const interruption: Interruption = { signal: controller.signal, status: undefined };
  let first: number | undefined;
  for (const [name, number] of Object.entries(numbers)) {
    process.on(name, () => {
      first ??= Date.now();
      if (Date.now() - first > ECHO_MS) {
        kill();
        process.exit(128 + number);
      }
      interruption.status ??= 128 + number;
      controller.abort(name);
    });
  }
  process.on('uncaughtException', (thrown) => {
    interruption.status ??= 1;
    if (controller.signal.aborted) console.error(thrown);
    controller.abort(thrown);
  });
  return interruption;
}
