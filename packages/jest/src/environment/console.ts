import type { Callable } from '../libraries/types.js';

const { Console } = process.getBuiltinModule('node:console');

type Stream = NodeJS.WritableStream;

const BY_WAY_OF_OTHERS = ['assert', 'count', 'group', 'groupCollapsed', 'timeEnd', 'timeLog'] as const;

/** Taken before a test can spy on `write`. */
const writerOf = (stream: Stream): Stream => ({ write: stream.write.bind(stream) }) as Stream;
const streams = { stdout: writerOf(process.stdout), stderr: writerOf(process.stderr) };

/**
 * A test file's own `console`, as Jest makes one. A spy on it doesn't hear Node's warnings, and a spy on
 * `process.stdout` doesn't hear it.
 */
export function newConsole(): Console {
  const own = new Console({ ...streams, ignoreErrors: false, colorMode: false });
  const { error, log } = own;
  // Node's versions of these go through `warn` and `log`, where a spy would count them.
  const apart =
    (method: Callable): Callable =>
    (...values) => {
      const { warn: spiedWarn, log: spiedLog } = own;
      Object.assign(own, { warn: error, log });
      try {
        return method(...values);
      } finally {
        Object.assign(own, { warn: spiedWarn, log: spiedLog });
      }
    };
  for (const name of BY_WAY_OF_OTHERS) own[name] = apart(own[name] as Callable);
  return Object.assign(own, { Console });
}
