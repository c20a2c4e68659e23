import type { FileScope, Problem } from '@tapstack/contracts';
import { debuggerWasAskedFor, duration, isThenable, Limit } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { isStopSignal, thrownProblem } from '../problems/thrown.js';
import { FILE, type Selection } from '../protocol/messages.js';
import { choose } from './choose.js';
import type { Declarations, DeclaredTest } from './declarations.js';
import { nextTurn, whenIdle } from './idle.js';
import { activeResources, judgeLeaks } from './leaks.js';
import { fromRoot, Log } from './log.js';
import { actFor, type Owner } from './ownership.js';
import { GRACE_MS, type Resources } from './resources.js';
import { refuseCleanUp } from './returned.js';
import { runSequence } from './sequence.js';
import type { Stage, Surroundings } from './stage.js';
import { TestRun } from './test-run.js';

const LOAD_LIMIT = 30_000;
const PLUGIN_LIMIT = 30_000;
const LEFTOVER_LIMIT = 5_000;

export interface FileOrder {
  declarations: Declarations;
  load(): Promise<unknown>;
  selection: Selection;
  from: number;
  /** A fresh process will take over once this one can't be trusted. */
  replaceable: boolean;
}

/** One test file, from loading to the search for leaks. It owns what runs outside its tests. */
export class FileRun implements Owner {
  readonly log: Log;
  readonly title = 'the file';
  readonly place = undefined;
  running: TestRun | undefined;
  /** Work of this file may still be going on in the process. */
  tainted = false;
  readonly act = actFor(this);
  readonly stage: Stage;
  readonly #logs = new Set<Log>();
  #limit: Limit | undefined;
  #unlimited = false;

  constructor(
    surroundings: Surroundings,
    readonly resources: Resources,
    charge: Stage['charge'],
    private readonly beforeStep: () => void,
  ) {
    const stillOpen = (owner: Owner): string[] =>
      resources
        .leaks()
        .filter((leak) => leak.owner === owner)
        .map(({ what, place }) => (place ? `${what} (${fromRoot(surroundings.root, place)})` : what));
    this.stage = { ...surroundings, atEnd: new Set(), begin: this.#begin.bind(this), charge, stillOpen };
    this.log = this.newLog(FILE);
  }

  owns(owner: Owner): boolean {
    return this.#logs.has(owner.log);
  }

  /** An error has cut off some work of this owner, which may now wait for ever. */
  interrupt(owner: Owner): void {
    if (owner === this.running) this.running.interrupt();
    else if (owner === this) this.#limit?.shorten(GRACE_MS);
  }

  async run({ declarations, load, selection, from, replaceable }: FileOrder): Promise<void> {
    const { journal, rules, sendOutput } = this.stage;
    const startedBefore = this.resources.started;
    const loaded = await this.#load(load);
    declarations.closed = true;
    sendOutput(FILE);
    const { tests } = declarations;
    if (loaded && tests.length === 0) {
      const hint = 'Add a test(), or give the file a name that does not end in .test or .spec.';
      this.log.fail(problem('EMPTY_FILE', 'The file declares no test', { hint }));
    }
    const chosen = loaded ? choose(tests, selection) : [];
    if (loaded) journal.add({ type: 'tests', tests: chosen.map((test) => test.info) });

    const ran = loaded && !rules.list ? await runSequence(this, chosen, from, replaceable) : 0;
    const end = chosen.length;
    if (loaded && !rules.list) await this.#endPlugins(tests, ran === tests.length, end);

    this.#begin(
      LEFTOVER_LIMIT / Math.min(1, rules.timeoutScale),
      end,
      end,
      'Work that the file left running',
    );
    await nextTurn();
    if (this.resources.started > startedBefore || activeResources().length > 0) {
      // What a file opens as it loads may be closed by a hook that a filter or a failure kept from running.
      const unclosed = tests.some((test) =>
        test.groups.some((group) => !group.entered && group.afterAll.length > 0),
      );
      const fileExcused = !loaded || rules.list || this.tainted || unclosed;
      const excused = (owner: Owner | undefined): boolean =>
        owner instanceof TestRun ? owner.abandoned : fileExcused;
      if (!(await judgeLeaks(this.resources, rules, this.stage.charge, excused))) this.tainted = true;
    }
    if (!this.resources.release()) this.tainted = true;
  }

