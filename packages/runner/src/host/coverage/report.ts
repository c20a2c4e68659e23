import { resolve } from 'node:path';
import type { Problem } from '@tapstack/contracts';
import type { Counts } from '@tapstack/instrument';
import istanbul from 'istanbul-lib-coverage';
import { chooseFiles, nameIn } from './choose-files.js';
import { type Measurement, Sums } from './measure.js';
import type { CoverageOptions } from './options.js';
import { table } from './table.js';
import { hasThresholds, judge, summaryOf } from './thresholds.js';
import { writeReports } from './write.js';

export interface CoverageReport {
  /** For the terminal. */
  text: string;
  problems: Problem[];
  /** The content of a shard's `run:coverage` event. */
  forMerge?: Measurement | undefined;
}

export interface Coverage {
  /** Adds what a worker counted for a test file. */
  add(counts: readonly Counts[]): void;
  /** Writes the reports. */
  finish(isShard: boolean): CoverageReport;
}

function report({ files, doubts }: Measurement, root: string, options: CoverageOptions): CoverageReport {
  const { folder = 'coverage', reporters = ['text', 'lcov', 'html'], thresholds } = options;
  const map = istanbul.createCoverageMap();
  for (const { data } of files) map.addFileCoverage({ ...data, path: resolve(root, data.path) });
  const measured = map
    .files()
    .sort()
    .map((path) => map.fileCoverageFor(path));
  const none =
    measured.length === 0
      ? ['There is no code to measure. Check coverage.include and coverage.exclude.']
      : [];
  const unsure = [...doubts, ...none];
  const written = writeReports(map, root, folder, reporters);
  const problems = judge(measured, root, thresholds);
  const isJudged = hasThresholds(thresholds);
  if (isJudged)
    for (const message of unsure) problems.push({ kind: 'error', code: 'COVERAGE_UNSURE', message });
  const rows = reporters.includes('text')
    ? measured.map((file) => [nameIn(root, file.path), file] as const)
    : [];
  const hasTable = measured.length > 0 && (rows.length > 0 || reporters.includes('text-summary'));
  const parts = [
    ...(hasTable ? [table(rows, summaryOf(measured))] : []),
    ...(isJudged ? [] : unsure),
    ...(written.length > 0 ? [`Coverage is in ${written.join(', ').replace(/, (?=[^,]*$)/, ' and ')}`] : []),
  ];
  return { text: parts.join('\n\n'), problems };
}

/** @param tests The absolute paths of the test files, which are never counted. */
export function createCoverage(options: CoverageOptions, root: string, tests: string[]): Coverage {
  const sums = new Sums();
  return {
    add: (counts) => sums.add(counts),
    finish(isShard) {
      const measurement = sums.measure(root, chooseFiles(root, options, tests, sums.loaded()));
      if (!isShard) return report(measurement, root, options);
      const { text } = report(measurement, root, { ...options, thresholds: undefined });
      const note = hasThresholds(options.thresholds)
        ? '\nThis is one shard, so the thresholds are left to tapstack merge.'
        : '';
      return { text: text + note, problems: [], forMerge: measurement };
    },
  };
}

/** Adds up the content of the shards' `run:coverage` events, and reports it as that of one run. */
export function mergeCoverage(
  parts: readonly unknown[],
  doubts: readonly string[],
  root: string,
  options: CoverageOptions,
): CoverageReport {
  const merged: Measurement = { files: [], doubts: [...doubts] };
  const hashes = new Map<string, string>();
  for (const part of parts as Measurement[]) {
    merged.doubts.push(...part.doubts);
    for (const file of part.files) {
      const { path } = file.data;
      if ((hashes.get(path) ?? file.hash) !== file.hash) {
        merged.doubts.push(`${path} differs between the shards, so only the first version is counted.`);
        continue;
      }
      hashes.set(path, file.hash);
      merged.files.push(file);
    }
  }
  return report({ ...merged, doubts: [...new Set(merged.doubts)] }, root, options);
}
