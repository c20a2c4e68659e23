import type { Entry, FileResult, TestResult, TestStatus } from '@tapstack/contracts';
import { indented, type Look } from '../failure/lines.js';
import { countsOf, fullName, isFailure } from '../results.js';
import { counted, duration } from '../text/amounts.js';
import type { Palette } from '../text/palette.js';
import { oneLine } from '../text/visible.js';
import { outputLines, sentenceLines } from './sentences.js';

function mark(status: TestStatus, paint: Palette): string {
  if (status === 'passed') return paint.green('✓');
  return status === 'failed' ? paint.red('✗') : paint.yellow('○');
}

/** What is printed as a file ends. The details of its failures wait for the end of the run. */
export function fileLines(file: FileResult, look: Look, verbose: boolean): string[] {
  const { paint } = look;
  const { passed, failed, skipped } = countsOf(file);
  const status = failed > 0 ? 'failed' : passed > 0 ? 'passed' : 'skipped';
  // Not "N passed, N failed", which a script that looks for the run's last line would take for it.
  const facts = [
    paint.dim(counted(file.tests.length, 'test')),
    failed > 0 && paint.red(`${failed} failing`),
    skipped > 0 && paint.yellow(`${skipped} not run`),
    paint.dim(duration(file.ms)),
  ];
  const inner = { paint, width: look.width - 2 };
  const ownFailure = file.entries.some(isFailure);
  const own = verbose ? file.entries : file.entries.filter((entry) => entry.kind === 'note' && !ownFailure);
  const body = [
    ...(file.output && !ownFailure ? outputLines(file.output, look) : []),
    ...file.tests.flatMap((test) => testLines(test, inner, verbose)),
    ...sentences(own, inner),
  ];
  const head = `${mark(status, paint)} ${oneLine(file.file)}  ${facts.filter(Boolean).join(paint.dim(' · '))}`;
  return [head, ...indented(body)];
}

function testLines(test: TestResult, { paint, width }: Look, verbose: boolean): string[] {
  const failed = test.status === 'failed';
  if (!verbose && !failed && !test.output) return [];
  const name = oneLine(fullName(test));
  const inner = { paint, width: width - 2 };
  return [
    `${mark(test.status, paint)} ${failed ? paint.red(name) : name}${verbose ? `  ${paint.dim(aside(test))}` : ''}`,
    ...indented(verbose ? sentences(test.entries, inner) : []),
    ...indented(test.output && !failed ? outputLines(test.output, inner) : []),
  ];
}

function aside({ status, reason, ms }: TestResult): string {
  if (status === 'passed' || status === 'failed') return duration(ms);
  return (status === 'todo' ? 'to do' : 'skipped') + (reason ? `: ${oneLine(reason)}` : '');
}

/** The entries after a `When` are indented under it. */
function sentences(entries: Entry[], look: Look): string[] {
  const inner = { paint: look.paint, width: look.width - 2 };
  let inContext = false;
  return entries.flatMap((entry) => {
    inContext ||= entry.kind === 'when';
    return inContext && entry.kind !== 'when'
      ? indented(sentenceLines(entry, inner))
      : sentenceLines(entry, look);
  });
}
