import type { RunEvent } from '@tapstack/contracts';
import { countsOf } from '@tapstack/inlined/failures';
import { isRecord } from '@tapstack/inlined/is-record';
import { type Spool, spoolFile, spoolOutput } from '@tapstack/inlined/spool';
import { NotTextError } from '@tapstack/inlined/text';
import { type ReportError, reportError } from '../errors.js';
import { header } from '../json/header.js';
import { joinOutput, type OutputLine } from '../json/output-lines.js';
import { faultInEvent } from './event-shape.js';
import { linesOf } from './lines.js';

type EventOf<Type> = Extract<RunEvent, { type: Type }>;

/** One recorded run. `start` and `end` are missing where the recording was cut off before them. */
export interface Recording {
  path: string;
  start?: EventOf<'run:start'>;
  events: Exclude<RunEvent, { type: 'run:start' | 'run:end' }>[];
  end?: EventOf<'run:end'>;
}

/** A file holds several runs where reports were joined with `cat`. */
export async function readRecordings(path: string, spool: Spool): Promise<Recording[]> {
  const recordings: Recording[] = [];
  let outputLines: OutputLine[] = [];

  function take(recording: Recording, value: RunEvent | OutputLine): string | undefined {
    if (value.type === 'test:output') {
      outputLines.push(spoolOutput(value, spool));
      return undefined;
    }
    if (value.type !== 'file:end') return append(recording, value);
    const event = spoolFile(value, spool);
    if (!joinOutput(event, outputLines.splice(0)))
      return 'the lines before it hold output of a test that it lacks';
    return append(recording, event);
  }

  for await (const { text, number: line, whole } of linesOf(path)) {
    const value = parsed(text);
    const current = recordings.at(-1);
    if (isRecord(value) && value.tapstack === header.tapstack) {
      checkFormat(value.format, path, line);
      recordings.push({ path, events: [] });
      outputLines = [];
    } else if (!current) {
      if (text.includes('\0')) throw damaged(path, line, new NotTextError().message);
      if (!whole && JSON.stringify(header).startsWith(text)) break;
      throw reportError(
        'REPORT_DAMAGED',
        `${path} is not a tapstack json report: line ${line} is not the header ${JSON.stringify(header)}. ` +
          'Write the report with --reporter json=<file>, and do not reformat it.',
        { path, line },
      );
    } else if (value === undefined) {
      if (whole || current.end) throw damaged(path, line, 'it is not JSON');
    } else {
      const fault = faultInEvent(value) ?? take(current, value as RunEvent | OutputLine);
      if (fault) throw damaged(path, line, fault);
    }
  }
  return recordings.length > 0 ? recordings : [{ path, events: [] }];
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function damaged(path: string, line: number, why: string): ReportError {
  return reportError(
    'REPORT_DAMAGED',
    `The report ${path} is damaged at line ${line}: ${why}. Fetch it again, or run its tests again.`,
    { path, line },
  );
}

function checkFormat(format: unknown, path: string, line: number): void {
  if (format === header.format) return;
  if (typeof format !== 'number' || format < header.format) throw damaged(path, line, 'it names no format');
  throw reportError(
    'REPORT_NEWER_FORMAT',
    `Line ${line} of ${path} says format ${format}, and this version reads only format ${header.format}. ` +
      'Update tapstack where the reports are merged.',
    { path, line },
  );
}

/** Adds an event to a recording, or says why it can't stand there. */
function append(recording: Recording, event: RunEvent): string | undefined {
  if (recording.end) return 'it comes after the end of the run';
  if (event.type === 'run:start') {
    if (recording.start) return 'the run starts a second time';
    recording.start = event;
  } else if (!recording.start) {
    return 'it comes before the start of the run';
  } else if (event.type === 'run:end') {
    const failures = recording.events.some((each) => each.type === 'file:end' && countsOf(each).failed > 0);
    if (event.ok && (failures || event.failed > 0 || event.problems.length > 0)) {
      return 'it calls a run with failures a success';
    }
    recording.end = event;
  } else {
    recording.events.push(event);
  }
  return undefined;
}
