import type { FileResult } from '@tapstack/contracts';

/** Keeps a text for later, and gives the function that fetches it. */
export type Spool = (text: string) => () => string;

const CHARACTERS_IN_MEMORY = 8_000_000;
/** A shorter text is not worth a system call. */
const SHORTEST_ON_DISK = 1000;

let closer: FinalizationRegistry<number> | undefined;

interface TemporaryFile {
  descriptor: number;
  size: number;
}

/** The file has no name, so even a kill leaves nothing behind. It is closed once nothing can read it. */
function openTemporaryFile(): TemporaryFile {
  const fs = process.getBuiltinModule('node:fs');
  const name = `tapstack-${process.getBuiltinModule('node:crypto').randomUUID()}`;
  const path = process.getBuiltinModule('node:path').join(process.getBuiltinModule('node:os').tmpdir(), name);
  const file = { descriptor: fs.openSync(path, 'wx+', 0o600), size: 0 };
  closer ??= new FinalizationRegistry((descriptor) => fs.closeSync(descriptor));
  closer.register(file, file.descriptor);
  fs.unlinkSync(path);
  return file;
}

function reader(file: TemporaryFile, start: number, length: number, encoding: BufferEncoding): () => string {
  return () => {
    const bytes = Buffer.allocUnsafe(length);
    const read = process.getBuiltinModule('node:fs').readSync(file.descriptor, bytes, 0, length, start);
    return bytes.toString(encoding, 0, read);
  };
}

function store(file: TemporaryFile, text: string): () => string {
  // UTF-8 can't hold half a surrogate pair.
  const encoding = /[\ud800-\udfff]/u.test(text) ? 'utf16le' : 'utf8';
  const bytes = Buffer.from(text, encoding);
  const { writeSync } = process.getBuiltinModule('node:fs');
  for (let at = 0; at < bytes.length; )
    at += writeSync(file.descriptor, bytes, at, bytes.length - at, file.size + at);
  file.size += bytes.length;
  return reader(file, file.size - bytes.length, bytes.length, encoding);
}

const inMemory = (text: string) => (): string => text;

/** Makes a spool, which keeps its first few megabytes in memory and the rest in a temporary file. */
export function createSpool(): Spool {
  let room = CHARACTERS_IN_MEMORY;
  let file: TemporaryFile | undefined;
  return (text) => {
    room -= text.length;
    if (room >= 0 || text.length < SHORTEST_ON_DISK) return inMemory(text);
    try {
      file ??= openTemporaryFile();
      return store(file, text);
    } catch {
      // Without room on disk, memory may still do.
      room = Number.POSITIVE_INFINITY;
      return inMemory(text);
    }
  };
}

/** A copy of `owner` whose `output` lies in the spool, and is fetched each time it is read. */
export function spoolOutput<Owner extends { output?: string | undefined }>(
  owner: Owner,
  spool: Spool,
): Owner {
  const { output } = owner;
  if (output === undefined || output.length < SHORTEST_ON_DISK) return owner;
  return Object.defineProperty({ ...owner, output: '' }, 'output', { get: spool(output), enumerable: true });
}

/** A copy of a file's result with all that it and its tests printed in the spool. */
export function spoolFile<Result extends FileResult>(result: Result, spool: Spool): Result {
  const tests = result.tests.map((test) => {
    const attempts = test.attempts?.map((attempt) => spoolOutput(attempt, spool));
    return spoolOutput(attempts ? { ...test, attempts } : test, spool);
  });
  return spoolOutput({ ...result, tests }, spool);
}
