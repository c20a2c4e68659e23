import { readRange } from '../../protocol/captured-output.js';
import type { Message } from '../../protocol/messages.js';

const CHUNK_BYTES = 256 * 1024;

/** A test can write to any descriptor. What is lost that way leaves a test without a verdict, which fails it. */
function readLine(line: string): Message[] {
  try {
    const messages: unknown = JSON.parse(line);
    return Array.isArray(messages) ? messages.filter((message) => typeof message?.type === 'string') : [];
  } catch {
    return [];
  }
}

/** Reads the messages that a worker appends to its journal, a part at a time. */
export class JournalReader {
  #position = 0;
  #held: Message[] = [];
  #next = 0;

  constructor(private readonly fd: number) {}

  /** Undefined if the worker has written no further whole line. */
  next(): Message | undefined {
    for (let length = CHUNK_BYTES; this.#next >= this.#held.length; length *= 4) {
      const bytes = readRange(this.fd, this.#position, length);
      const whole = bytes.lastIndexOf(0x0a) + 1;
      if (whole === 0 && bytes.length < length) return undefined;
      this.#position += whole;
      this.#held =
        whole === 0
          ? []
          : bytes
              .toString('utf8', 0, whole - 1)
              .split('\n')
              .flatMap(readLine);
      this.#next = 0;
    }
    return this.#held[this.#next++];
  }
}
