// Descriptors 1 and 2 of a child are one file, so output is kept whoever prints it and however the child ends.

import type { Journal } from '../engine/log.js';
import { ftruncateSync, readSync, writeSync } from '../platform/originals.js';
import { readOutput } from '../protocol/captured-output.js';
import { divert, OutputCap } from './output-cap.js';

export interface Capture {
  /** Sends what was printed since the last call as the output of a test. */
  send(index: number): void;
  /** Undoes what a file has done to the two streams. */
  restore(): void;
}

export function captureOutput(journal: Journal): Capture {
  const cap = new OutputCap((bytes) => writeSync(1, bytes));
  const streams: NodeJS.WriteStream[] = [];
  for (const name of ['stdout', 'stderr'] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
    let stream: NodeJS.WriteStream | undefined;
    // Making the stream takes time that a file which prints nothing needn't spend.
    const get = (): NodeJS.WriteStream => {
      if (stream) return stream;
      stream = original.get?.call(process) as NodeJS.WriteStream;
      streams.push(stream);
      divert(stream, cap);
      return stream;
    };
    Object.defineProperty(process, name, { ...original, get });
  }

  const probe = Buffer.alloc(1);
  return {
    send(index) {
      cap.release();
      if (readSync(1, probe, 0, 1, 0) === 0) return;
      const text = readOutput(1);
      // Emptied rather than read on from an offset, since a script's `> /dev/stderr` empties it too.
      ftruncateSync(1);
      journal.add({ type: 'output', index, text });
    },
    restore() {
      for (const stream of streams) {
        for (const key of ['write', 'isTTY', 'columns', 'rows']) Reflect.deleteProperty(stream, key);
        divert(stream, cap);
      }
    },
  };
}
