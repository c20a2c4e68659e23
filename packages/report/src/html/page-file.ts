import type { Entry, FileResult, TestResult } from '@tapstack/contracts';
import { isFailure, isFlaky } from '@tapstack/inlined/failures';
import { type FileIdentity, fileLabel } from '@tapstack/inlined/file-identity';
import { casesOf } from '../cases.js';
import type { Explain } from '../failure/explain.js';
import { rerunCommand } from '../failure/place.js';
import { oneLine, printed } from '../text/visible.js';
import type { OutputBudget } from './output-budget.js';
import type { PageEntry, PageFile, PageTest } from './page-data.js';

function pageEntry(entry: Entry, explain: Explain): PageEntry {
  if (entry.kind === 'when' || entry.kind === 'note') return { kind: entry.kind, text: printed(entry.text) };
  if (entry.kind === 'check' && entry.ok) return { kind: 'pass', text: printed(entry.message) };
  return { kind: 'fail', ...explain(entry) };
}

function pageTest(owner: FileIdentity, test: TestResult, explain: Explain, budget: OutputBudget): PageTest {
  return {
    name: oneLine(test.name),
    groups: test.groups.map(oneLine),
    tags: [
      ...(isFlaky(test) ? ['flaky'] : []),
      ...(test.kind === 'integration' ? [test.kind] : []),
      ...test.tags.map(oneLine),
    ],
    status: test.status,
    reason: test.reason && oneLine(test.reason),
    ms: Math.round(test.ms * 100) / 100,
    entries: test.entries.map((entry) => pageEntry(entry, explain)),
    output: budget(test.output, test.status === 'failed'),
    rerun:
      owner.file && (test.status === 'failed' || isFlaky(test))
        ? oneLine(rerunCommand(owner, test.line))
        : undefined,
    attempts: test.attempts?.map(({ entries, output }) => ({
      entries: entries.map((entry) => pageEntry(entry, explain)),
      output: budget(output, true),
    })),
  };
}

export function pageFile(result: FileResult, explain: Explain, budget: OutputBudget): PageFile {
  const { entries = [], output } = result.entries.some(isFailure) ? ({} as Partial<FileResult>) : result;
  return {
    file: oneLine(fileLabel(result)),
    cached: result.cached,
    ms: result.ms,
    tests: casesOf(result).map((test) => pageTest(result, test, explain, budget)),
    entries: entries.map((entry) => pageEntry(entry, explain)),
    output: budget(output, false),
  };
}
