import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../measure.js';
import { environmentOf, tapstackBin } from './runs.js';

/** The median milliseconds from saving a source file in watch mode to the result of the first test file. */
export async function timeSaves(folder: string, file: string, saves: number): Promise<number> {
  const path = join(folder, file);
  const original = readFileSync(path, 'utf8');
  const child = spawn(process.execPath, [tapstackBin(), '--watch', '--reporter', 'json'], {
    cwd: folder,
    env: environmentOf(folder),
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function next(type: string): Promise<void> {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (line.value.startsWith(`{"type":"${type}"`)) return;
    throw new Error(`The watch in ${folder} ended before "${type}".`);
  }
  const times: number[] = [];
  try {
    await next('run:end');
    for (let save = 0; save < saves; save++) {
      // Nobody saves again within a second of the results.
      await sleep(1_000);
      const start = performance.now();
      writeFileSync(path, `${original}\nexport const saved = ${Date.now()};\n`);
      await next('file:end');
      times.push(performance.now() - start);
      await next('run:end');
    }
  } finally {
    child.stdin.end('q');
    child.stdout.resume();
    await closed;
    writeFileSync(path, original);
  }
  return median(times);
}
