// The two faces of a running test: `t` for its author, and the scope for plugins.
import type { Check, TestScope } from '@tapstack/contracts';
import type { TestContext } from '../api/types.js';
import { inspect } from '../platform/originals.js';
import { problem, RunnerError } from '../problems/errors.js';
import { captureSite, userPlace } from '../problems/sites.js';
import type { DeclaredTest } from './declarations.js';
import { currentOwner, type Owner } from './ownership.js';
import type { Stage } from './stage.js';

interface Running extends Owner {
  readonly test: DeclaredTest;
  readonly stage: Stage;
  readonly cutShort: boolean;
  readonly explainers: (() => string | undefined)[];
  check(check: Check): void;
  defer(when: 'teardown' | 'last', step: () => unknown): void;
  plan(checks: number): void;
  skip(reason: string | undefined): never;
  stop(): never;
  signal(): AbortSignal;
}

function checked(step: () => unknown): () => unknown {
  if (typeof step === 'function') return step;
  throw new RunnerError('BAD_ARGUMENT', `teardown() needs a function, not ${inspect(step, { depth: 0 })}.`);
}

export function scopeFor(run: Running): TestScope {
  const { log, stage, test } = run;
  return {
    name: test.info.name,
    id: test.info.id,
    file: stage.file,
    settings: { update: stage.rules.update },
    check: (check) => run.check(check),
    note: (text) => log.note(text),
    teardown: (step) => run.defer('teardown', checked(step)),
    onEnd: (step) => run.defer('last', step),
    onFileEnd: (step) => void stage.atEnd.add(step),
    onTimeout: (explain) => void run.explainers.push(explain),
    isCurrent: () => currentOwner() === run,
    stop: () => run.stop(),
  };
}

async function importFresh(
  run: Running,
  path: string,
  replacements?: Record<string, unknown>,
): Promise<unknown> {
  const site = captureSite(6);
  const { namespace, unused } = await run.stage.importFresh(path, replacements);
  // Judged last, since the module may import it only when one of its functions is called.
  run.defer('last', () => {
    for (const name of run.cutShort ? [] : unused()) {
      run.log.fail(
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
  readonly #run: Running;
  readonly name: string;

  constructor(run: Running) {
    this.#run = run;
    this.name = run.test.info.name;
  }

  get signal(): AbortSignal {
    return this.#run.signal();
  }

  // Fields rather than methods, so that a test can destructure `t`.
  when = (context: string): void => this.#run.log.when(context);
  note = (text: string): void => this.#run.log.note(text);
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

export function contextFor(run: Running): TestContext {
  return new Context(run);
}
