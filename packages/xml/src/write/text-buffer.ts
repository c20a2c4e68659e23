import type { AsciiEscapes } from './escape.js';

const FIRST_SIZE = 1024;
const LARGEST_SIZE = 1 << 20;
/** Up to this length, a loop copies a string faster than a call into Node. */
const SHORT = 48;
/** No character of a short string takes more bytes: `&quot;`. */
const MOST_BYTES = 6;

/** A length to go back to. */
export interface Mark {
  chunks: number;
  bytes: number;
}

/**
 * Gathers text as UTF-8. Joining strings instead would make an object for each piece, and each garbage collection
 * that those cause has to copy the whole of a newly built tree.
 */
export class TextBuffer {
  #chunks: string[] = [];
  #bytes: Buffer = Buffer.allocUnsafe(FIRST_SIZE);
  #length = 0;
  /** ASCII turns back into a string much sooner. */
  #isAscii = true;

  /** Whether enough has gathered to be worth a write. */
  get isFull(): boolean {
    return this.#chunks.length > 0 || this.#length > 65_536;
  }

  #flush(): void {
    this.#chunks.push(this.#bytes.toString(this.#isAscii ? 'latin1' : 'utf8', 0, this.#length));
    this.#length = 0;
  }

  #makeRoom(count: number): void {
    if (this.#length + count > LARGEST_SIZE) this.#flush();
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafe(Math.min(4 * (this.#length + count), LARGEST_SIZE));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }

  /** Adds one ASCII character, by its code. */
  addCode(code: number): void {
    if (this.#length === this.#bytes.length) this.#makeRoom(1);
    this.#bytes[this.#length++] = code;
  }

  /** Adds a text as it is. It must not hold half a surrogate pair. */
  add(text: string): void {
    if (this.addAscii(text)) return;
    if (text.length * 3 > LARGEST_SIZE) {
      this.#flush();
      this.#chunks.push(text);
    } else {
      this.#makeRoom(text.length * 3);
      const written = this.#bytes.write(text, this.#length);
      this.#length += written;
      if (written > text.length) this.#isAscii = false;
    }
  }

  /** Adds a short ASCII text, as most names and values are. For any other it adds nothing, and gives false. */
  addAscii(text: string, escapes?: AsciiEscapes): boolean {
    const count = text.length;
    if (count > SHORT) return false;
    if (this.#length + count * MOST_BYTES > this.#bytes.length) this.#makeRoom(count * MOST_BYTES);
    const bytes = this.#bytes;
    let length = this.#length;
    for (let at = 0; at < count; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return false;
      // Letters, and all else after `>`, need no escape anywhere.
      const escaped = code > 0x3e || escapes === undefined ? '' : escapes[code];
      if (escaped === '') bytes[length++] = code;
      else if (escaped === undefined) return false;
      else for (let index = 0; index < escaped.length; index++) bytes[length++] = escaped.charCodeAt(index);
    }
    this.#length = length;
    return true;
  }

  /** As `addAscii`, for a text of any length. */
  addLongAscii(text: string, escapes: AsciiEscapes): boolean {
    const mark = this.mark();
    for (let start = 0; start < text.length; start += SHORT) {
      if (this.addAscii(text.slice(start, start + SHORT), escapes)) continue;
      this.reset(mark);
      return false;
    }
    return true;
  }

  mark(): Mark {
    return { chunks: this.#chunks.length, bytes: this.#length };
  }

  /** Drops all that was added since the mark. */
  reset({ chunks, bytes }: Mark): void {
    const [flushed] = this.#chunks.splice(chunks);
    if (flushed !== undefined) this.#bytes.write(flushed);
    this.#length = bytes;
  }

  /** Gives all that has gathered, and starts anew. */
  take(): string {
    this.#flush();
    return this.#chunks.splice(0).reduce((text, chunk) => text + chunk);
  }
}
