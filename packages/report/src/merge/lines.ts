import { createReadStream } from 'node:fs';
import { formatOf } from '@tapstack/inlined/text';
import { reasonOf, reportError } from '../errors.js';

export interface Line {
  text: string;
  number: number;
  /** False for a last line with no line break, which is how a write that was cut off looks. */
  whole: boolean;
}

const longestLine = 256 * 1024 * 1024;

async function* textOf(path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const bytes of createReadStream(path)) {
      // Windows PowerShell's `>` saves UTF-16.
      decoder ??= new TextDecoder(formatOf(bytes).encoding);
      yield decoder.decode(bytes, { stream: true });
    }
  } catch (cause) {
    throw reportError(
      'REPORT_UNREADABLE',
      `The report ${path} can't be read: ${reasonOf(cause)}. Name the files that the json reporter wrote.`,
      { path, cause },
    );
  }
}

/** The lines of a file that hold anything, trimmed. */
export async function* linesOf(path: string): AsyncGenerator<Line> {
  let held = '';
  let number = 1;
  let afterReturn = false;
  for await (const piece of textOf(path)) {
    const parts = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith('\r');
    const rest = parts.pop();
    for (const part of parts) {
      const text = (held + part).trim();
      if (text) yield { text, number, whole: true };
      held = '';
      number += 1;
    }
    held += rest;
    if (held.length > longestLine) {
      throw reportError(
        'REPORT_DAMAGED',
        `Line ${number} of ${path} is longer than the 256 MB that an event may take. Split that test file.`,
        { path, line: number },
      );
    }
  }
  if (held.trim()) yield { text: held.trim(), number, whole: false };
}
