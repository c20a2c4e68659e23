import { explainer } from '../failure/explain.js';
import { type Outcome, openLedger } from '../ledger.js';
import type { Format } from '../output/output.js';
import { verdict } from '../results.js';
import { palette } from '../text/palette.js';
import { printed } from '../text/visible.js';
import { failureLines } from './failures.js';
import { fileLines } from './file.js';
import { liveProgress } from './progress.js';
import { slowestTests } from './slowest.js';

export const pretty: Format = (output, { verbose = false, slowest = 0 }) => {
  const { terminal } = output;
  const paint = palette(output.colour);
  const progress = terminal && !process.env.CI ? liveProgress(terminal, paint) : undefined;
  const slow = slowest > 0 ? slowestTests(slowest) : undefined;
  const ledger = openLedger();

  const look = () => ({ paint, width: terminal ? Math.max(terminal.columns, 40) : Number.POSITIVE_INFINITY });
  const print = (lines: string[]): void => {
    if (lines.length > 0) (progress?.print ?? output.write)(`${lines.join('\n')}\n`);
  };

  function endRun({ root, summary, whole, extent, failures, notes }: Outcome): void {
    for (const note of notes) print(['', printed(note)]);
    print(slow?.lines(paint) ?? []);
    const failureLook = { ...look(), verbose, explain: explainer(root) };
    for (const [at, failed] of failures.entries()) {
      print(failureLines(failed, at + 1, failures.length, failureLook));
    }
    const colour = summary.ok ? paint.green : paint.red;
    print(['', (whole ? paint.dim : paint.yellow)(extent), paint.bold(colour(verdict(summary)))]);
  }

  return (event) => {
    progress?.follow(event);
    if (event.type === 'file:end') {
      slow?.add(event);
      // A file from which a filter chose nothing would only bury the others.
      if (event.tests.length + event.entries.length > 0) print(fileLines(event, look(), verbose));
    }
    const outcome = ledger(event);
    if (outcome) endRun(outcome);
  };
};
