import { replaceFileSync } from '@tapstack/inlined/replace-file';
import { hash } from './fingerprints.js';

const { mkdirSync, readFileSync } = process.getBuiltinModule('node:fs');
const { dirname } = process.getBuiltinModule('node:path');

/** What `storeJson` wrote, or undefined if the file is missing or damaged. */
export function loadJson<Value>(path: string): Value | undefined {
  try {
    const bytes = readFileSync(path);
    const lineEnd = bytes.indexOf('\n');
    const body = bytes.subarray(lineEnd + 1);
    return bytes.toString('latin1', 0, lineEnd) === hash(body) ? JSON.parse(body.toString()) : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a value in one step, under a line with its hash. Gives the error if it can't, as on a read-only disk. */
export function storeJson(path: string, value: unknown): Error | undefined {
  try {
    const body = JSON.stringify(value);
    mkdirSync(dirname(path), { recursive: true });
    replaceFileSync(path, `${hash(body)}\n${body}`, { flush: false });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
