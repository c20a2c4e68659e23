import { isInside } from '../cache/portable.js';
import { kindOf } from '../discover/folders.js';
import { isSource, walk } from '../discover/walk.js';
import type { CollectedFiles } from './front-end.js';

const { basename, sep } = process.getBuiltinModule('node:path');

/** Whether a change of this file or folder took one of a config's collected files away, or brought a new one. */
export function changesCollection({ folderName, files }: CollectedFiles, path: string): boolean {
  if (files.some((file) => isInside(path, file) && kindOf(file) !== 'file')) return true;
  const kind = kindOf(path);
  const name = basename(path);
  if (!kind || name.startsWith('.') || path.split(sep).includes('node_modules')) return false;
  // A folder that is moved in gives no event for what is in it.
  const present = kind === 'folder' ? walk(path, path).files : isSource(name) ? [path] : [];
  return present.some((file) => file.includes(sep + folderName + sep) && !files.includes(file));
}
