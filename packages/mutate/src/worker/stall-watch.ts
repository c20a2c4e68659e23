import {
  callingFile,
  captureSite,
  problem,
  type RunningTest,
  type Site,
  userPlace,
  whenIdle,
} from '@tapstack/runner/extension';

const { createHook } = process.getBuiltinModule('node:async_hooks');

const POLL_MS = 40;
const STACK_DEPTH = 16;
const MOST_TIMERS = 1_000;
/** These may be unreferenced, and so wake a test although Node wouldn't wait for them. */
const HANDLE = /^(?:(?:TCP|PIPE|UDP|PROCESS|FSEVENT|SIGNAL).*WRAP|STATWATCHER|WORKER|MESSAGEPORT)$/;
const VITEST = /[\\/]node_modules[\\/]@?vitest[\\/]/;

interface Timer {
  handle: NodeJS.Timeout & { _destroyed: boolean; _idleTimeout: number; _onTimeout(): void };
  site: Site;
}

function isTimeLimit({ handle, site }: Timer): boolean {
  const maker = callingFile(site);
  return handle._idleTimeout >= 1_000 && (!maker || VITEST.test(maker)) && !userPlace(site.stack);
}

/**
 * Ends a test that waits for something that can never happen, without sitting out its time limit. That is so once
 * only time limits keep Node alive, which has nothing to do with the machine's speed.
 */
export class StallWatch {
  #timers: Timer[] = [];
  #hasHandles = false;
  #tests: ReadonlySet<RunningTest> | undefined;
  #stopAsking: (() => void) | undefined;
  readonly #hook = createHook({
    init: (_id, type, _trigger, handle) => {
      if (type === 'Timeout') this.#note(handle as Timer['handle']);
      else if (type !== 'PROMISE' && HANDLE.test(type)) this.#hasHandles = true;
    },
  });

  constructor(private readonly onStall: (test: RunningTest) => void) {
    setInterval(() => this.#poll(), POLL_MS).unref();
  }

  /** @param tests Those that are running, at any time. */
  start(tests: ReadonlySet<RunningTest>): void {
    this.#tests = tests;
    this.#hasHandles = false;
    this.#hook.enable();
  }

  /** Call it whenever a test starts or ends. */
  noteProgress(): void {
    this.#stopAsking?.();
  }

  stop(): void {
    this.noteProgress();
    this.#hook.disable();
    this.#tests = undefined;
    this.#timers = [];
  }

  #note(handle: Timer['handle']): void {
    if (this.#timers.push({ handle, site: captureSite(STACK_DEPTH) }) % MOST_TIMERS === 0) this.#live();
  }

  #live(): Timer[] {
    this.#timers = this.#timers.filter(({ handle }) => !handle._destroyed);
    return this.#timers;
  }

  #poll(): void {
    if (!this.#tests?.size || this.#hasHandles || this.#stopAsking || !this.#live().every(isTimeLimit))
      return;
    const limits = [...this.#timers];
    const holding = limits.filter(({ handle }) => handle.hasRef());
    for (const { handle } of holding) handle.unref();
    const stopWaiting = whenIdle(POLL_MS, (idle) => {
      this.#stopAsking?.();
      if (idle && !this.#hasHandles && this.#live().every((timer) => limits.includes(timer)))
        this.#endTests();
    });
    this.#stopAsking = () => {
      this.#stopAsking = undefined;
      stopWaiting();
      for (const { handle } of holding) handle.ref();
    };
  }

  #endTests(): void {
    const tests = [...(this.#tests ?? [])];
    for (const test of tests) this.onStall(test);
    // Vitest times its steps itself.
    const vitests = this.#timers.filter(({ site }) => callingFile(site));
    for (const { handle } of vitests) handle._onTimeout();
    for (const test of vitests.length > 0 ? [] : tests) {
      test.log.fail(problem('TEST_TIMEOUT', 'The test awaits something that can never settle'));
      test.cutShort(0);
    }
  }
}
