import type { Problem, RunEvent } from '@tapstack/contracts';
import { now } from '../../platform/originals.js';
import { problem } from '../../problems/errors.js';
import { FileRecord, isFailure } from '../../protocol/file-record.js';
import {
  FILE,
  type FileEnd,
  type Job,
  type Message,
  type Selection,
  type Settings,
} from '../../protocol/messages.js';
import { deathProblem } from './death.js';
import type { Pool } from './pool.js';
import type { Death } from './worker.js';

export interface FileOrder {
  file: string;
  path: string;
  selection: Selection;
  ownProcess: boolean;
}

export interface Supervision {
  pool: Pool;
  settings: Settings;
  signal: AbortSignal | undefined;
  send(event: RunEvent): void;
  onEnd(file: string, end: FileEnd): void;
}

function jobFor({ path, selection, ownProcess }: FileOrder, from: number): Job {
  return { file: path, selection, from, alone: ownProcess };
}

function charge(record: FileRecord, death: Death, { settings, signal }: Supervision): void {
  const { from = 0, to = 0, since = now() } = death.phase ?? {};
  const failure = signal?.aborted
    ? problem(
        'INTERRUPTED',
        `${death.phase?.what ?? 'The test'} was in progress when the run was interrupted`,
      )
    : deathProblem(death, settings);
  const charged = record.failTests(from, to, failure, now() - since);
  if (!charged) record.add(FILE, failure);
  record.addOutput(charged ? from : FILE, death.output);
}

/** Runs a file to its last test, in as many processes as that takes. */
export async function runFile(
  order: FileOrder,
  linedUp: FileOrder[],
  supervision: Supervision,
): Promise<FileRecord> {
  const { file, path, ownProcess } = order;
  const { pool, settings, signal, send } = supervision;
  const record = new FileRecord(file);
  const { entries } = record.result;
  let started: number | undefined;
  let unjudged: [number, Problem][] = [];

  function onMessage(message: Message): void {
    if (message.type === 'phase') started ??= message.since;
    if (message.type === 'leaks') unjudged = message.leaks;
    if (message.type === 'tests' && record.ids && record.ids.length !== message.tests.length) {
      const changed = problem(
        'NOT_RUN',
        'The file declared another number of tests when it was loaded again',
      );
      record.failTests(0, record.ids.length, changed);
    }
    record.take(message);
    const test = message.type === 'done' ? record.result.tests[message.index] : undefined;
    if (test) send({ type: 'test:end', file, name: test.name, status: test.status });
  }

  for (let from: number | undefined = 0; from !== undefined; ) {
    const worker = pool.take(path, ownProcess);
    const outcome = await worker.run(
      jobFor(order, from),
      linedUp.map((next) => jobFor(next, 0)),
      settings,
      onMessage,
    );
    if ('type' in outcome) supervision.onEnd(file, outcome);
    else {
      charge(record, outcome, supervision);
      if (!signal?.aborted) for (const [index, leak] of unjudged) record.add(index, leak);
    }
    unjudged = [];
    if ('type' in outcome && !outcome.retire && !ownProcess) pool.giveBack(worker);
    else {
      pool.retire(worker);
      await pool.settled();
    }

    const failed = (): boolean =>
      entries.some(isFailure) || record.result.tests.some((test) => test.status === 'failed');
    if (settings.list) record.skipRest('only listed');
    else if (signal?.aborted) record.skipRest('the run was interrupted');
    else if (settings.bail && failed()) record.skipRest('the run bailed out');
    else if (record.next === from) {
      const lost = problem('NOT_RUN', 'The test did not run, because the file could not be taken up again');
      record.failTests(from, record.result.tests.length, lost);
    }
    from = record.next;
  }
  record.finish(started === undefined ? 0 : now() - started);
  return record;
}
