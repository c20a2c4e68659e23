import type { Problem } from '@tapstack/contracts';
import { fileKey, fileLabel, listedFiles } from '@tapstack/inlined/file-identity';
import { counted } from '../text/counted.js';
import type { Recording } from './read.js';

type Code = 'SHARD_MISSING' | 'SHARD_DOUBLED' | 'SHARD_FOREIGN' | 'SHARD_CUT_SHORT';

function problem(code: Code, message: string, hint: string): Problem {
  return { kind: 'error', code, message, detail: { hint } };
}

export function nameOf({ path, start }: Recording): string {
  return start?.shard ? `Shard ${start.shard.index}/${start.shard.total} (${path})` : `The report ${path}`;
}

/** Picks the recordings that make up one run, each test file once, and says what is wrong with the set. */
export function chooseParts(recordings: Recording[]): { parts: Recording[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const model = commonestSuite(recordings.filter(({ start }) => start));
  const owners = new Map<string | number, Recording>();
  const parts: Recording[] = [];

  // Of two copies of a shard, a whole one is the one to show.
  for (const recording of recordings.toSorted((a, b) => Number(!a.end) - Number(!b.end))) {
    const { start } = recording;
    if (!start || !model) {
      problems.push(cutShort(recording, 'it ends before its run starts'));
    } else if (suiteOf(recording) !== suiteOf(model)) {
      problems.push(foreign(recording, model));
    } else {
      const files = listedFiles(start).map(fileLabel);
      const claims = start.shard ? [start.shard.index, ...files] : files;
      const taken = claims.find((claim) => owners.has(claim));
      if (taken !== undefined) {
        problems.push(doubled(recording, taken, owners.get(taken)?.path));
        continue;
      }
      for (const claim of claims) owners.set(claim, recording);
      parts.push(recording);
    }
  }

  parts.sort((a, b) => (a.start?.shard?.index ?? 0) - (b.start?.shard?.index ?? 0));
  for (const part of parts) {
    const why = whyCutShort(part);
    if (why) problems.push(cutShort(part, why));
  }
  const total = model?.start?.shard?.total;
  if (total) problems.push(...missing(parts, total));
  return { parts, problems };
}

function suiteOf({ start }: Recording): string {
  return start?.shard ? `${start.shard.total} ${start.shard.suite}` : '';
}

function commonestSuite(recordings: Recording[]): Recording | undefined {
  const sharded = recordings.filter(suiteOf);
  const votes = new Map<string, number>();
  for (const suite of sharded.map(suiteOf)) votes.set(suite, (votes.get(suite) ?? 0) + 1);
  const votesFor = (recording: Recording): number => votes.get(suiteOf(recording)) ?? 0;
  return sharded.sort((a, b) => votesFor(b) - votesFor(a))[0] ?? recordings[0];
}

function whyCutShort({ start, events, end }: Recording): string | undefined {
  // A lone run that stopped itself, as with --bail, has already said so.
  if (end && !end.ok && !start?.shard) return undefined;
  const ended = new Set(events.flatMap((event) => (event.type === 'file:end' ? [fileKey(event)] : [])));
  const left = (start ? listedFiles(start) : []).filter((file) => !ended.has(fileKey(file))).map(fileLabel);
  if (left.length === 0) return end ? undefined : 'it lacks the end of its run';
  const more = left.length > 3 ? ` and ${counted(left.length - 3, 'other file')}` : '';
  return `it has no results for ${left.slice(0, 3).join(', ')}${more}`;
}

function cutShort(recording: Recording, why: string): Problem {
  return problem(
    'SHARD_CUT_SHORT',
    `${nameOf(recording)} was cut short: ${why}.`,
    'Its run was stopped, or the file was copied before it was whole. Run it again.',
  );
}

function foreign(recording: Recording, model: Recording): Problem {
  const [ours, theirs] = [model.start?.shard, recording.start?.shard];
  let why = 'it was split from another list of test files';
  if (!theirs) why = 'it is not a shard';
  else if (theirs.total !== ours?.total) why = `its suite was split in ${theirs.total}, not ${ours?.total}`;
  return problem(
    'SHARD_FOREIGN',
    `${nameOf(recording)} is from another suite than ${model.path}: ${why}.`,
    'Its results are left out. Run every shard on the same commit with the same arguments, and delete old reports.',
  );
}

function doubled(recording: Recording, claim: string | number, other: string | undefined): Problem {
  const what = typeof claim === 'number' ? 'is the same shard' : `holds ${claim} too`;
  return problem(
    'SHARD_DOUBLED',
    `${nameOf(recording)} is doubled: ${other} ${what}.`,
    'Its results are left out. Give each report once, and each machine a --shard of its own.',
  );
}

/** One problem for each gap, so that the work doesn't grow with a total that a file merely claims. */
function missing(parts: Recording[], total: number): Problem[] {
  const present = parts.map(({ start }) => start?.shard?.index ?? 0);
  return [...present, total + 1].flatMap((next, at) => {
    const [first, last] = [(present[at - 1] ?? 0) + 1, next - 1];
    if (first > last) return [];
    const which =
      first === last ? `Shard ${first}/${total} is` : `Shards ${first}/${total} to ${last}/${total} are`;
    return problem(
      'SHARD_MISSING',
      `${which} missing.`,
      'Check that every shard ran, and give all their reports.',
    );
  });
}
