import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

type Functions = Record<string, (...values: unknown[]) => unknown>;

/** From now on, tells of each file and folder outside `node_modules` that this thread reads. */
export function watchReads(onRead: (path: string) => void): void {
  const readers: [object, string[]][] = [
    [fs, ['readFile', 'readFileSync', 'readdir', 'readdirSync', 'createReadStream']],
    [fs.promises, ['readFile', 'readdir']],
  ];
  for (const [owner, names] of readers as [Functions, string[]][]) {
    for (const name of names) {
      const original = owner[name] as Functions[string];
      owner[name] = function (this: unknown, ...values) {
        const [target] = values;
        const path =
          target instanceof URL ? fileURLToPath(target) : typeof target === 'string' && resolve(target);
        if (path && !path.includes(`${sep}node_modules${sep}`)) onRead(path);
        return original.apply(this, values);
      };
    }
  }
  syncBuiltinESMExports();
}
