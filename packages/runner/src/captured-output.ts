import { Buffer, fstatSync, readSync } from './real.js';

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

/** Reads a capture file from an offset to its end, without the middle of a long stretch. */
export function readOutput(fd: number, from: number): { text: string; end: number } {
  const end = fstatSync(fd).size;
  const length = Math.max(end - from, 0);
  // The margin lets a stretch that was cut as it was written keep its own notice.
  if (length <= 3 * KEPT_BYTES) return { text: readRange(fd, from, length).toString(), end };
  const head = readRange(fd, from, KEPT_BYTES);
  const tail = readRange(fd, end - KEPT_BYTES, KEPT_BYTES);
  return { text: `${head}${cutNotice(length - 2 * KEPT_BYTES)}${tail}`, end };
}
