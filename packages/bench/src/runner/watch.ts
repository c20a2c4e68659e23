import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../measure.js';
import { Project } from './project.js';
import { runners } from './runners.js';
import { ownModule, write } from './suite.js';

/** The median milliseconds from saving a module to the result of the test file that imports it. */
export async function timeWatch(files: number, saves: number): Promise<number> {
  const { folder, env } = new Project('tapstack', { files });
  const [program, ...args] = runners.tapstack.command(folder);
  const child = spawn(program, [...args, '--watch'], {
    cwd: folder,
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const result = (): Promise<void> =>
    new Promise((resolve, reject) => {
      child.stdout.removeAllListeners('data').on('data', (text) => {
        const failed = /\d+ passed, (\d+) failed/.exec(String(text))?.[1];
        if (failed === '0') resolve();
        else if (failed) reject(new Error(`A round of the watch failed:\n${text}`));
      });
    });
  const times: number[] = [];
  try {
    await result();
    for (let save = 0; save < saves; save++) {
      await sleep(300);
      const start = performance.now();
      write(folder, `src/own-${save}.ts`, `${ownModule(save)}export const saved = ${save};\n`);
      await result();
      times.push(performance.now() - start);
    }
  } finally {
    child.stdin.end('q');
  }
  return median(times);
}
