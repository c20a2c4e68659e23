import type { Writable } from 'node:stream';
import { refuseArgument, XmlError } from '../errors.js';
import { reasonOf } from '../paths.js';

const READY = Promise.resolve();

/** Wraps a writable stream, and reports its back-pressure and its errors through promises. */
export class OutputStream {
  readonly #stream: Writable;
  /** Settles when the stream has finished, has failed or was closed early. */
  readonly #finished: Promise<void>;
  #failure: XmlError | undefined;
  #ready = READY;
  #wake: (() => void) | undefined;

  constructor(target: NodeJS.WritableStream | WritableStream<Uint8Array>) {
    const { finished, Writable } = process.getBuiltinModule('node:stream');
    const stream = (target instanceof WritableStream ? Writable.fromWeb(target) : target) as Writable;
    if (typeof stream?.write !== 'function' || typeof stream.on !== 'function') {
      refuseArgument(
        'What createWriter() got',
        target,
        'a writable stream, such as createWriteStream(path) gives',
      );
    }
    this.#stream = stream;
    this.#finished = new Promise((resolve) => {
      finished(stream, { readable: false }, (error) => {
        if (error) this.#fail(error);
        resolve();
      });
    });
    stream.on('drain', () => this.#wake?.());
  }

  #fail(cause: unknown): void {
    const message = `The XML could not be written (${reasonOf(cause)}). Check where the stream leads.`;
    this.#failure ??= new XmlError('XML_WRITE_FAILED', message, { cause });
    this.#wake?.();
    this.#wait(Promise.reject(this.#failure));
  }

  #wait(promise: Promise<void>): void {
    // A caller need not await each step. `end()` reports the failure as well.
    promise.catch(() => {});
    this.#ready = promise;
  }

  /** Resolves when the stream wants more. */
  get ready(): Promise<void> {
    return this.#ready;
  }

  write(bytes: Uint8Array): void {
    if (this.#stream.writableEnded) this.#fail('the stream was ended early');
    if (this.#failure || this.#stream.write(bytes) || this.#wake) return;
    const drained = new Promise<void>((resolve, reject) => {
      this.#wake = () => {
        this.#wake = undefined;
        if (this.#failure) reject(this.#failure);
        else resolve();
      };
    });
    this.#wait(drained);
  }

  /** Writes the last bytes and ends the stream. Standard output and standard error stay open. */
  async end(bytes: Uint8Array): Promise<void> {
    const stream = this.#stream;
    if ((stream as { _isStdio?: boolean })._isStdio) {
      const error = await new Promise((resolve) => stream.write(bytes, resolve));
      if (error) this.#fail(error);
    } else {
      this.write(bytes);
      if (!this.#failure) stream.end();
      await this.#finished;
    }
    if (this.#failure) throw this.#failure;
  }
}
