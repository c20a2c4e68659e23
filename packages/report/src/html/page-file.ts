import type { Entry, FileResult, TestResult } from '@tapstack/contracts';
import { casesOf } from '../cases.js';
import type { Explain } from '../failure/explain.js';
import { rerunCommand } from '../failure/place.js';
import { isFailure } from '../results.js';
import { oneLine, printed } from '../text/visible.js';
import type { PageEntry, PageFile, PageTest } from './page-data.js';

function pageEntry(entry: Entry, explain: Explain): PageEntry {
  if (entry.kind === 'when' || entry.kind === 'note') return { kind: entry.kind, text: printed(entry.text) };
  if (entry.kind === 'check' && entry.ok) return { kind: 'pass', text: printed(entry.message) };
  return { kind: 'fail', ...explain(entry) };
}

function pageTest(file: string, test: TestResult, explain: Explain): PageTest {
  return {
    name: oneLine(test.name),
    groups: test.groups.map(oneLine),
    tags: [...(test.kind === 'integration' ? [test.kind] : []), ...test.tags.map(oneLine)],
    status: test.status,
    reason: test.reason && oneLine(test.reason),
    ms: Math.round(test.ms * 100) / 100,
    entries: test.entries.map((entry) => pageEntry(entry, explain)),
    output: test.output && printed(test.output),
    rerun: file && test.status === 'failed' ? oneLine(rerunCommand(file, test.line)) : undefined,
  };
}

export function pageFile(result: FileResult, explain: Explain): PageFile {
  const { entries = [], output } = result.entries.some(isFailure) ? ({} as Partial<FileResult>) : result;
  return {
    file: oneLine(result.file),
    ms: result.ms,
    tests: casesOf(result).map((test) => pageTest(result.file, test, explain)),
    entries: entries.map((entry) => pageEntry(entry, explain)),
    output: output && printed(output),
  };
}
