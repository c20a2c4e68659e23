// Descriptors 1 and 2 of a worker are one file, so output is kept whoever prints it and however the worker ends.

import type { Journal } from '../engine/log.js';
import { Buffer, ftruncateSync, readSync, writeSync } from '../platform/originals.js';
import { readOutput } from '../protocol/captured-output.js';
import { FILE, type TestId, TRUNCATE_FD } from '../protocol/messages.js';
import { divert, OutputCap, type Sink } from './output-cap.js';

/** Once a file's tests have printed this much, little is kept of what each further one prints. */
const FILE_BUDGET = { passed: 8e6, failed: 32e6 };
const KEPT_PAST_BUDGET = 256;

export interface Capture {
  /** Sends what was printed since the last call as the output of a test. */
  send(test: TestId, failed: boolean): void;
  /** Undoes what a file has done to the two streams. */
  restore(): void;
}

/** While several tests run at once: the one whose work is printing now. */
export type Printer = () => TestId | undefined;

/** Sends one of the two streams to the cap. Gives the function that undoes what a file has done to the stream. */
function captureStream(name: 'stdout' | 'stderr', cap: Sink): () => void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  let stream: NodeJS.WriteStream | undefined;
  let ownKeys: string[] = [];
  // Making the stream takes time that a file which prints nothing needn't spend.
  const get = (): NodeJS.WriteStream => {
    if (stream) return stream;
    stream = original.get?.call(process) as NodeJS.WriteStream;
    ownKeys = Object.getOwnPropertyNames(stream);
    divert(stream, cap);
    return stream;
  };
  const descriptor = { ...original, get };
  Object.defineProperty(process, name, descriptor);
  return () => {
    Reflect.defineProperty(process, name, descriptor);
    if (!stream) return;
    for (const key of Object.getOwnPropertyNames(stream))
      if (!ownKeys.includes(key)) Reflect.deleteProperty(stream, key);
    stream.removeAllListeners();
    divert(stream, cap);
  };
}

export function captureOutput(journal: Journal, printer: Printer): Capture {
  const cap = new OutputCap((bytes) => writeSync(1, bytes));
  /** What concurrent tests print can't share the file, and is held until each ends. */
  const held = new Map<TestId, { cap: OutputCap; parts: Buffer[] }>();
  function capFor(test: TestId | undefined): OutputCap {
    if (test === undefined) return cap;
    const parts: Buffer[] = [];
    const own = held.get(test) ?? { cap: new OutputCap((bytes) => parts.push(Buffer.from(bytes))), parts };
    held.set(test, own);
    return own.cap;
  }
  const sink: Sink = { write: (bytes) => capFor(printer()).write(bytes) };
  const restorers = (['stdout', 'stderr'] as const).map((name) => captureStream(name, sink));

  function sendHeld(test: TestId): void {
    const own = held.get(test);
    if (!own) return;
    held.delete(test);
    own.cap.release();
    journal.add({ type: 'output', test, head: Buffer.concat(own.parts).toString() });
  }

  let sent = 0;
  const probe = Buffer.alloc(1);
  return {
    send(test, failed) {
      sendHeld(test);
      cap.release();
      if (readSync(1, probe, 0, 1, 0) === 0) return;
      const budget = FILE_BUDGET[failed || test === FILE ? 'failed' : 'passed'];
      const printed = readOutput(1, sent > budget ? KEPT_PAST_BUDGET : undefined);
      sent += printed.head.length + (printed.tail?.length ?? 0);
      // Emptied rather than read on from an offset, since a script's `> /dev/stderr` empties it too.
      ftruncateSync(TRUNCATE_FD);
      journal.add({ type: 'output', test, ...printed });
    },
    restore() {
      sent = 0;
      for (const test of [...held.keys()]) sendHeld(test);
      for (const restore of restorers) restore();
    },
  };
}
