import { sleepSync } from '@tapstack/inlined/sleep';
import { TapError } from './errors.js';

// Taken now, so that a test that fakes `fs` later neither sees nor stops the output.
const { writeSync } = process.getBuiltinModule('node:fs');

const READER_GONE = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

/** Writes to descriptor 1 and returns only when all is written, so an exit right after loses nothing. */
export function stdoutWriter(): (text: string) => void {
  let readerGone = false;
  return (text) => {
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length && !readerGone; ) {
      try {
        written += writeSync(1, bytes, written);
      } catch (cause) {
        const { code = '', message } = cause as NodeJS.ErrnoException;
        // A full pipe that is in non-blocking mode: sleep for a millisecond.
        if (code === 'EAGAIN') sleepSync(1);
        else if (READER_GONE.includes(code)) readerGone = true;
        else {
          throw new TapError(
            'TAP_WRITE_FAILED',
            `TAP could not be written to standard output (${message}). Check where the output is sent.`,
            { cause },
          );
        }
      }
    }
  };
}
