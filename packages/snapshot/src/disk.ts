import { renameOverSync } from '@tapstack/inlined/rename';
import { reasonOf, SnapshotError } from './errors.js';

// Taken now, because a test may fake them later.
const { existsSync, readFileSync, realpathSync, rmSync, unlinkSync, writeFileSync } =
  process.getBuiltinModule('node:fs');

function fileError(verb: string, path: string, error: unknown): SnapshotError {
  return new SnapshotError(
    'SNAPSHOT_FILE',
    `Can't ${verb} the snapshot file ${path} (${reasonOf(error)}). Check that it is a file that you may ${verb}.`,
  );
}

/** The file's text, or '' if there is none. */
export function readText(path: string): string {
  try {
    const text = readFileSync(path, 'utf8');
    if (!text.startsWith('\ufffd\ufffd')) return text;
    // Windows tools save as UTF-16, whose byte order mark reads so.
    const bytes = readFileSync(path);
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-16be').decode(bytes);
  } catch (error) {
    if ((error as { code?: string }).code === 'ENOENT') return '';
    throw fileError('read', path, error);
  }
}

/** Replaces the file in one step, or with `undefined` removes it. A link to it stays a link. */
export function replaceText(path: string, text: string | undefined): void {
  let draft: string | undefined;
  try {
    const exists = existsSync(path);
    if (text === undefined) {
      if (exists) unlinkSync(path);
      return;
    }
    const target = exists ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, text, { flush: true });
    renameOverSync(draft, target);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}
