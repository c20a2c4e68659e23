import { Buffer, fstatSync, readSync } from '../platform/originals.js';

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

/** Reads a capture file, without the middle of a long one. */
export function readOutput(fd: number): string {
  const { size } = fstatSync(fd);
  // The margin lets output that was cut as it was written keep its own notice.
  if (size <= 3 * KEPT_BYTES) return readRange(fd, 0, size).toString();
  const tail = readRange(fd, size - KEPT_BYTES, KEPT_BYTES);
  return `${readRange(fd, 0, KEPT_BYTES)}${cutNotice(size - 2 * KEPT_BYTES)}${tail}`;
}
