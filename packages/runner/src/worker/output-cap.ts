import { Buffer } from '../platform/originals.js';
import { cutNotice, KEPT_BYTES } from '../protocol/captured-output.js';

/** A test may print while it has a spy on it. */
const bytesOf = Buffer.from.bind(Buffer);

export interface Sink {
  write(bytes: Buffer): void;
}

/** Passes the start of what a test prints straight on, and holds back only the last part of the rest. */
export class OutputCap {
  #passed = 0;
  #held: Buffer[] = [];
  #heldBytes = 0;
  #cut = 0;

  constructor(private readonly pass: (bytes: Buffer) => void) {}

  write(bytes: Buffer): void {
    const room = KEPT_BYTES - this.#passed;
    if (room > 0) {
      this.pass(bytes.subarray(0, room));
      this.#passed += Math.min(room, bytes.length);
    }
    const rest = bytes.subarray(Math.max(room, 0));
    if (rest.length === 0) return;
    // Copied, since the caller may reuse its buffer.
    const tail = bytesOf(rest.subarray(-KEPT_BYTES));
    this.#cut += rest.length - tail.length;
    this.#held.push(tail);
    this.#heldBytes += tail.length;
    if (this.#heldBytes > 4 * KEPT_BYTES) this.#trim();
  }

  /** Passes on what is held, and starts counting afresh. */
  release(): void {
    this.#passed = 0;
    if (this.#heldBytes === 0) return;
    this.#trim();
    if (this.#cut > 0) this.pass(bytesOf(cutNotice(this.#cut)));
    for (const bytes of this.#held.splice(0)) this.pass(bytes);
    this.#heldBytes = 0;
    this.#cut = 0;
  }

  #trim(): void {
    const tail = Buffer.concat(this.#held).subarray(-KEPT_BYTES);
    this.#cut += this.#heldBytes - tail.length;
    this.#held = [tail];
    this.#heldBytes = tail.length;
  }
}

const { nextTick } = process;

type Callback = (error?: Error | null) => void;

/** Sends a stream's writes to the cap. Nothing is queued, so a loop that prints for ever uses no memory. */
export function divert(stream: NodeJS.WriteStream, cap: Sink): void {
  let waiting: { done: Callback; calls: number } | undefined;
  stream.write = (chunk: string | Uint8Array, encoding?: BufferEncoding | Callback, callback?: Callback) => {
    const isText = typeof chunk === 'string';
    if (!isText && !ArrayBuffer.isView(chunk)) {
      return Object.getPrototypeOf(stream).write.call(stream, chunk, encoding, callback);
    }
    const charset = typeof encoding === 'string' ? encoding : 'utf8';
    cap.write(isText ? bytesOf(chunk, charset) : bytesOf(chunk.buffer, chunk.byteOffset, chunk.byteLength));
    const done = typeof encoding === 'function' ? encoding : callback;
    if (!done) return true;
    // The console passes the same function with each line, so a run of them shares one tick.
    if (waiting?.done === done) waiting.calls++;
    else {
      const batch = { done, calls: 1 };
      waiting = batch;
      nextTick(() => {
        if (waiting === batch) waiting = undefined;
        while (batch.calls-- > 0) done(null);
      });
    }
    return true;
  };
}
