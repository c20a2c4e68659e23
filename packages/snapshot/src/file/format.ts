import { escaped } from '@tapstack/assert/internal';
import { SnapshotError } from '../errors.js';

const FORMAT = 1;
const HEADER = `tapstack snapshots, format ${FORMAT}`;
const title = /^## ("(?:[^"\\]|\\.)*")(?: ("(?:[^"\\]|\\.)*"))?(?: ([1-9]\d*))?$/;

export interface Stored {
  text: string;
  /** Of its title, or 0 while it is not in the file. */
  line: number;
}

/** A file's snapshots by their keys. */
export type Snapshots = Map<string, Stored>;

/** The test's id, the snapshot's name, and which of that name in the test it is. */
export function keyOf(test: string, name: string | undefined, count: number): string {
  const named = name === undefined ? '' : ` "${escaped(name)}"`;
  return `"${escaped(test)}"${named}${named && count === 1 ? '' : ` ${count}`}`;
}

export function parse(source: string, path: string): Snapshots {
  const damage = (line: number, what: string): SnapshotError =>
    new SnapshotError(
      'SNAPSHOT_DAMAGED',
      `The snapshot file is damaged at line ${line}: ${what}. Repair it, or delete it and run tapstack --update.`,
      `${path}:${line}:1`,
    );
  const snapshots: Snapshots = new Map();
  let hasHeader = false;
  let current: Stored | undefined;

  for (const [index, raw] of source
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .entries()) {
    const [line, text] = [index + 1, raw.trimEnd()];
    if (text === '') continue;
    // What we write escapes both, so they can only come from a wrong encoding.
    if (text.includes('\ufffd') || text.includes('\0')) throw damage(line, 'it is not UTF-8');
    if (/^([<=>|])\1{6}/.test(text)) throw damage(line, 'it holds a merge conflict');
    if (!hasHeader) {
      const format = Number(/^tapstack snapshots, format (\d+)$/.exec(text)?.[1]);
      if (format > FORMAT) {
        const message = `The snapshot file has format ${format}, and this release reads up to ${FORMAT}. Upgrade tapstack.`;
        throw new SnapshotError('SNAPSHOT_NEWER_FORMAT', message, `${path}:${line}:1`);
      }
      if (format !== FORMAT) throw damage(line, `it should start with "${HEADER}"`);
      hasHeader = true;
    } else if (current && text.startsWith('  ')) {
      current.text += (current.text && '\n') + text.slice(2);
    } else {
      if (current?.text === '') break;
      if (!title.test(text))
        throw damage(line, 'this is neither a title (## "test" 1) nor an indented value');
      if (snapshots.has(text.slice(3))) throw damage(line, 'this title is there twice');
      current = { text: '', line };
      snapshots.set(text.slice(3), current);
    }
  }
  if (current?.text === '') throw damage(current.line, 'this title has no indented value under it');
  return snapshots;
}

/** In the order of their keys and not of the tests, so that a filtered update gives the same file as a whole one. */
export function serialize(snapshots: Snapshots): string {
  const sortable = (key: string): string => key.replace(/\d+$/, (count) => count.padStart(9, '0'));
  const entries = [...snapshots].map(([key, { text }]) => ({ order: sortable(key), key, text }));
  entries.sort((left, right) => (left.order < right.order ? -1 : 1));
  return `${HEADER}\n${entries.map(({ key, text }) => `\n## ${key}\n  ${text.replaceAll('\n', '\n  ')}\n`).join('')}`;
}
