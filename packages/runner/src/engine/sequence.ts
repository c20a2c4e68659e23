// A file's tests in order, with each group's beforeAll and afterAll around its own.
import type { Problem, TestStatus } from '@tapstack/contracts';
import type { Limit } from '../platform/limit.js';
import { problem } from '../problems/errors.js';
import { FILE } from '../protocol/messages.js';
import type { DeclaredTest, Group } from './declarations.js';
import { nextTurn } from './idle.js';
import { leaksSoFar } from './leaks.js';
import type { Log } from './log.js';
import type { Resources } from './resources.js';
import type { Stage } from './stage.js';
import { TestRun } from './test-run.js';

/** The list is made again after each test, so it must stay short. */
const MOST_EARLY_LEAKS = 20;

interface RunningFile {
  readonly stage: Stage;
  readonly log: Log;
  readonly resources: Resources;
  running: TestRun | undefined;
  tainted: boolean;
  failed(): boolean;
  newLog(index: number): Log;
  runStep(subject: string, step: () => unknown, limit: Limit): Promise<Problem | undefined>;
}

/** A group whose beforeAll has been run. */
interface OpenGroup {
  group: Group;
  /** Its tests are those before this index. */
  to: number;
  limit: number;
  failures: Problem[];
}

async function runHooks(
  file: RunningFile,
  open: OpenGroup,
  name: 'beforeAll' | 'afterAll',
  from: number,
): Promise<void> {
  const { group, limit, failures } = open;
  const subject = group.names.length > 0 ? `${name} of "${group.names.join(' > ')}"` : name;
  for (const { step, timeout } of group[name]) {
    const to = name === 'beforeAll' ? open.to : from;
    const failure = await file.runStep(
      subject,
      step as () => unknown,
      file.stage.begin(timeout ?? limit, from, to, subject),
    );
    if (failure && name === 'afterAll') file.log.fail(failure);
    else if (failure) failures.push(failure);
    if (name === 'beforeAll' && failure) break;
  }
  file.stage.sendOutput(FILE);
}

function openGroup(tests: DeclaredTest[], from: number, group: Group): OpenGroup {
  group.entered = true;
  const open: OpenGroup = { group, to: from, limit: 0, failures: [] };
  for (let test = tests[from]; test?.groups.includes(group); test = tests[++open.to]) {
    open.limit = Math.max(open.limit, test.limit);
  }
  return open;
}

function excuseFor(test: DeclaredTest, focused: boolean): [TestStatus, string?] | undefined {
  if (test.todo) return ['todo'];
  if (test.skip) return test.skip === true ? ['skipped'] : ['skipped', test.skip];
  return focused && !test.only ? ['skipped', 'another test is marked only'] : undefined;
}

/**
 * Resolves to how many tests ran to their end. If the process is `replaceable`, it stops as soon as the
 * process can't be trusted.
 */
export async function runSequence(
  file: RunningFile,
  tests: DeclaredTest[],
  from: number,
  replaceable: boolean,
): Promise<number> {
  const { stage, resources } = file;
  const { journal, rules } = stage;
  const focused = !rules.ci && tests.some((test) => test.only && !test.skip && !test.todo);
  const excuses = tests.map((test) => excuseFor(test, focused));
  // Told first, so that a crash in a hook is not charged to tests that would not have run.
  for (const [index, excuse] of excuses.entries()) {
    if (excuse && index >= from)
      journal.add({ type: 'done', index, status: excuse[0], reason: excuse[1], ms: 0 });
  }
  const opened: OpenGroup[] = [];
  // What an afterAll may yet close is no leak.
  let tellsLeaks =
    rules.leaks === 'fail' &&
    tests.every((test) => test.groups.every((group) => group.afterAll.length === 0));
  let leaks: [number, Problem][] = [];
  let ran = 0;
  let index = from;
  for (; index < tests.length; index++) {
    const test = tests[index] as DeclaredTest;
    if (test.todo) ran++;
    if (excuses[index]) continue;
    if (rules.bail && file.failed()) break;
    while ((opened.at(-1)?.to ?? tests.length) <= index) {
      await runHooks(file, opened.pop() as OpenGroup, 'afterAll', index);
    }
    const hookFailures = (): Problem[] => opened.at(-1)?.failures ?? [];
    if (file.tainted && replaceable && hookFailures().length === 0) break;
    while (opened.length < test.groups.length && hookFailures().length === 0) {
      const open = openGroup(tests, index, test.groups[opened.length] as Group);
      opened.push(open);
      if (open.group.beforeAll.length > 0) await runHooks(file, open, 'beforeAll', index);
    }

    const log = file.newLog(index);
    if (hookFailures().length > 0) {
      for (const failure of hookFailures()) log.fail(failure);
      journal.add({ type: 'done', index, status: 'failed', ms: 0 });
      continue;
    }
    const run = new TestRun(test, log, stage);
    if (test.only && rules.ci) {
      const hint = 'It would hide the other tests of the file. Remove .only.';
      log.fail(problem('ONLY_IN_CI', 'The test is marked only, and CI is set', { place: run.place, hint }));
    }
    const startedBefore = resources.started;
    file.running = run;
    const { status, reason, ms } = await run.run();
    file.running = undefined;
    // What it queued for the next turn must not run in the next test, nor be printed there.
    if (resources.started > startedBefore) await nextTurn();
    if (tellsLeaks && (leaks.length > 0 || resources.started > startedBefore)) {
      leaks = leaksSoFar(resources, stage.root);
      journal.add({ type: 'leaks', leaks });
      tellsLeaks = leaks.length < MOST_EARLY_LEAKS;
    }
    stage.sendOutput(index);
    journal.add({ type: 'done', index, status, reason, ms });
    file.tainted ||= run.abandoned;
    if (status !== 'skipped' && !run.abandoned) ran++;
  }
  for (const open of opened.reverse())
    if (open.group.afterAll.length > 0) await runHooks(file, open, 'afterAll', index);
  return ran;
}