  /** Sends what is still held. */
  close(): void {
    this.stage.sendOutput(FILE);
    for (const log of this.#logs) log.close();
  }

  newLog(index: number): Log {
    const log = new Log(this.stage.journal, this.stage.root, index);
    this.#logs.add(log);
    return log;
  }

  #begin(ms: number, from: number, to: number, what?: string): Limit {
    const { journal, rules } = this.stage;
    this.beforeStep();
    const scaled = ms * rules.timeoutScale;
    const limit = new Limit(this.#unlimited || !Number.isFinite(scaled) ? 0 : scaled);
    journal.add({ type: 'phase', what, from, to, since: limit.since, limit: limit.ms });
    journal.flush();
    return limit;
  }

  failed(): boolean {
    for (const log of this.#logs) if (log.failures > 0) return true;
    return false;
  }

  async #load(load: () => Promise<unknown>): Promise<boolean> {
    this.#unlimited = debuggerWasAskedFor();
    const { ms } = this.#begin(LOAD_LIMIT, 0, 0, 'Loading the file');
    let stopWaiting = (): void => {};
    const stuck = new Promise<never>((_, reject) => {
      stopWaiting = whenIdle(ms || Number.POSITIVE_INFINITY, (idle) => {
        this.tainted = true;
        const why = idle
          ? 'it awaits something that can never settle'
          : `it passed the limit of ${duration(ms)}`;
        reject(problem('LOAD_FAILED', `The file did not finish loading: ${why}`));
      });
    });
    try {
      await Promise.race([this.act(load), stuck]);
      this.#unlimited ||= debuggerWasAskedFor();
      return true;
    } catch (thrown) {
      if (this.tainted) this.log.fail(thrown as Problem);
      else if (!isStopSignal(thrown))
        this.log.fail(thrownProblem('LOAD_FAILED', 'The file did not load:', thrown));
      return false;
    } finally {
      stopWaiting();
    }
  }

  async runStep(subject: string, step: () => unknown, limit: Limit): Promise<Problem | undefined> {
    let failure: Problem | undefined;
    const threw = (thrown: unknown): void => {
      failure = isStopSignal(thrown)
        ? problem('HOOK_THREW', `${subject} was cut short`)
        : thrownProblem('HOOK_THREW', `${subject} threw`, thrown);
    };
    let settled = true;
    this.#limit = limit;
    try {
      const result = this.act(step);
      refuseCleanUp(result);
      if (isThenable(result)) settled = await limit.wait(result, threw, refuseCleanUp);
    } catch (thrown) {
      threw(thrown);
    }
    this.#limit = undefined;
    this.tainted ||= !settled;
    if (failure || (settled && !limit.passed)) return failure;
    const hint = 'If a hook needs longer, give it a limit: beforeAll(fn, { timeout: ms }).';
    return limit.passed
      ? problem('TEST_TIMEOUT', `${subject} did not finish within its limit of ${duration(limit.ms)}`, {
          hint,
        })
      : problem('HOOK_THREW', `${subject} was cut short`);
  }

  async #endPlugins(tests: DeclaredTest[], whole: boolean, end: number): Promise<void> {
    const { file, atEnd } = this.stage;
    const failed = (): boolean => this.failed();
    const scope: FileScope = {
      file,
      whole,
      get passed() {
        return !failed();
      },
      check: (check) => this.log.check(check),
      note: (text) => this.log.note(text),
    };
    const plugins = new Set([...new Set(tests.map((test) => test.plugins))].flat());
    const steps = [...atEnd].map((step) => () => step(scope));
    for (const plugin of plugins) if (plugin.afterFile) steps.push(() => plugin.afterFile?.(scope));
    if (steps.length === 0) return;
    const limit = this.#begin(PLUGIN_LIMIT, end, end, 'A plugin');
    for (const step of steps) {
      const failure = await this.runStep('A plugin', step, limit);
      if (failure) this.log.fail(failure);
    }
  }
}
