import type { FileResult, Reporter, RunEvent, Summary, TestResult } from '@tapstack/contracts';
import { checkOptions } from './options.js';
import { stdoutWriter } from './stdout.js';
import { type Directive, openDocument, type Stream } from './stream.js';
import type { TapVersion } from './types.js';
import { fullName, writeEntries, writeOutput, writeTest } from './write-test.js';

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

/** Gives whether the file passed. */
function writeFile(root: Stream, { file, tests, entries, output }: FileResult): boolean {
  if (tests.length === 0 && entries.length === 0 && !output) {
    root.skip(file, 'no test was chosen');
    return true;
  }
  const tap = root.subtest(file);
  for (const test of tests) {
    if (test.entries.length === 0 && !test.output) {
      writeTest(tap, test);
    } else {
      const child = tap.subtest(fullName(test), directiveOf(test));
      writeTest(child, test);
      child.end();
    }
  }
  writeEntries(tap, entries);
  writeOutput(tap, output);
  return tap.end().ok;
}

function startRun(root: Stream, listed: string[]): (event: RunEvent) => void {
  const files = [...new Set(listed)];
  const started = new Set<string>();
  const waiting = new Map<string, FileResult[]>();
  const notes: string[] = [];
  let next = 0;
  let failed = false;

  function writeWaiting(file: string): boolean {
    for (const result of waiting.get(file) ?? []) if (!writeFile(root, result)) failed = true;
    return waiting.delete(file);
  }

  function fail(message: string, hint: string): void {
    root.check({ ok: false, message, detail: { hint } });
    failed = true;
  }

  function finish({ ok, problems }: Summary): void {
    for (const file of files.slice(next)) {
      if (writeWaiting(file)) continue;
      if (!ok && started.has(file)) fail(file, 'The run stopped before this file ended.');
      else root.skip(file, 'not run');
    }
    // Results that the run's list did not announce.
    for (const file of [...waiting.keys()].sort()) writeWaiting(file);
    writeEntries(root, problems);
    if (!ok && !failed && problems.length === 0) fail('The run failed', 'No test or file failed.');
    // prove calls a stream without points neither passed nor failed.
    if (ok && files.length === 0) root.skip('The run', 'no test files');
    for (const note of notes) root.note(note);
    root.end();
  }

  return (event) => {
    if (event.type === 'file:start') started.add(event.file);
    else if (event.type === 'run:note') notes.push(event.text);
    else if (event.type === 'run:end') finish(event);
    else if (event.type === 'file:end') {
      waiting.set(event.file, [...(waiting.get(event.file) ?? []), event]);
      while (next < files.length && writeWaiting(files[next] as string)) next++;
    }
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
        run = startRun(openDocument(collect, version, 'last'), event.type === 'run:start' ? event.files : []);
      }
      run(event);
      if (event.type === 'run:end') run = undefined;
      flush();
    },
  };
}
