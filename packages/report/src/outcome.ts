import type {
  Entry,
  FailedAttempt,
  FileResult,
  Finding,
  RunEvent,
  Summary,
  TestResult,
} from '@tapstack/contracts';
import { duration } from '@tapstack/inlined/duration';
import { isFlaky } from '@tapstack/inlined/failures';
import { type FileIdentity, listedFiles } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import { createSpool, spoolOutput } from '@tapstack/inlined/spool';
import { casesOf, casesOfRun } from './cases.js';
import { inRunOrder } from './results.js';
import { counted } from './text/counted.js';

/** A failed or flaky test, a file's own failures, or a failure of the run, whose `file` is empty. */
export interface Failed extends FileIdentity {
  name: string;
  line: number;
  entries: Entry[];
  output?: string | undefined;
  /** The tries before the last. */
  attempts: FailedAttempt[];
}

/** A finding with its owner. It always has a place: its own, or else its test's line or its file. */
export interface PlacedFinding extends Finding, FileIdentity {
  place: string;
  /** Absent if it belongs to the file. */
  test?: string | undefined;
}

/** What is left to say at the end of a run. Each list is in the run's order of files. */
export interface Outcome {
  root: string;
  summary: Summary;
  /** Did every file end? */
  whole: boolean;
  /** Such as "Ran 3 files in 1.2 s". */
  extent: string;
  /** Such as "1 flaky test, 3 findings", or empty. */
  caveats: string;
  failures: Failed[];
  flaky: Failed[];
  findings: PlacedFinding[];
  notes: string[];
}

function findingsOf({ file, project, tests, findings = [] }: FileResult): PlacedFinding[] {
  const placed = (finding: Finding, test?: TestResult): PlacedFinding => ({
    ...finding,
    file,
    project,
    place: finding.place ?? (test?.line ? `${file}:${test.line}` : file),
    test: test && fullName(test),
  });
  return [
    ...tests.flatMap((test) => test.findings?.map((finding) => placed(finding, test)) ?? []),
    ...findings.map((finding) => placed(finding)),
  ];
}

/** Follows a run, keeps nothing of what simply passed, and gives the outcome for the last event. */
export function outcomeCollector(): (event: RunEvent) => Outcome | undefined {
  const spool = createSpool();
  const failures: Failed[] = [];
  const flaky: Failed[] = [];
  const findings: PlacedFinding[] = [];
  const notes: string[] = [];
  let run = { root: '.', files: [] as FileIdentity[], shard: '' };
  let filesDone = 0;
  let filesCached = 0;

  function toFailed({ file, project }: FileIdentity, test: TestResult): Failed {
    const { line, entries, output } = test;
    const attempts = test.attempts?.map((attempt) => spoolOutput(attempt, spool)) ?? [];
    return spoolOutput({ file, project, name: fullName(test), line, entries, output, attempts }, spool);
  }

  function addFile(result: FileResult): void {
    filesDone += 1;
    if (result.cached) filesCached += 1;
    for (const test of casesOf(result)) {
      if (test.status === 'failed') failures.push(toFailed(result, test));
      else if (isFlaky(test)) flaky.push(toFailed(result, test));
    }
    for (const finding of findingsOf(result)) findings.push(finding);
  }

  function outcomeOf(summary: Summary): Outcome {
    const whole = filesDone >= run.files.length;
    const files = whole
      ? `Ran ${counted(filesDone, 'file')}`
      : `Stopped after ${filesDone} of ${counted(run.files.length, 'file')}`;
    const details = [run.shard, filesCached > 0 && `${filesCached} cached`].filter(Boolean).join(', ');
    const caveats = [
      flaky.length > 0 && counted(flaky.length, 'flaky test'),
      findings.length > 0 && counted(findings.length, 'finding'),
    ];
    return {
      root: run.root,
      summary,
      whole,
      extent: `${files}${details && ` (${details})`} in ${duration(summary.ms)}`,
      caveats: caveats.filter(Boolean).join(', '),
      failures: [
        ...inRunOrder(run.files, failures),
        ...casesOfRun(summary).map((test) => toFailed({ file: '' }, test)),
      ],
      flaky: inRunOrder(run.files, flaky),
      findings: inRunOrder(run.files, findings),
      notes,
    };
  }

  return (event) => {
    if (event.type === 'run:start') {
      const shard = event.shard ? `shard ${event.shard.index}/${event.shard.total}` : '';
      run = { root: event.root, files: listedFiles(event), shard };
    } else if (event.type === 'file:end') addFile(event);
    else if (event.type === 'run:note') notes.push(event.text);
    return event.type === 'run:end' ? outcomeOf(event) : undefined;
  };
}
