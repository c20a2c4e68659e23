import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Problem } from '@tapstack/contracts';
import type { Counts } from '@tapstack/instrument';
import { fileCoverage, planProbes } from '@tapstack/instrument';
import { kindOf, Resolver, readText, realPath } from '@tapstack/loader/internal';
import istanbul, { type CoverageMap, type CoverageSummary } from 'istanbul-lib-coverage';
import writers from 'istanbul-lib-report';
import formats from 'istanbul-reports';
import { digest } from '../../platform/digest.js';
import { chooseFiles, nameIn } from './choose-files.js';
import type { CoverageOptions } from './options.js';
import { MEASURES, percent, table } from './table.js';

export interface CoverageRun extends CoverageOptions {
  root: string;
  cacheDir: string;
  testFiles: string[];
}

export interface Coverage {
  /** Adds what a child process took at the end of a test file. */
  add(data: unknown): void;
  /** Writes the reports. `text` is for the terminal. */
  finish(): Promise<{ text: string; problems: Problem[] }>;
}

/** By file, then by the hash of the source that ran. */
type Sums = Map<string, Map<string, number[]>>;

/** `doubts` are the reasons why the figures may be off. */
function measure(root: string, files: string[], sums: Sums): { map: CoverageMap; doubts: string[] } {
  const map = istanbul.createCoverageMap();
  const resolver = new Resolver();
  const doubts: string[] = [];
  for (const file of files) {
    // A link to a file is counted where the file lies.
    if (kindOf(file) !== 'file') continue;
    const source = readText(file);
    const plan = planProbes(file, source, { module: resolver.isModule(file) });
    if (typeof plan === 'string') {
      doubts.push(
        `${nameIn(root, file)} is not counted, because it has a syntax error: ${plan}. Fix or exclude it.`,
      );
      continue;
    }
    const hash = digest(source);
    if ([...(sums.get(file)?.keys() ?? [])].some((ran) => ran !== hash)) {
      doubts.push(
        `${nameIn(root, file)} changed during the run, so what ran before that is not counted. Run again.`,
      );
    }
    const data = fileCoverage(file, source, plan, sums.get(file)?.get(hash) ?? []);
    if ([data.s, data.f, data.b].some((counts) => 0 in counts)) map.addFileCoverage(data);
  }
  if (map.files().length === 0)
    doubts.push('There is no code to measure. Check coverage.include and coverage.exclude.');
  return { map, doubts };
}

function judge(
  total: CoverageSummary,
  doubts: string[],
  thresholds: CoverageOptions['thresholds'] = {},
): Problem[] {
  const problems: Problem[] = [];
  for (const name of MEASURES) {
    const wanted = thresholds[name];
    const { covered, total: all } = total[name];
    if (wanted === undefined || all === 0 || (covered * 100) / all >= wanted) continue;
    const message = `The tests ran ${covered} of ${all} ${name} (${percent(total[name])}), below the threshold of ${wanted}%.`;
    problems.push({ kind: 'error', code: 'COVERAGE_TOO_LOW', message });
  }
  if (MEASURES.some((name) => thresholds[name] !== undefined)) {
    for (const message of doubts) problems.push({ kind: 'error', code: 'COVERAGE_UNSURE', message });
  }
  return problems;
}

export function createCoverage(run: CoverageRun): Coverage {
  const sums: Sums = new Map();
  return {
    add(data) {
      for (const { file, hash, hits } of data as Counts[]) {
        const versions = sums.get(file) ?? new Map<string, number[]>();
        const counts = versions.get(hash) ?? [];
        for (let at = 0; at < hits.length; at += 2) {
          counts[hits[at] as number] = (counts[hits[at] as number] ?? 0) + (hits[at + 1] as number);
        }
        sums.set(file, versions.set(hash, counts));
      }
    },

    async finish() {
      const root = realPath(run.root) ?? run.root;
      const { folder = 'coverage', reporters = ['text', 'lcov', 'html'] } = run;
      const { map, doubts } = measure(root, chooseFiles(root, run, run.testFiles, [...sums.keys()]), sums);
      const total = map.getCoverageSummary();
      const dir = resolve(root, folder);
      const context = writers.createContext({ dir, coverageMap: map, sourceFinder: readText });
      const written: string[] = [];
      if (reporters.includes('lcov')) {
        formats.create('lcovonly', { file: 'lcov.info', projectRoot: root }).execute(context);
        written.push(nameIn(root, join(dir, 'lcov.info')));
      }
      if (reporters.includes('html')) {
        // An earlier report's pages would linger. Its sprite shows that the folder is one.
        if (kindOf(join(dir, 'html/sort-arrow-sprite.png'))) rmSync(join(dir, 'html'), { recursive: true });
        formats.create('html', { subdir: 'html' }).execute(context);
        written.push(nameIn(root, join(dir, 'html/index.html')));
      }
      const problems = judge(total, doubts, run.thresholds);
      const files = map.files().map((file) => [nameIn(root, file), map.fileCoverageFor(file)] as const);
      const parts = [
        ...(reporters.includes('text') && files.length > 0 ? [table(files, total)] : []),
        ...doubts.filter((doubt) => !problems.some(({ message }) => message === doubt)),
        ...(written.length > 0 ? [`Coverage is in ${written.join(' and ')}`] : []),
      ];
      return { text: parts.join('\n\n'), problems };
    },
  };
}
