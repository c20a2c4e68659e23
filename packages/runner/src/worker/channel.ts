// Both directions are synchronous: nothing is lost in a crash, and nothing of ours keeps the event loop alive.
import type { Journal } from '../engine/log.js';
import { Buffer, parse, readSync, stringify, writeSync } from '../platform/originals.js';
import { CONTROL_FD, INTERRUPT_FD, JOURNAL_FD, type Job, type Message } from '../protocol/messages.js';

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
let unread = Buffer.alloc(0);

/** Blocks until the next job comes. Gives undefined when there are no more. */
export function nextJob(): Job | undefined {
  while (!unread.includes(0x0a)) {
    try {
      const length = readSync(CONTROL_FD, chunk, 0, chunk.length, null);
      if (length === 0) return undefined;
      unread = Buffer.concat([unread, chunk.subarray(0, length)]);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EINTR' && code !== 'EAGAIN') return undefined;
    }
  }
  const end = unread.indexOf(0x0a);
  const line = unread.toString('utf8', 0, end);
  unread = unread.subarray(end + 1);
  return parse(line);
}

/** Wakes the host, which otherwise reads the journal only now and then. */
export function notifyHost(): void {
  writeSync(CONTROL_FD, '.');
}

/** Whether the user has interrupted the run. A file says so, since a signal would reach the tests' listeners. */
export function isInterrupted(): boolean {
  return readSync(INTERRUPT_FD, chunk, 0, 1, 0) > 0;
}
