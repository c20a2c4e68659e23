import type { Entry, RunEvent, Summary } from '@tapstack/contracts';
import { addCounts, isFailure } from '@tapstack/inlined/failures';
import { type FileIdentity, listedFiles } from '@tapstack/inlined/file-identity';
import { createSpool } from '@tapstack/inlined/spool';
import { reportError } from '../errors.js';
import { relativeStack } from '../failure/stack.js';
import { type Recording, readRecordings } from './read.js';
import { chooseParts, nameOf } from './shards.js';

export async function* merge(paths: readonly string[]): AsyncGenerator<RunEvent> {
  if (!Array.isArray(paths) || paths.length === 0 || paths.some((path) => typeof path !== 'string')) {
    throw reportError(
      'REPORT_BAD_OPTION',
      'There is nothing to merge. Give a list of paths of json reports.',
    );
  }
  const root = process.cwd();
  const recordings: Recording[] = [];
  const spool = createSpool();
  for (const path of paths) recordings.push(...(await readRecordings(path, spool)));
  const { parts, problems } = chooseParts(recordings);
  const several = parts.length > 1;

  const listed = parts.flatMap(({ start }) => (start ? listedFiles(start) : []));
  if (several) listed.sort(byProjectAndPath);
  const projects = listed.map(({ project }) => project ?? '');
  const [startedAt = new Date().toISOString()] = parts.flatMap(({ start }) => start?.startedAt ?? []).sort();
  yield {
    type: 'run:start',
    root,
    files: listed.map(({ file }) => file),
    ...(projects.some(Boolean) && { projects }),
    startedAt,
  };

  const total: Summary = { ok: problems.length === 0, passed: 0, failed: 0, skipped: 0, ms: 0, problems: [] };
  for (const part of parts) {
    const summary = part.end ?? summaryOfPartial(part);
    if (part.start && part.start.root !== root) makeStacksRelative(part, part.start.root);
    for (const event of part.events) {
      yield several && event.type === 'run:note'
        ? { ...event, text: `${nameOf(part)}:\n${event.text}` }
        : event;
    }
    total.ok &&= summary.ok;
    for (const key of ['passed', 'failed', 'skipped'] as const) total[key] += summary[key];
    // Shards run side by side, so the whole took as long as the slowest.
    total.ms = Math.max(total.ms, summary.ms);
    for (const problem of summary.problems) {
      total.problems.push(several ? { ...problem, message: `${nameOf(part)}: ${problem.message}` } : problem);
    }
  }
  total.failed += problems.length;
  yield { type: 'run:end', ...total, problems: [...total.problems, ...problems] };
}

function byProjectAndPath(a: FileIdentity, b: FileIdentity): number {
  const compare = (one = '', other = ''): number => Number(one > other) - Number(one < other);
  return compare(a.project, b.project) || compare(a.file, b.file);
}

/** Counts what a recording holds that was cut off before its summary. */
function summaryOfPartial({ events }: Recording): Summary {
  const summary: Summary = { ok: false, passed: 0, failed: 0, skipped: 0, ms: 0, problems: [] };
  for (const event of events) {
    if (event.type !== 'file:end') continue;
    addCounts(summary, event);
    summary.ms += event.ms;
  }
  return summary;
}

/** Places are relative already, but a stack may name the folder on the machine that ran the tests. */
function makeStacksRelative({ events, end }: Recording, root: string): void {
  const entries: Entry[] = events.flatMap((event) =>
    event.type === 'file:end'
      ? [event, ...event.tests, ...event.tests.flatMap((test) => test.attempts ?? [])].flatMap(
          (owner) => owner.entries,
        )
      : [],
  );
  for (const { detail } of [...entries.filter(isFailure), ...(end?.problems ?? [])]) {
    if (detail?.stack) detail.stack = relativeStack(detail.stack, root);
  }
}
