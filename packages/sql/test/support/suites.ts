import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

type Variables = Record<string, string | undefined>;

const run = promisify(execFile);
const home = fileURLToPath(new URL('../..', import.meta.url));

/** Calls a function of .ci/databases.sh, and gives the variables that it leaves. */
export async function callScript(...words: string[]): Promise<Variables> {
  const script = 'source ../../.ci/databases.sh && "$@" >&2 && node -p "JSON.stringify(process.env)"';
  return JSON.parse(
    (await run('bash', ['-c', script, 'bash', ...words], { cwd: home, maxBuffer: 1e8 })).stdout,
  );
}

/** Runs suites of this package on other databases or drivers. Each list of arguments is one run, and `[]` is all quick suites. */
export async function passes(
  labels: string,
  runs: string[][],
  variables: Variables = {},
  node = process.execPath,
) {
  const PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  const env = { ...process.env, ...variables, PATH, TAPSTACK_DATABASE_LIST: labels };
  for (const args of runs) {
    const flags = ['--import', 'tsx', '../../scripts/test-package.ts', ...args];
    const { stdout, stderr } = await run(node, flags, { cwd: home, env }).catch((error) => error);
    assert.match(stdout, /^[1-9]\d* passed, 0 failed$/m, stdout + stderr);
  }
}

/** Waits for all, so that none is left running, and throws the first failure. */
export async function together(...work: Promise<unknown>[]) {
  for (const end of await Promise.allSettled(work)) if (end.status === 'rejected') throw end.reason;
}
