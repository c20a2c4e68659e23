import type { Entry, RunEvent, Summary, TestResult } from '@tapstack/contracts';
import { casesOf, casesOfRun } from './cases.js';
import { fullName, inRunOrder } from './results.js';
import { counted, duration } from './text/amounts.js';

/** A failed test, a file's own failures, or a failure of the run, which has no file. */
export interface Failed {
  file: string;
  name: string;
  line: number;
  entries: Entry[];
  output?: string | undefined;
}

/** What is left to say at the end of a run. */
export interface Outcome {
  root: string;
  summary: Summary;
  /** Did every file end? */
  whole: boolean;
  /** Such as "Ran 3 files in 1.2 s". */
  extent: string;
  /** In the run's order of files. */
  failures: Failed[];
  notes: string[];
}

/** Follows a run, keeps nothing of what passed, and gives the outcome for the last event. */
export function openLedger(): (event: RunEvent) => Outcome | undefined {
  const failures: Failed[] = [];
  const notes: string[] = [];
  let run = { root: '.', files: [] as string[], shard: '' };
  let filesDone = 0;

  const failedAmong = (file: string, tests: TestResult[]): Failed[] =>
    tests.filter((test) => test.status === 'failed').map((test) => ({ ...test, file, name: fullName(test) }));

  function outcomeOf(summary: Summary): Outcome {
    const whole = filesDone >= run.files.length;
    const files = whole
      ? `Ran ${counted(filesDone, 'file')}`
      : `Stopped after ${filesDone} of ${counted(run.files.length, 'file')}`;
    return {
      root: run.root,
      summary,
      whole,
      extent: `${files}${run.shard} in ${duration(summary.ms)}`,
      failures: [...inRunOrder(run.files, failures), ...failedAmong('', casesOfRun(summary))],
      notes,
    };
  }

  return (event) => {
    if (event.type === 'run:start') {
      const shard = event.shard ? ` (shard ${event.shard.index}/${event.shard.total})` : '';
      run = { root: event.root, files: event.files, shard };
    } else if (event.type === 'file:end') {
      filesDone += 1;
      for (const failed of failedAmong(event.file, casesOf(event))) failures.push(failed);
    } else if (event.type === 'run:note') notes.push(event.text);
    return event.type === 'run:end' ? outcomeOf(event) : undefined;
  };
}
