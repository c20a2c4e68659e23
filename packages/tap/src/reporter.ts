import type { FileResult, Reporter, RunEvent, Summary, TestResult } from '@tapstack/contracts';
import { isFlaky } from '@tapstack/inlined/failures';
import { type FileIdentity, fileKey, fileLabel, listedFiles } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import { createSpool, spoolFile } from '@tapstack/inlined/spool';
import { checkOptions } from './options.js';
import { stdoutWriter } from './stdout.js';
import { type Directive, openDocument, type Stream } from './stream.js';
import type { TapVersion } from './types.js';
import { writeEntries, writeFindings, writeOutput, writeTest } from './write-test.js';

/** The options of `tapReporter`. */
export interface TapReporterOptions {
  /** Gets whole lines. The default is standard output. The exit status is left to the runner. */
  write?: ((text: string) => void) | undefined;
  /** The default is 13. */
  version?: TapVersion | undefined;
}

function directiveOf({ status, reason }: TestResult): Directive | undefined {
  if (status === 'skipped') return { word: 'SKIP', reason };
  return status === 'todo' ? { word: 'TODO', reason } : undefined;
}

function needsSubtest({ entries, output, attempts, findings }: TestResult): boolean {
  return Boolean(entries.length || output || attempts?.length || findings?.length);
}

/** Gives whether the file passed. */
function writeFile(root: Stream, result: FileResult): boolean {
  const { tests, entries, output, findings } = result;
  if (tests.length === 0 && entries.length === 0 && !output && !findings?.length) {
    root.skip(fileLabel(result), 'no test was chosen');
    return true;
  }
  const tap = root.subtest(fileLabel(result));
  if (result.cached) tap.note('Cached: these results are from an earlier run.');
  for (const test of tests) {
    if (needsSubtest(test)) {
      const child = tap.subtest(fullName(test), directiveOf(test));
      writeTest(child, test);
      child.end();
    } else writeTest(tap, test);
  }
  writeEntries(tap, entries);
  writeFindings(tap, findings);
  writeOutput(tap, output);
  return tap.end().ok;
}

function startRun(root: Stream, listed: FileIdentity[]): (event: RunEvent) => void {
  const files = [...new Map(listed.map((each) => [fileKey(each), fileLabel(each)]))];
  const started = new Set<string>();
  const waiting = new Map<string, FileResult[]>();
  const spool = createSpool();
  const notes: string[] = [];
  const totals = { 'Flaky tests': 0, Findings: 0 };
  let next = 0;
  let failed = false;

  function writeWaiting(key: string): boolean {
    for (const result of waiting.get(key) ?? []) if (!writeFile(root, result)) failed = true;
    return waiting.delete(key);
  }

  function fail(message: string, hint: string): void {
    root.check({ ok: false, message, detail: { hint } });
    failed = true;
  }

  function endFile(result: FileResult): void {
    totals['Flaky tests'] += result.tests.filter(isFlaky).length;
    for (const { findings } of [result, ...result.tests]) totals.Findings += findings?.length ?? 0;
    const key = fileKey(result);
    const isNext = key === files[next]?.[0];
    waiting.set(key, [...(waiting.get(key) ?? []), isNext ? result : spoolFile(result, spool)]);
    for (let file = files[next]; file && writeWaiting(file[0]); file = files[next]) next++;
  }

  function finish({ ok, problems }: Summary): void {
    for (const [key, label] of files.slice(next)) {
      if (writeWaiting(key)) continue;
      if (!ok && started.has(key)) fail(label, 'The run stopped before this file ended.');
      else root.skip(label, 'not run');
    }
    // Results that the run's list did not announce.
    for (const key of [...waiting.keys()].sort()) writeWaiting(key);
    writeEntries(root, problems);
    if (!ok && !failed && problems.length === 0) fail('The run failed', 'No test or file failed.');
    // prove calls a stream without points neither passed nor failed.
    if (ok && files.length === 0) root.skip('The run', 'no test files');
    for (const note of notes) root.note(note);
    for (const [what, count] of Object.entries(totals)) if (count > 0) root.note(`${what}: ${count}`);
    root.end();
  }

  return (event) => {
    if (event.type === 'file:start') started.add(fileKey(event));
    else if (event.type === 'file:end') endFile(event);
    else if (event.type === 'run:note') notes.push(event.text);
    else if (event.type === 'run:end') finish(event);
  };
}

/**
 * Writes a run as one TAP stream, with files and tests as subtests. Files come in the order that the run
 * lists them, each as soon as those before it have ended. No times are written.
 */
export function tapReporter(options: TapReporterOptions = {}): Reporter {
  checkOptions(options);
  const { write = stdoutWriter(), version = 13 } = options;
  let pending = '';
  let run: ((event: RunEvent) => void) | undefined;

  // One write for many lines is far cheaper than one for each.
  function collect(text: string): void {
    pending += text;
    if (pending.length > 65_536) flush();
  }

  function flush(): void {
    const text = pending;
    pending = '';
    if (text) write(text);
  }

  return {
    report(event) {
      if (event.type === 'run:start' || !run) {
        run = startRun(
          openDocument(collect, version, 'last'),
          event.type === 'run:start' ? listedFiles(event) : [],
        );
      }
      run(event);
      if (event.type === 'run:end') run = undefined;
      flush();
    },
  };
}
