// The part of the mutation-testing report schema that we write. Every report is made from it, also after a merge.
import type { Shard } from '@tapstack/contracts';

export type Status = 'Killed' | 'Timeout' | 'Survived' | 'NoCoverage' | 'Ignored' | 'RuntimeError';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface MutantResult {
  id: string;
  mutatorName: string;
  replacement: string;
  location: { start: Position; end: Position };
  status: Status;
  statusReason?: string | undefined;
  /** Its code runs outside the tests, so all those of a file depend on it. */
  static: boolean;
  coveredBy: string[];
  killedBy: string[];
  testsCompleted: number;
}

export interface FileReport {
  language: string;
  source: string;
  mutants: MutantResult[];
}

export interface TestReport {
  id: string;
  name: string;
  location: { start: Position };
}

export interface RunFacts {
  /** Every test that reaches a mutant was run on it. */
  allTests: boolean;
  /** Only changed lines were mutated. */
  changed: boolean;
  /** How many verdicts came from earlier runs. */
  reused: number;
  shard?: Shard | undefined;
}

export interface Report {
  schemaVersion: '2';
  framework: { name: 'tapstack' };
  config: RunFacts;
  projectRoot: string;
  /** The scores at which a viewer changes its colours. */
  thresholds: { high: number; low: number };
  files: Record<string, FileReport>;
  testFiles: Record<string, { source: string; tests: TestReport[] }>;
}

export function emptyReport(projectRoot: string, config: RunFacts): Report {
  return {
    schemaVersion: '2',
    framework: { name: 'tapstack' },
    config,
    projectRoot,
    thresholds: { high: 80, low: 60 },
    files: {},
    testFiles: {},
  };
}

const byPlace = (a: MutantResult, b: MutantResult): number =>
  a.location.start.line - b.location.start.line ||
  a.location.start.column - b.location.start.column ||
  a.id.localeCompare(b.id, 'en', { numeric: true });

/** With the files sorted by name, and their mutants by place. */
export function inOrder(report: Report): Report {
  const files = Object.entries(report.files)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, file]) => [name, { ...file, mutants: file.mutants.toSorted(byPlace) }]);
  return { ...report, files: Object.fromEntries(files) };
}
