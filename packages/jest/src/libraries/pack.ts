// One file that holds a set of CommonJS modules with their resolutions and V8's bytecode. jsdom alone is a
// thousand files, and reading them as one takes a fraction of the time.
import { replaceFileSync } from '@tapstack/inlined/replace-file';

const { mkdirSync, readFileSync, statSync } = process.getBuiltinModule('node:fs');
const { dirname } = process.getBuiltinModule('node:path');
const { crc32 } = process.getBuiltinModule('node:zlib');
const { Buffer } = process.getBuiltinModule('node:buffer');

export interface PackedModule {
  stamp: string;
  /** The path that each `require` led to. */
  resolutions: Record<string, string>;
  source: Buffer;
  bytecode: Buffer;
}

type Row = [
  file: string,
  stamp: string,
  resolutions: Record<string, string>,
  source: number,
  bytecode: number,
];

/** The file starts with the checksum of the rest, and the length of its table. */
const HEAD = 8;

export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/** Gives nothing if the pack is missing or damaged, or if any of its modules has changed. */
export function readPack(path: string): Map<string, PackedModule> {
  const modules = new Map<string, PackedModule>();
  try {
    const bytes = readFileSync(path);
    if (bytes.readUInt32LE(0) !== crc32(bytes.subarray(4))) return modules;
    let offset = HEAD;
    function take(length: number): Buffer {
      offset += length;
      return bytes.subarray(offset - length, offset);
    }
    const rows: Row[] = JSON.parse(take(bytes.readUInt32LE(4)).toString());
    for (const [file, stamp, resolutions, source, bytecode] of rows) {
      if (stampOf(file) !== stamp) return new Map();
      modules.set(file, { stamp, resolutions, source: take(source), bytecode: take(bytecode) });
    }
    return modules;
  } catch {
    return new Map();
  }
}

export function writePack(path: string, modules: Map<string, PackedModule>): void {
  const rows = [...modules].map(
    ([file, { stamp, resolutions, source, bytecode }]): Row => [
      file,
      stamp,
      resolutions,
      source.length,
      bytecode.length,
    ],
  );
  const table = Buffer.from(JSON.stringify(rows));
  const parts = [...modules.values()].flatMap(({ source, bytecode }) => [source, bytecode]);
  const bytes = Buffer.concat([Buffer.alloc(HEAD), table, ...parts]);
  bytes.writeUInt32LE(table.length, 4);
  bytes.writeUInt32LE(crc32(bytes.subarray(4)), 0);
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFileSync(path, bytes, { flush: false });
  } catch {
    // A cache that can't be written only costs time.
  }
}
