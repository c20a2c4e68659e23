import { readFileSync, type Stats, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { retryWhileBusy } from '@tapstack/inlined/busy-file';
import { ConstantsError, invalidArgument } from '../errors.js';
import { type Content, contentOf, formatOfDocument } from './encoding.js';
import { codeOf, readFailure } from './failure.js';

const MOST_MEGABYTES = 16;

export function absolutePath(path: string | URL, who: string): string {
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  if (typeof path === 'string' && path !== '') return resolve(path);
  throw invalidArgument(`${who} needs the path of a file, or a file: URL.`);
}

export function checkSize(path: string, bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 2 ** 20) return;
  throw new ConstantsError(
    'DOCUMENT_TOO_LARGE',
    `${bytes} bytes are too many for ${path}, which was left untouched. Settings may take ${MOST_MEGABYTES} MB: keep large data elsewhere.`,
  );
}

function checkReadable(path: string, stats: Stats): void {
  if (!stats.isFile())
    throw new Error(`it is ${stats.isDirectory() ? 'a folder' : 'no ordinary file'}. Name a file`);
  checkSize(path, stats.size);
}

function unlessMissing(path: string, error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw readFailure(path, error);
  return undefined;
}

/** Reads a saved document. Gives `undefined` if there is no such file. */
export async function readDocument(path: string): Promise<Content | undefined> {
  try {
    checkReadable(path, await retryWhileBusy(() => stat(path)));
    const bytes = await retryWhileBusy(() => readFile(path));
    return contentOf(path, bytes, formatOfDocument(bytes));
  } catch (error) {
    return unlessMissing(path, error);
  }
}

export function readTextFileSync(path: string): Content | undefined {
  try {
    checkReadable(path, statSync(path));
    return contentOf(path, readFileSync(path));
  } catch (error) {
    return unlessMissing(path, error);
  }
}
