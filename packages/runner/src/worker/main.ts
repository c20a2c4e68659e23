// A long-lived process that runs the test files that the supervisor names, one after another.

import { createLoader, type Loader, optimiseLater } from '@tapstack/loader/internal';
import { hostSlot } from '../api/host.js';
import { Declarations } from '../engine/declarations.js';
import { fromRoot } from '../engine/log.js';
import { loadPart } from '../platform/on-demand.js';
import { exit, inspect, writeSync } from '../platform/originals.js';
import { thrownProblem } from '../problems/thrown.js';
import type { Job, Settings } from '../protocol/messages.js';
import { captureOutput } from './capture.js';
import { nextJob, openJournal, ringBell } from './channel.js';
import { declaredLine } from './declared-line.js';
import { guardProcess } from './guard/guard.js';
import { Isolation } from './isolation/isolation.js';
import { trackListeners } from './isolation/listeners.js';
import { watchMemory } from './isolation/memory.js';
import { startProfile } from './profile.js';

// Processes that a test forks must not inherit the flags that are meant for this one.
process.execArgv = process.execArgv.filter((flag) => !/^--(?:trace-sigint|inspect)/.test(flag));
const { argv, execPath } = process;
const hasOutgrown = watchMemory();
const journal = openJournal();
const capture = captureOutput(journal);
const openFile = guardProcess();
const releaseListeners = trackListeners();
const slot = hostSlot();

interface Setup {
  settings: Settings;
  loader: Loader;
  /** Undefined in a process that will run only one file. */
  isolation: Isolation | undefined;
  coverage: { take(): unknown } | undefined;
}

function setUp(settings: Settings, alone: boolean): Setup {
  const { root, cacheDir, shared } = settings;
  const loader = createLoader({
    root,
    cacheDir,
    shared,
    aroundShared: (_, load) => (isolation ? isolation.aroundShared(load) : load()),
    onSource: (source) => isolation?.noteSource(source),
    onBuiltin: (name) => isolation?.watchModule(name),
  });
  loader.mapStackTraces();
  const coverage = settings.coverage
    ? loadPart<typeof import('./coverage.js')>('collect-coverage').startCoverage(loader)
    : undefined;
  const isolation = alone ? undefined : new Isolation();
  return { settings, loader, isolation, coverage };
}

/** Resolves to whether the process is fit for another job. */
async function runJob(
  { settings, loader, isolation, coverage }: Setup,
  { file, selection, from, rings }: Job,
  afterJob: () => void,
): Promise<boolean> {
  const { root, preload, profileFolder } = settings;
  const registry = loader.openRegistry();
  const declarations = new Declarations(
    (entrance) => declaredLine(file, entrance, loader.originalLine),
    () => isolation?.noteDeclaration(),
  );
  slot.host = declarations;
  argv.splice(0, argv.length, execPath, file);
  process.argv = argv;
  const run = openFile({
    root,
    file,
    rules: settings,
    journal,
    sendOutput: capture.send,
    importFresh: (path, replacements) => registry.importFresh(path, file, replacements),
  });

  async function loadPreloads(): Promise<void> {
    for (const path of preload) await registry.load(path);
  }

  async function load(): Promise<unknown> {
    if (preload.length > 0) await (isolation?.aroundPreload(loadPreloads) ?? loadPreloads());
    return registry.load(file);
  }

  const saveProfile = profileFolder ? startProfile(loader) : undefined;
  await run.run({ declarations, load, selection, from, replaceable: true });
  const attempt = (subject: string, step: () => unknown): void => {
    try {
      run.act(step);
    } catch (thrown) {
      run.log.fail(thrownProblem('HOOK_THREW', `${subject} threw`, thrown));
    }
  };
  for (const listener of releaseListeners()) attempt('A listener for "exit"', () => listener(0));
  const fit = isolation?.restore();
  if (saveProfile) {
    const name = fromRoot(root, file).replaceAll('../', '__/') + (from > 0 ? `.from-${from + 1}` : '');
    attempt('Saving the profile', () => saveProfile(`${profileFolder}/${name}.cpuprofile`));
  }
  capture.restore();
  run.close();
  loader.saveBytecode();
  afterJob();
  const retire = run.tainted || !fit || hasOutgrown();
  journal.add({
    type: 'end',
    retire,
    exitListeners: process.listenerCount('exit') > exitListenersAtStart,
    reached: settings.watch ? registry.reached() : undefined,
    coverage: coverage?.take(),
  });
  journal.flush();
  if (rings || retire) ringBell();
  return !retire;
}

const exitListenersAtStart = process.listenerCount('exit');

async function serve(afterJob: () => void): Promise<void> {
  let setup: Setup | undefined;
  for (let job = nextJob(), done = 0; job; job = nextJob(), done++) {
    // A process that gets a second file has most of Node's modules loaded, and more files to come.
    if (done === 1) optimiseLater();
    if (job.settings) {
      setup?.loader.forget();
      setup = setup ? { ...setup, settings: job.settings } : setUp(job.settings, job.alone);
    }
    if (!(await runJob(setup as Setup, job, afterJob))) break;
  }
  // A job that was sent ahead goes to another process. The supervisor says when this one ends.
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
