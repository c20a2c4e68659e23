import { spawnSync } from 'node:child_process';

/** The path of a program on PATH. */
export function findProgram(name: string): string | undefined {
  const { stdout } = spawnSync('sh', ['-c', 'command -v "$0"', name], { encoding: 'utf8' });
  return stdout?.trim() || undefined;
}

/** Gives `test` back when `found` is truthy, else a stand-in that skips and says what is missing. */
export function needs<Body>(
  test: { (name: string, body: Body): void; skip(name?: string, body?: Body): void },
  what: string,
  found: unknown,
): (name: string, body: Body) => void {
  if (found) return test;
  return (name, body) => {
    console.log(`SKIPPED, needs ${what}: ${name}`);
    test.skip(name, body);
  };
}
