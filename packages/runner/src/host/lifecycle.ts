import type { Problem } from '@tapstack/contracts';
import { exactDuration } from '@tapstack/inlined/duration';
import { Limit } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { portable } from '../problems/places.js';
import { thrownProblem } from '../problems/thrown.js';
import type { RunOptions } from './options/types.js';

const LIMIT_MS = 300_000;

async function attempt(
  name: 'startup' | 'shutdown',
  step: () => Promise<unknown>,
  options: RunOptions,
  root: string,
): Promise<Problem[]> {
  const code = name === 'startup' ? 'STARTUP_FAILED' : 'SHUTDOWN_FAILED';
  const problems: Problem[] = [];
  const limit = new Limit(LIMIT_MS * (options.timeoutScale ?? 1));
  const signal = name === 'startup' ? options.signal : undefined;
  const giveUp = (): void => limit.shorten(0);
  signal?.addEventListener('abort', giveUp);
  const settled = await limit.wait(step(), (thrown) => {
    const failure = thrownProblem(code, `${name} threw`, thrown);
    problems.push({ ...failure, detail: portable(root, failure.detail ?? {}) });
  });
  signal?.removeEventListener('abort', giveUp);
  if (settled || signal?.aborted) return problems;
  return [problem(code, `${name} did not finish within its limit of ${exactDuration(limit.ms)}`)];
}

function setVariables(variables: unknown): void {
  if (variables === undefined) return;
  const entries = typeof variables === 'object' && variables !== null ? Object.entries(variables) : undefined;
  if (!entries || entries.some(([, value]) => value !== undefined && Object(value) === value)) {
    throw new TypeError('It may return only environment variables for the tests, such as { PORT: "4000" }.');
  }
  for (const [name, value] of entries) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = String(value);
  }
}

/** Does the work between `startup` and `shutdown`, and gives what went wrong in those two. */
export async function aroundRun(
  options: RunOptions,
  root: string,
  work: () => Promise<void>,
): Promise<Problem[]> {
  const { startup, shutdown, signal } = options;
  const before = startup && { ...process.env };
  const problems = startup
    ? await attempt('startup', async () => setVariables(await startup()), options, root)
    : [];
  try {
    if (problems.length === 0 && !signal?.aborted) await work();
  } finally {
    if (shutdown) problems.push(...(await attempt('shutdown', async () => shutdown(), options, root)));
    if (before) {
      for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
      Object.assign(process.env, before);
    }
  }
  return problems;
}
