import type { FileResult, Summary } from '@tapstack/contracts';
import { explainer } from '../failure/explain.js';
import type { Format } from '../output/output.js';
import { fullName, inRunOrder, isFailure, outsideTests, verdict, wholeRun } from '../results.js';
import { counted, duration } from '../text/amounts.js';
import { palette } from '../text/palette.js';
import { printed } from '../text/visible.js';
import { type Failed, failureLines } from './failures.js';
import { fileLines } from './file.js';
import { liveProgress } from './progress.js';
import { slowestTests } from './slowest.js';

export const pretty: Format = (output, { verbose = false, slowest = 0 }) => {
  const { terminal } = output;
  const paint = palette(output.colour);
  const progress = terminal && !process.env.CI ? liveProgress(terminal, paint) : undefined;
  const slow = slowest > 0 ? slowestTests(slowest) : undefined;
  const failures: Failed[] = [];
  const notes: string[] = [];
  let run = { root: '.', files: [] as string[], shard: '' };
  let filesDone = 0;

  const look = () => ({ paint, width: terminal ? Math.max(terminal.columns, 40) : Number.POSITIVE_INFINITY });
  const print = (lines: string[]): void => {
    if (lines.length > 0) (progress?.print ?? output.write)(`${lines.join('\n')}\n`);
  };

  function endFile(result: FileResult): void {
    const { file, entries } = result;
    filesDone += 1;
    slow?.add(result);
    for (const test of result.tests) {
      if (test.status === 'failed') failures.push({ ...test, file, name: fullName(test) });
    }
    if (entries.some(isFailure)) {
      const unprinted = entries.filter((entry) => entry.kind !== 'note');
      failures.push({ file, name: outsideTests, line: 0, entries: unprinted, output: result.output });
    }
    print(fileLines(result, look(), verbose));
  }

  function endRun(summary: Summary): void {
    for (const note of notes) print(['', printed(note)]);
    print(slow?.lines(paint) ?? []);

    const all = inRunOrder(run.files, failures);
    for (const problem of summary.problems)
      all.push({ file: '', name: wholeRun, line: 0, entries: [problem] });
    const failureLook = { ...look(), verbose, explain: explainer(run.root) };
    for (const [at, failed] of all.entries()) print(failureLines(failed, at + 1, all.length, failureLook));

    const whole = filesDone >= run.files.length;
    const files = whole ? counted(filesDone, 'file') : `${filesDone} of ${counted(run.files.length, 'file')}`;
    const ran = `${whole ? 'Ran' : 'Stopped after'} ${files}${run.shard} in ${duration(summary.ms)}`;
    const colour = summary.ok ? paint.green : paint.red;
    print(['', (whole ? paint.dim : paint.yellow)(ran), paint.bold(colour(verdict(summary)))]);
  }

  return (event) => {
    progress?.follow(event);
    if (event.type === 'run:start') {
      const shard = event.shard ? ` (shard ${event.shard.index}/${event.shard.total})` : '';
      run = { root: event.root, files: event.files, shard };
    } else if (event.type === 'file:end') endFile(event);
    else if (event.type === 'run:note') notes.push(event.text);
    else if (event.type === 'run:end') endRun(event);
  };
};
