// Both directions are synchronous: nothing is lost in a crash, and nothing of ours keeps the event loop alive.
import type { Journal } from '../execute/log.js';
import { CONTROL_FD, JOURNAL_FD, type Job, type Message } from '../protocol.js';
import { parse, readSync, stringify, writeSync } from '../real.js';

/** Each flush is one line that holds a list of messages. */
export function openJournal(): Journal {
  let held: Message[] = [];
  return {
    add: (message) => void held.push(message),
    flush() {
      if (held.length === 0) return;
      const line = `${stringify(held)}\n`;
      held = [];
      writeSync(JOURNAL_FD, line);
    },
  };
}

const chunk = Buffer.allocUnsafe(16_384);

/** Blocks until the next job comes. Gives undefined when there are no more. */
export function nextJob(): Job | undefined {
  const parts: Buffer[] = [];
  for (;;) {
    let length: number;
    try {
      length = readSync(CONTROL_FD, chunk, 0, chunk.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EINTR' || code === 'EAGAIN') continue;
      return undefined;
    }
    if (length === 0) return undefined;
    parts.push(Buffer.from(chunk.subarray(0, length)));
    if (chunk[length - 1] === 0x0a) return parse(Buffer.concat(parts).toString());
  }
}

/** Wakes the supervisor, which otherwise reads the journal only now and then. */
export function ringBell(): void {
  writeSync(CONTROL_FD, '.');
}
