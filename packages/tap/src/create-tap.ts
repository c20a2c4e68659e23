import { checkOptions } from './options.js';
import { stdoutWriter } from './stdout.js';
import { openDocument } from './stream.js';
import type { Tap, TapOptions } from './types.js';

function failProcess(): void {
  if (!Number(process.exitCode)) process.exitCode = 1;
}

/** Starts a TAP stream. Call `end()` when the last check has been made. */
export function createTap(options: TapOptions = {}): Tap {
  checkOptions(options);
  const { write, version = 13, plan = 'last' } = options;
  if (write) return openDocument(write, version, plan);

  let failed = false;
  const tap = openDocument(stdoutWriter(), version, plan, {
    onFailure() {
      if (failed) return;
      failed = true;
      failProcess();
      // Again at the exit, so that `process.exit(0)` can't hide the failure.
      process.off('exit', failProcess).on('exit', failProcess);
    },
    onEnd: () => process.off('exit', onEarlyExit),
  });
  function onEarlyExit(): void {
    tap.bail('The process exited before end() was called.');
    failProcess();
  }
  process.on('exit', onEarlyExit);
  return tap;
}
