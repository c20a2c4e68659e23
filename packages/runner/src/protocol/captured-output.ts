import { Buffer, fstatSync, readSync } from '../platform/originals.js';
import type { Printed } from './messages.js';

/** Of what one test prints, this much is kept from its start, and as much from its end. */
export const KEPT_BYTES = 64 * 1024;

export function cutNotice(bytes: number): string {
  const size = bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${bytes} bytes`;
  return `\n… ${size} of output cut here …\n`;
}

export function readRange(fd: number, from: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(fd, bytes, 0, length, from));
}

/** Reads a worker's output file, without the middle of a long one. */
export function readOutput(fd: number, kept = KEPT_BYTES): Printed {
  const { size } = fstatSync(fd);
  // The margin lets output that was cut as it was written keep its own notice.
  if (size <= 3 * kept) return { head: readRange(fd, 0, size).toString() };
  const [head = '', tail] = [0, size - kept].map((from) => readRange(fd, from, kept).toString());
  return { head, cut: size - 2 * kept, tail };
}

export function printedText({ head, cut, tail = '' }: Printed): string {
  return cut ? head + cutNotice(cut) + tail : head + tail;
}
