import type { Problem } from '@tapstack/contracts';
import { duration } from '@tapstack/inlined/duration';
import { Limit } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { portable } from '../problems/places.js';
import { thrownProblem } from '../problems/thrown.js';
import type { RunOptions } from './options/types.js';
import { startupSteps } from './projects/native.js';
import type { Project, SetUpResult, SetUpStep } from './projects/project.js';

const LIMIT_MS = 300_000;

/** Wraps each start and each stop of a step. */
export type AroundSetUp = <Result>(step: () => Result | Promise<Result>) => Promise<Result>;

/** `startup`, `shutdown` and the projects' global set-ups. Each starts once, and they stop in the reverse order. */
export class Lifecycle {
  readonly #own: SetUpStep[];
  /** Undefined for a step that failed. */
  readonly #started = new Map<SetUpStep, SetUpResult | undefined>();
  #variablesBefore: NodeJS.ProcessEnv | undefined;

  constructor(
    private readonly options: RunOptions,
    private readonly root: string,
    private readonly around: AroundSetUp = async (step) => step(),
  ) {
    this.#own = startupSteps(options);
  }

  /** Whether any step has been started. */
  get hasStarted(): boolean {
    return this.#started.size > 0;
  }

  /** Starts what these projects need and is not running yet. Stops at the first failure, and gives it. */
  async start(projects: Iterable<Project>): Promise<Problem[]> {
    for (const step of [...this.#own, ...[...projects].flatMap(({ setUp }) => setUp)]) {
      if (this.#started.get(step) || this.options.signal?.aborted) continue;
      this.#variablesBefore ??= { ...process.env };
      this.#started.set(step, undefined);
      const work = this.around(step.start).then((result) => this.#started.set(step, result));
      const problems = await this.#wait('STARTUP_FAILED', step.names[0], work, this.options.signal);
      if (problems.length > 0) return problems;
    }
    return [];
  }

  /** What a project's steps hand to its workers. */
  resultFor({ setUp }: Project): SetUpResult {
    const results = setUp.map((step) => this.#started.get(step));
    const merged = (name: keyof SetUpResult) =>
      results.some((result) => result?.[name])
        ? Object.assign({}, ...results.map((result) => result?.[name]))
        : undefined;
    return { provided: merged('provided'), env: merged('env') };
  }

  /** Stops every step, puts `process.env` back, and gives what went wrong. */
  async stop(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const step of [...this.#started.keys()].reverse()) {
      problems.push(...(await this.#wait('SHUTDOWN_FAILED', step.names[1], this.around(step.stop))));
    }
    this.#started.clear();
    const before = this.#variablesBefore;
    if (before) {
      for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
      Object.assign(process.env, before);
    }
    return problems;
  }

  async #wait(
    code: 'STARTUP_FAILED' | 'SHUTDOWN_FAILED',
    name: string,
    work: Promise<unknown>,
    signal?: AbortSignal,
  ): Promise<Problem[]> {
    const problems: Problem[] = [];
    const limit = new Limit(LIMIT_MS * (this.options.timeoutScale ?? 1));
    const giveUp = (): void => limit.shorten(0);
    signal?.addEventListener('abort', giveUp);
    const settled = await limit.wait(work, (thrown) => {
      const failure = thrownProblem(code, `${name} threw`, thrown);
      problems.push({ ...failure, detail: portable(this.root, failure.detail ?? {}) });
    });
    signal?.removeEventListener('abort', giveUp);
    if (settled || signal?.aborted) return problems;
    return [problem(code, `${name} did not finish within its limit of ${duration(limit.ms)}`)];
  }
}
