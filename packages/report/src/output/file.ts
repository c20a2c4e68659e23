import { unwritable } from '../errors.js';
import type { Destination } from './output.js';

/** Runs `step`, and turns what it throws into the error for a report that can't be written to `path`. */
export function writing<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw unwritable(path, error);
  }
}

export function fileDestination(path: string): Destination {
  const fs = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  let descriptor: number | undefined = writing(path, () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    // Not emptied yet: a merge may still have to read this very file.
    return fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_CREAT);
  });

  function close(): void {
    const open = descriptor;
    descriptor = undefined;
    if (open !== undefined) fs.closeSync(open);
  }

  function use(step: (open: number) => void): void {
    writing(path, () => {
      if (descriptor === undefined)
        throw new Error('this reporter has closed it, and each run needs a new one');
      try {
        step(descriptor);
      } catch (error) {
        close();
        throw error;
      }
    });
  }

  return {
    colour: false,
    start: () =>
      use((open) => {
        if (fs.fstatSync(open).isFile()) fs.ftruncateSync(open);
      }),
    send: (text) => use((open) => fs.writeFileSync(open, text)),
    end: () =>
      use((open) => {
        const stats = fs.fstatSync(open);
        if (stats.isFile() && stats.nlink === 0) throw new Error('it was deleted during the run');
        close();
      }),
  };
}
