import { XmlError } from '../errors.js';
import type { WriteOptions } from '../options.js';
import { pathOf, reasonOf } from '../paths.js';
import type { Linked } from '../shapes.js';
import { toBytes } from './serialize.js';

async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const fs = process.getBuiltinModule('node:fs/promises');
  const { dirname, join } = process.getBuiltinModule('node:path');
  const present = await fs.stat(path).catch(() => undefined);
  // A pipe or a device is written to, never replaced.
  if (present && !present.isFile()) return fs.writeFile(path, bytes);
  // A rename would get past a file's own protection.
  if (present) await fs.access(path, fs.constants.W_OK);

  const target = present ? await fs.realpath(path) : path;
  const temporary = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  const file = await fs.open(temporary, 'wx', present?.mode);
  try {
    try {
      if (present) await file.chmod(present.mode);
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}

export async function saveFile(node: Linked, where: string | URL, options?: WriteOptions): Promise<void> {
  const path = pathOf(where);
  const bytes = toBytes(node, options);
  try {
    await replaceFile(path, bytes);
  } catch (cause) {
    throw new XmlError(
      'XML_WRITE_FAILED',
      `Cannot save ${path} (${reasonOf(cause)}). Check that its folder exists, has room and can be written to.`,
      { cause },
    );
  }
}
