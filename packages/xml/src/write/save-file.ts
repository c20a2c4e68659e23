import { replaceFile } from '@tapstack/inlined/replace-file';
import { XmlError } from '../errors.js';
import type { WriteOptions } from '../options.js';
import { pathOf, reasonOf } from '../paths.js';
import type { Linked } from '../shapes.js';
import { toBytes } from './serialize.js';

async function save(path: string, bytes: Uint8Array): Promise<void> {
  const fs = process.getBuiltinModule('node:fs/promises');
  const present = await fs.stat(path).catch(() => undefined);
  // A pipe or a device is written to, never replaced.
  return present && !present.isFile() ? fs.writeFile(path, bytes) : replaceFile(path, bytes);
}

export async function saveFile(node: Linked, where: string | URL, options?: WriteOptions): Promise<void> {
  const path = pathOf(where);
  const bytes = toBytes(node, options);
  try {
    await save(path, bytes);
  } catch (cause) {
    throw new XmlError(
      'XML_WRITE_FAILED',
      `Cannot save ${path} (${reasonOf(cause)}). Check that its folder exists, has room and can be written to.`,
      { cause },
    );
  }
}
