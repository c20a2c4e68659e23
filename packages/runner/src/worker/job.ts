import { readText } from '@tapstack/loader/internal';
import { Declarations } from '../api/declarations.js';
import { OwnPolicy, runHook } from '../api/policy.js';
import { declarerSlot } from '../api/slot.js';
import { Collector } from '../engine/collector.js';
import type { FileRun } from '../engine/file-run.js';
import { actForNobody } from '../engine/ownership.js';
import type { EndingFile, Policy } from '../engine/policy.js';
import type { Limit } from '../platform/limit.js';
import { RunnerError } from '../problems/errors.js';
import { thrownProblem } from '../problems/thrown.js';
import type { Job } from '../protocol/messages.js';
import { lineFinder } from './declared-line.js';
import type { FileContext } from './extension.js';
import type { Project } from './project.js';

const EXTENSION_LIMIT = 30_000;

const slot = declarerSlot();

function refuseOwnTests(): never {
  throw new RunnerError(
    'BAD_DECLARATION',
    "This file runs by Vitest's or Jest's rules, so it can't declare tapstack's own tests. Keep one kind to a file.",
  );
}

export function fileContext(project: Project, job: Job, run: FileRun): FileContext {
  const { settings, isolation } = project;
  const path = job.file;
  const loader = project.loaderFor(path);
  const lineOf = lineFinder(path, loader.originalLine, () => readText(path));
  return {
    path,
    settings,
    loader,
    registry: loader.openRegistry(),
    data: job.data,
    selection: job.selection,
    finishedBefore: job.resume?.finished.length ?? 0,
    collector: new Collector(lineOf, () => isolation?.noteDeclaration()),
    log: run.state.log,
    currentTest: () => run.currentTest(),
    keep: (load) => actForNobody(() => run.state.resources.untracked(() => project.keepLibrary(load))),
    watch: (root) => isolation?.watch(root),
    noteGlobals: () => isolation?.noteGlobals(),
    replaceProcess() {
      run.state.mustBeLast = true;
    },
  };
}

function policyFor({ extensions }: Project, file: FileContext): Policy {
  const { path, settings, collector, registry, log } = file;
  for (const extension of extensions.values()) {
    if (!extension.policy) continue;
    slot.host = { lineOf: () => 0, test: refuseOwnTests, describe: refuseOwnTests, hook: refuseOwnTests };
    return extension.policy(file);
  }
  slot.host = new Declarations(collector, settings);
  return new OwnPolicy(settings, log, path, (name, replacements) =>
    registry.importFresh(name, path, replacements),
  );
}

/** Calls a step of the file's end. What it throws fails the file. */
export function atFileEnd<Result>(run: FileRun, subject: string, step: () => Result): Result | undefined {
  try {
    return run.owner.act(step);
  } catch (thrown) {
    run.state.log.fail(thrownProblem('HOOK_THREW', `${subject} threw`, thrown));
    return undefined;
  }
}

/** Runs one file through the engine, with the project's extensions around it. */
export function runWithExtensions(
  project: Project,
  job: Job,
  run: FileRun,
  file: FileContext,
): Promise<void> {
  const extensions = [...project.extensions.values()];
  const lastFirst = [...project.extensions].reverse();

  async function prepare(): Promise<void> {
    for (const extension of extensions) await extension.beforeFile?.(file);
  }

  async function load(): Promise<unknown> {
    if (extensions.some((extension) => extension.beforeFile))
      await (project.isolation?.aroundPreload(prepare) ?? prepare());
    return (
      extensions.find((extension) => extension.loadFile)?.loadFile?.(file) ?? file.registry.load(file.path)
    );
  }

  async function runSteps(hook: 'afterTests' | 'afterFile', ending: EndingFile): Promise<void> {
    let limit: Limit | undefined;
    for (const [name, extension] of lastFirst) {
      if (!extension[hook]) continue;
      limit ??= ending.limit(EXTENSION_LIMIT, 'The end of the file');
      const step = (): unknown => extension[hook]?.(file, ending);
      const failure = await runHook(ending, limit, `The end of the file (${name})`, step);
      if (failure) ending.log.fail(failure);
    }
  }

  for (const extension of extensions) {
    const work = extension.insteadOfFile?.(file);
    if (work) return work.then(() => {});
  }
  return run.run({
    policy: policyFor(project, file),
    collector: file.collector,
    selection: job.selection,
    resume: job.resume,
    replaceable: true,
    load,
    beforeTest(test) {
      for (const extension of extensions) extension.beforeTest?.(test, file);
    },
    afterTest(test) {
      for (const [, extension] of lastFirst) extension.afterTest?.(test, file);
    },
    afterTests: (ending) => runSteps('afterTests', ending),
    afterLeaks: (ending) => runSteps('afterFile', ending),
  });
}
