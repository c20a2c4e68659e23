// Descriptors 1 and 2 of a child are one file, so output is kept whoever prints it and however the child ends.
import { readOutput } from '../captured-output.js';
import type { Journal } from '../execute/log.js';
import { divert, OutputCap } from '../output-cap.js';
import { readSync, writeSync } from '../real.js';

/** Gives the function that sends what was printed since its last call as the output of a test. */
export function captureOutput(journal: Journal): (index: number) => void {
  const cap = new OutputCap((bytes) => writeSync(1, bytes));
  for (const name of ['stdout', 'stderr'] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
    let stream: NodeJS.WriteStream | undefined;
    // Making the stream takes time that a file which prints nothing needn't spend.
    const get = (): NodeJS.WriteStream => {
      if (stream) return stream;
      stream = original.get?.call(process) as NodeJS.WriteStream;
      divert(stream, cap);
      return stream;
    };
    Object.defineProperty(process, name, { ...original, get });
  }

  const probe = Buffer.alloc(1);
  let read = 0;
  return (index) => {
    cap.release();
    if (readSync(1, probe, 0, 1, read) === 0) return;
    const { text, end } = readOutput(1, read);
    read = end;
    journal.add({ type: 'output', index, text, end });
  };
}
