// A long-lived process that runs the test files that the host names, one after another.
import { optimiseLater } from '@tapstack/loader/internal';
import type { Journal } from '../engine/log.js';
import { exit, inspect, now, setInterval, writeSync } from '../platform/originals.js';
import type { Job } from '../protocol/messages.js';
import { captureOutput } from './capture.js';
import { isInterrupted, nextJob, notifyHost, openJournal } from './channel.js';
import { Guard } from './guard.js';
import { Listeners } from './isolation/listeners.js';
import { watchMemory } from './isolation/memory.js';
import { atFileEnd, fileContext, runWithExtensions } from './job.js';
import { openProject, type Project } from './project.js';
import { watchWaiting } from './waiting.js';

const INTERRUPT_POLL_MS = 50;

// Processes that a test forks must not inherit the flags that are meant for this one.
process.execArgv = process.execArgv.filter(
  (flag) => !/^--(?:trace-sigint|inspect|min-semi-space)/.test(flag),
);
const { argv, execPath } = process;
const hasOutgrown = watchMemory();
const hasWaited = watchWaiting();
const journal: Journal = openJournal();
const guard = new Guard();
const capture = captureOutput(journal, () => guard.file?.concurrentTest());
const listeners = new Listeners();
const exitListenersAtStart = process.listenerCount('exit');

let polledAt = 0;

function pollInterrupt(): void {
  const time = now();
  if (time - polledAt < INTERRUPT_POLL_MS / 2) return;
  polledAt = time;
  if (isInterrupted()) guard.file?.interrupt();
}

function onTimer(): void {
  pollInterrupt();
  if (!hasWaited(guard.file)) return;
  journal.add({ type: 'waiting' });
  journal.flush();
}

/** Resolves to whether the process can run another job. */
async function runJob(project: Project, job: Job, afterJob: () => void): Promise<boolean> {
  const { settings, isolation, extensions } = project;
  argv.splice(0, argv.length, execPath, job.file);
  const run = guard.openFile({
    root: settings.root,
    path: job.file,
    rules: settings,
    journal,
    sendOutput(test, failed) {
      capture.send(test, failed);
      // Synchronous tests give the timer no turn.
      pollInterrupt();
    },
  });
  const file = fileContext(project, job, run);
  journal.add({ type: 'loader', variant: file.loader.variant });
  guard.resources.isFresh = file.loader.isFresh;
  await runWithExtensions(project, job, run, file);

  for (const listener of listeners.release(guard.resources.isFresh))
    atFileEnd(run, 'A listener for "exit"', () => listener(0));
  capture.restore();
  for (const { place, ...finding } of file.registry.findings())
    file.log.finding({ ...finding, detail: { place } });
  const collected: Record<string, unknown> = {};
  for (const [name, extension] of extensions)
    if (extension.collect)
      collected[name] = atFileEnd(run, `Collecting (${name})`, () => extension.collect?.(file));
  const restored = isolation?.restore();
  const { state, disturbed } = run;
  state.close();
  file.loader.saveBytecode();
  afterJob();
  const reusable =
    restored === true &&
    file.loader.isReusable() &&
    state.reusable &&
    !state.mustBeLast &&
    !state.interrupted &&
    !disturbed &&
    !hasOutgrown();
  const exitListeners = process.listenerCount('exit') > exitListenersAtStart;
  journal.add({ type: 'end', reusable, disturbed, exitListeners, collected });
  journal.flush();
  if (job.notify || !reusable) notifyHost();
  return reusable;
}

async function serve(afterJob: () => void): Promise<void> {
  setInterval(onTimer, INTERRUPT_POLL_MS).unref();
  let project: Project | undefined;
  for (let job = nextJob(), done = 0; job; job = nextJob(), done++) {
    // A process that gets a second file has most of Node's modules loaded, and more files to come.
    if (done === 1) optimiseLater();
    const workerId = String(job.workerId);
    const setId = (): string => (process.env.TAPSTACK_WORKER_ID = workerId);
    if (!project) setId();
    else if (process.env.TAPSTACK_WORKER_ID !== workerId) project.keep(setId);
    if (job.settings && project) project.startRun(job.settings);
    else if (job.settings) project = await openProject(job.settings, job);
    if (!(await runJob(project as Project, job, afterJob))) break;
  }
  // A job that was sent ahead goes to another process. The host says when this one ends.
  while (nextJob());
}

export function startServing(afterJob: () => void): void {
  serve(afterJob).then(
    () => exit(0),
    (error) => {
      writeSync(2, `${inspect(error)}\n`);
      exit(70);
    },
  );
}
