import type { TestStatus } from '@tapstack/contracts';
import type { Counts } from '@tapstack/inlined/failures';
import type { Explanation } from '../failure/explain.js';

// What the reporter embeds and the page's script reads. All text has had its control characters spelled out.

export type PageEntry = { kind: 'pass' | 'when' | 'note'; text: string } | ({ kind: 'fail' } & Explanation);

export interface PageAttempt {
  entries: PageEntry[];
  output?: string | undefined;
}

export interface PageFinding {
  code: string;
  message: string;
  place: string;
  test: string;
}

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
  /** The tries that failed before the one reported. */
  attempts?: PageAttempt[] | undefined;
}

export interface PageFile {
  /** With its project. Empty for the failures of the run as a whole. */
  file: string;
  cached?: true | undefined;
  ms: number;
  tests: PageTest[];
  /** What belongs to no test, unless it failed and so stands among `tests`. */
  entries: PageEntry[];
  output?: string | undefined;
}

export interface PageRun extends Counts {
  startedAt: string;
  notes: string[];
  findings: PageFinding[];
  /** The files that never ended. */
  unfinished: string[];
}
