import type { TestStatus } from '@tapstack/contracts';
import type { Explanation } from '../failure/explain.js';
import type { Counts } from '../results.js';

// What the reporter embeds and the page's script reads. All text has had its control characters spelled out.

export type PageEntry = { kind: 'pass' | 'when' | 'note'; text: string } | ({ kind: 'fail' } & Explanation);

export interface PageTest {
  name: string;
  groups: string[];
  tags: string[];
  status: TestStatus;
  reason?: string | undefined;
  ms: number;
  entries: PageEntry[];
  output?: string | undefined;
  rerun?: string | undefined;
}

export interface PageFile {
  /** Empty for the failures of the run as a whole. */
  file: string;
  ms: number;
  tests: PageTest[];
  /** What belongs to no test, unless it failed and so stands among `tests`. */
  entries: PageEntry[];
  output?: string | undefined;
}

export interface PageRun extends Counts {
  startedAt: string;
  notes: string[];
  /** The files that never ended. */
  unfinished: string[];
}
