import type { Problem } from '@tapstack/contracts';
import istanbul, { type CoverageSummary, type FileCoverage } from 'istanbul-lib-coverage';
import { coverageMatcher, nameIn } from './choose-files.js';
import type { CoverageOptions, Thresholds } from './options.js';
import { percent } from './table.js';

const MEASURES = ['lines', 'branches', 'functions', 'statements'] as const;

export function hasThresholds(thresholds: CoverageOptions['thresholds'] = {}): boolean {
  return MEASURES.some((name) => thresholds[name] !== undefined) || Boolean(thresholds.paths?.length);
}

export function summaryOf(files: readonly FileCoverage[]): CoverageSummary {
  const summary = istanbul.createCoverageSummary();
  for (const file of files) summary.merge(file.toSummary());
  return summary;
}

function misses(files: readonly FileCoverage[], thresholds: Thresholds, where: string): Problem[] {
  const summary = summaryOf(files);
  return MEASURES.flatMap((name) => {
    const wanted = thresholds[name];
    const { covered, total } = summary[name];
    if (wanted === undefined || total === 0) return [];
    if (wanted < 0 ? total - covered <= -wanted : (covered * 100) / total >= wanted) return [];
    const limit =
      wanted < 0 ? `which leaves more than the ${-wanted} allowed` : `below the threshold of ${wanted}%`;
    const message = `The tests ran ${covered} of ${total} ${name}${where} (${percent(summary[name])}), ${limit}.`;
    return { kind: 'error', code: 'COVERAGE_TOO_LOW', message } as const;
  });
}

/** A problem for each threshold that is missed. */
export function judge(
  files: FileCoverage[],
  root: string,
  thresholds: CoverageOptions['thresholds'] = {},
): Problem[] {
  const apart = new Set<FileCoverage>();
  const problems = (thresholds.paths ?? []).flatMap((part): Problem[] => {
    const matches = coverageMatcher([part.path], root);
    const own = files.filter(({ path }) => matches(path));
    if (part.separate) for (const file of own) apart.add(file);
    if (own.length === 0) {
      const message = `There are thresholds for ${part.path}, but no file there was measured.`;
      // Jest, whose thresholds are separate, fails here. Vitest passes.
      return part.separate ? [{ kind: 'error', code: 'COVERAGE_UNSURE', message }] : [];
    }
    return part.perFile
      ? own.flatMap((file) => misses([file], part, ` of ${nameIn(root, file.path)}`))
      : misses(own, part, ` of ${part.path}`);
  });
  const rest = files.filter((file) => !apart.has(file));
  return [...misses(rest.length > 0 ? rest : files, thresholds, ''), ...problems];
}
