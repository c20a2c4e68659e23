import type { Entry, FileResult, TestResult, TestStatus } from '@tapstack/contracts';
import { duration } from '@tapstack/inlined/duration';
import { countsOf, isFailure, isFlaky } from '@tapstack/inlined/failures';
import { fileLabel } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import { indented, type Style } from '../failure/lines.js';
import { counted } from '../text/counted.js';
import type { Palette } from '../text/palette.js';
import { oneLine } from '../text/visible.js';
import { outputLines, sentenceLines } from './sentences.js';

function mark(status: TestStatus, paint: Palette): string {
  if (status === 'passed') return paint.green('✓');
  return status === 'failed' ? paint.red('✗') : paint.yellow('○');
}

export interface FileStyle extends Style {
  verbose: boolean;
  silent: boolean;
}

/** What is printed as a file ends, in blocks of lines. The details of its failures wait for the end of the run. */
export function* fileBlocks(file: FileResult, style: FileStyle): Generator<string[]> {
  const { paint, verbose, silent } = style;
  const { passed, failed, skipped } = countsOf(file);
  const flaky = file.tests.filter(isFlaky).length;
  const status = failed > 0 ? 'failed' : passed > 0 ? 'passed' : 'skipped';
  // Not "N passed, N failed", which a script that looks for the run's last line would take for it.
  const facts = [
    paint.dim(counted(file.tests.length, 'test')),
    failed > 0 && paint.red(`${failed} failing`),
    flaky > 0 && paint.yellow(`${flaky} flaky`),
    skipped > 0 && paint.yellow(`${skipped} not run`),
    file.cached ? paint.cyan('cached') : paint.dim(duration(file.ms)),
  ];
  yield [
    `${mark(status, paint)} ${oneLine(fileLabel(file))}  ${facts.filter(Boolean).join(paint.dim(' · '))}`,
  ];

  const inner = { ...style, width: style.width - 2 };
  const ownFailure = file.entries.some(isFailure);
  // What a file printed as it loaded may explain the failure of one of its tests.
  const output = ownFailure || (silent && failed === 0) ? undefined : file.output;
  if (output) yield indented(outputLines(output, style));
  for (const test of file.tests) yield indented(testLines(test, inner));
  const own = verbose ? file.entries : file.entries.filter((entry) => entry.kind === 'note' && !ownFailure);
  yield indented(sentences(own, inner));
}

function testLines(test: TestResult, { paint, width, verbose, silent }: FileStyle): string[] {
  const failed = test.status === 'failed';
  const output = failed || silent ? undefined : test.output;
  if (!verbose && !failed && !output && !isFlaky(test)) return [];
  const name = oneLine(fullName(test));
  const inner = { paint, width: width - 2 };
  const head = [
    `${mark(test.status, paint)} ${failed ? paint.red(name) : name}`,
    isFlaky(test) && paint.yellow('flaky'),
    verbose && paint.dim(aside(test)),
  ];
  return [
    head.filter(Boolean).join('  '),
    ...indented(verbose ? sentences(test.entries, inner) : []),
    ...indented(output ? outputLines(output, inner) : []),
  ];
}

function aside({ status, reason, ms }: TestResult): string {
  if (status === 'passed' || status === 'failed') return duration(ms);
  return (status === 'todo' ? 'to do' : 'skipped') + (reason ? `: ${oneLine(reason)}` : '');
}

/** The entries after a `When` are indented under it. */
function sentences(entries: Entry[], style: Style): string[] {
  const inner = { paint: style.paint, width: style.width - 2 };
  let inContext = false;
  return entries.flatMap((entry) => {
    inContext ||= entry.kind === 'when';
    return inContext && entry.kind !== 'when'
      ? indented(sentenceLines(entry, inner))
      : sentenceLines(entry, style);
  });
}
