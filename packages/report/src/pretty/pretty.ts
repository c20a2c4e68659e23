import { explainer } from '../failure/explain.js';
import { type Outcome, outcomeCollector } from '../outcome.js';
import type { Format } from '../output/output.js';
import { inPieces } from '../output/pieces.js';
import { verdict } from '../results.js';
import { palette } from '../text/palette.js';
import { printed } from '../text/visible.js';
import { failureLines, flakyLines } from './failures.js';
import { fileBlocks } from './file.js';
import { findingLines } from './findings.js';
import { liveProgress } from './progress.js';
import { slowestTests } from './slowest.js';

export const pretty: Format = (output, { verbose = false, silent = false, slowest = 0 }) => {
  const { terminal } = output;
  const paint = palette(output.colour);
  const progress = terminal && !process.env.CI ? liveProgress(terminal, paint) : undefined;
  const slow = slowest > 0 ? slowestTests(slowest) : undefined;
  const collect = outcomeCollector();

  const style = () => ({
    paint,
    width: terminal ? Math.max(terminal.columns, 40) : Number.POSITIVE_INFINITY,
  });
  const pieces = inPieces(progress?.print ?? output.write);
  const print = (lines: string[]): void => {
    if (lines.length > 0) pieces.write(`${lines.join('\n')}\n`);
  };

  function endRun({
    root,
    summary,
    whole,
    extent,
    caveats,
    failures,
    flaky,
    findings,
    notes,
  }: Outcome): void {
    for (const note of notes) print(['', printed(note)]);
    print(slow?.lines(paint) ?? []);
    print(findingLines(findings, style(), verbose));
    const failureStyle = { ...style(), verbose, explain: explainer(root) };
    for (const [at, test] of flaky.entries())
      print(flakyLines(test, `flaky ${at + 1}/${flaky.length}`, failureStyle));
    for (const [at, test] of failures.entries())
      print(failureLines(test, `${at + 1}/${failures.length}`, failureStyle));
    print(['', (whole ? paint.dim : paint.yellow)(extent)]);
    // On a line of their own: scripts read the last line, so its form stays.
    if (caveats) print([paint.yellow(caveats)]);
    print([paint.bold((summary.ok ? paint.green : paint.red)(verdict(summary)))]);
  }

  return (event) => {
    progress?.follow(event);
    if (event.type === 'file:end') {
      slow?.add(event);
      // A file from which a filter chose nothing would only bury the others.
      if (event.tests.length + event.entries.length > 0) {
        for (const lines of fileBlocks(event, { ...style(), verbose, silent })) print(lines);
      }
    }
    const outcome = collect(event);
    if (outcome) endRun(outcome);
    pieces.flush();
  };
};
