// The two faces of a running test: `t` for its author, and the scope for plugins.
import type { Check, FileScope, TestScope } from '@tapstack/contracts';
import { currentOwner } from '../engine/ownership.js';
import type { RunningTest } from '../engine/policy.js';
import { inspect } from '../platform/originals.js';
import { problem, RunnerError } from '../problems/errors.js';
import { captureSite, userPlace } from '../problems/sites.js';
import type { TestContext } from './types.js';

export interface FreshImport {
  namespace: Record<string, unknown>;
  unused(): string[];
}

/** What a test needs from its file. */
export interface TestFile {
  readonly path: string;
  readonly update: boolean;
  readonly atEnd: Set<(file: FileScope) => unknown>;
  importFresh(path: string, replacements: Record<string, unknown> | undefined): Promise<FreshImport>;
}

/** What `t` and the plugins can do to a test. */
export interface TestControls {
  readonly running: RunningTest;
  readonly file: TestFile;
  /** It threw, was stopped or timed out, so what it has left undone is no further failure. */
  readonly endedEarly: boolean;
  check(check: Check): void;
  defer(when: 'teardown' | 'last', step: () => unknown): void;
  onTimeout(explain: () => string | undefined): void;
  plan(checks: number): void;
  skip(reason: string | undefined): never;
  stop(): never;
}

function checked(step: () => unknown): () => unknown {
  if (typeof step === 'function') return step;
  throw new RunnerError('BAD_ARGUMENT', `teardown() needs a function, not ${inspect(step, { depth: 0 })}.`);
}

export function scopeFor(run: TestControls): TestScope {
  const { running, file } = run;
  const { log, test } = running;
  return {
    name: test.name,
    id: test.id,
    file: file.path,
    concurrent: test.concurrent === true,
    settings: { update: file.update },
    check: (check) => run.check(check),
    note: (text) => log.note(text),
    teardown: (step) => run.defer('teardown', checked(step)),
    onEnd: (step) => run.defer('last', step),
    onFileEnd: (step) => void file.atEnd.add(step),
    onTimeout: (explain) => run.onTimeout(explain),
    isCurrent: () => currentOwner() === running,
    stop: () => run.stop(),
  };
}

async function importFresh(
  run: TestControls,
  path: string,
  replacements?: Record<string, unknown>,
): Promise<unknown> {
  const site = captureSite(6);
  const { namespace, unused } = await run.file.importFresh(path, replacements);
  // Judged last, since the module may import it only when one of its functions is called.
  run.defer('last', () => {
    for (const name of run.endedEarly ? [] : unused()) {
      run.running.log.fail(
        problem('UNUSED_REPLACEMENT', `The replacement for "${name}" was never used`, {
          place: userPlace(site.stack),
          hint: `Nothing beneath "${path}" imports it. Check its spelling; paths are relative to the test file.`,
        }),
      );
    }
  });
  return namespace;
}

/** A class, because a getter in an object literal would make each `t` a slow dictionary. */
class Context implements TestContext {
  readonly #run: TestControls;
  readonly name: string;

  constructor(run: TestControls) {
    this.#run = run;
    this.name = run.running.test.name;
  }

  get signal(): AbortSignal {
    return this.#run.running.signal;
  }

  // Fields rather than methods, so that a test can destructure `t`.
  when = (context: string): void => this.#run.running.log.when(context);
  note = (text: string): void => this.#run.running.log.note(text);
  skip = (reason?: string): never => this.#run.skip(reason === undefined ? undefined : String(reason));
  teardown = (step: () => unknown): void => this.#run.defer('teardown', checked(step));
  import = <Module>(path: string, replacements?: Record<string, unknown>): Promise<Module> =>
    importFresh(this.#run, path, replacements) as Promise<Module>;
  plan = (checks: number): void => {
    if (!Number.isInteger(checks) || checks < 0) {
      throw new RunnerError(
        'BAD_ARGUMENT',
        `t.plan() needs a whole number of checks, not ${inspect(checks)}.`,
      );
    }
    this.#run.plan(checks);
  };
}

export function contextFor(run: TestControls): TestContext {
  return new Context(run);
}
