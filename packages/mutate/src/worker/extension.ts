// The worker extension that notes what tests reach, and switches one mutant on for a run of a file.
import { mutationPlugin } from '@tapstack/instrument/mutation';
import { digest, readText } from '@tapstack/loader/internal';
import type { CreateExtension, RunningTest } from '@tapstack/runner/extension';
import type { ExtensionOptions, Observed, TrialOrder } from '../protocol/messages.js';
import { ReachRecorder } from './reach-recorder.js';
import { StallWatch } from './stall-watch.js';
import { StepLimit } from './step-limit.js';

const { createRequire } = process.getBuiltinModule('node:module');

export const createExtension: CreateExtension<ExtensionOptions> = (_settings, { files }) => {
  const version = digest(readText(createRequire(__filename).resolve('@tapstack/instrument/mutation')));
  // Every copy of a module counts in one array, since the functions of an earlier copy may still be called.
  const counters = new Map<string, Float64Array>();
  const hashes: Observed['hashes'] = {};
  const running = new Set<RunningTest>();
  const runningIds = (): string[] => [...running].map(({ test }) => test.id);
  const stalled = new Set<string>();
  const stalls = new StallWatch(({ test }) => stalled.add(test.id));
  const stopped = new Map<string, string>();
  let order: TrialOrder | undefined;
  let recorder: ReachRecorder | undefined;
  let ran = false;

  const limit = new StepLimit((reason) => {
    for (const test of running.size > 0 ? runningIds() : ['']) stopped.set(test, reason);
  });

  const plugin = mutationPlugin(new Set(files), version, {
    active: ({ file }) => (order?.mutant?.file === file ? order.mutant.number : -1),
    reached({ file, hash, size }) {
      if (hashes[file] !== hash) counters.set(file, new Float64Array(size));
      hashes[file] = hash;
      return counters.get(file) as Float64Array;
    },
    step(isMutant) {
      if (isMutant) ran = true;
      return limit.step();
    },
  });

  /** Call it before the set of running tests changes. */
  function endStretch(): void {
    stalls.noteProgress();
    if (recorder) for (const [file, counts] of counters) recorder.note(file, counts, runningIds());
    else limit.restart(order?.usualSteps);
  }

  return {
    start: (loader) => loader.addPlugin(plugin),
    beforeFile({ data }) {
      order = data as TrialOrder | undefined;
      recorder = order ? undefined : new ReachRecorder();
      ran = false;
      running.clear();
      stopped.clear();
      stalled.clear();
      if (order?.mutant) stalls.start(running);
      limit.restart(order?.usualSteps);
    },
    beforeTest(test) {
      endStretch();
      running.add(test);
    },
    afterTest(test) {
      endStretch();
      running.delete(test);
    },
    collect({ loader }): Observed {
      endStretch();
      stalls.stop();
      const observed = { hashes, ran, stopped: [...stopped], stalled: [...stalled] };
      if (!recorder) return observed;
      const modules = [...recorder.modules.values()].map((reach) => ({
        ...reach,
        kept: !loader.isFresh(reach.file),
      }));
      return { ...observed, reach: { steps: limit.steps + recorder.busiest, modules } };
    },
  };
};
