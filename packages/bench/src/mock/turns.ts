import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const WARM_UP = 20;
const TIMED = 40;
const ROUNDS = 5;

function contender(title: string, library: string): { turn(): Promise<number>; end(): void } {
  const script = join(import.meta.dirname, 'contender.child.js');
  const child = spawn(process.execPath, [script, title, library], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async turn() {
      child.stdin.write('.');
      const { done, value } = await lines.next();
      if (done) throw new Error(`${library} failed in "${title}".`);
      return Number(value);
    },
    end: () => child.stdin.end(),
  };
}

/**
 * The microseconds per repeat of each library's batches. Each has a process of its own, so that none pays for
 * another's garbage, and they take turns, so that a slow moment of the machine falls on all alike.
 */
export async function timeBatches(title: string, libraries: string[]): Promise<Map<string, number[]>> {
  const batches = new Map(libraries.map((library): [string, number[]] => [library, []]));
  for (let round = 0; round < ROUNDS; round++) {
    const contenders = libraries.map((library) => ({ library, ...contender(title, library) }));
    try {
      for (let turn = 0; turn < WARM_UP + TIMED; turn++) {
        for (const each of contenders) {
          const microseconds = await each.turn();
          if (turn >= WARM_UP) batches.get(each.library)?.push(microseconds);
        }
      }
    } finally {
      for (const each of contenders) each.end();
    }
  }
  return batches;
}
