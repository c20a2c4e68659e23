import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDependency } from '@tapstack/inlined/stack-frames';

/** A file of such a name would change the result if it appeared. */
const CONFIG_NAME = /babel|swcrc|browserslist|^tsconfig/;
const { statSync } = fs;

/** Notes which of the project's files the code in this thread looks at. */
export class ReadRecorder {
  #paths = new Set<string>();

  constructor() {
    const note = (path: unknown): void => {
      const name = path instanceof URL ? fileURLToPath(path) : path;
      if (typeof name === 'string' && !isDependency(name)) this.#paths.add(name);
    };
    for (const [owner, names] of [
      [fs, ['readFileSync', 'existsSync', 'statSync', 'readFile', 'stat']],
      [fs.promises, ['readFile', 'stat']],
    ] as const) {
      for (const name of names) {
        const watched = new Proxy(Reflect.get(owner, name), {
          apply(original, self, values) {
            note(values[0]);
            return Reflect.apply(original, self, values);
          },
        });
        Reflect.set(owner, name, watched);
      }
    }
    syncBuiltinESMExports();
  }

  /** The files that were looked at since the last call, and the configs that were looked for. */
  take(): string[] {
    const paths = [...this.#paths].map((path) => resolve(path));
    this.#paths = new Set();
    return paths.filter((path) => {
      try {
        return statSync(path).isFile();
      } catch {
        return CONFIG_NAME.test(basename(path));
      }
    });
  }

  /** The project's modules that have been loaded here, such as Babel configs, plugins and macros. */
  modules(): string[] {
    const { cache } = createRequire(import.meta.url);
    return Object.keys(cache).filter((file) => !isDependency(file) && file !== __filename);
  }
}
