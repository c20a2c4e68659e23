import type { Detail, Entry, FileResult, RunEvent, Summary, TestResult } from '@tapstack/contracts';
import { createReporter, type ReportError, type ReporterName, type ReporterOptions } from '@tapstack/report';

export const pass = (message: string): Entry => ({ kind: 'check', ok: true, message });
export const fail = (message: string, detail?: Detail): Entry => ({
  kind: 'check',
  ok: false,
  message,
  detail,
});
export const when = (text: string): Entry => ({ kind: 'when', text });
export const note = (text: string): Entry => ({ kind: 'note', text });
export const error = (message: string, detail?: Detail, code = 'TEST_THREW') =>
  ({ kind: 'error', code, message, detail }) as const;

const isFailure = (entry: Entry) => entry.kind === 'error' || (entry.kind === 'check' && !entry.ok);

export function aTest(
  name: string,
  entries = [pass('It holds')],
  more: Partial<TestResult> = {},
): TestResult {
  const status = entries.some(isFailure) ? 'failed' : 'passed';
  return { name, groups: [], kind: 'unit', tags: [], line: 3, status, ms: 2, entries, ...more };
}

export function aFile(file: string, tests: TestResult[], more: Partial<FileResult> = {}): FileResult {
  return { file, ms: 20, tests, entries: [], ...more };
}

type Start = Extract<RunEvent, { type: 'run:start' }>;

/** The events of a run whose files end in the order given, and are listed by name. */
export function aRun(
  files: FileResult[],
  start: Partial<Start> = {},
  end: Partial<Summary> = {},
): RunEvent[] {
  const count = (...statuses: string[]) =>
    files.flatMap(({ tests }) => tests).filter(({ status }) => statuses.includes(status)).length;
  const { problems = [] } = end;
  const failed =
    count('failed') + files.filter(({ entries }) => entries.some(isFailure)).length + problems.length;
  const counts = { passed: count('passed'), failed, skipped: count('skipped', 'todo') };
  const names = files.map(({ file }) => file).sort();
  return [
    { type: 'run:start', root: '/project', files: names, startedAt: '2026-03-04T05:06:07.089Z', ...start },
    ...files.flatMap((result): RunEvent[] => [
      { type: 'file:start', file: result.file },
      ...result.tests.map(
        ({ name, status }) => ({ type: 'test:end', file: result.file, name, status }) as const,
      ),
      { type: 'file:end', ...result },
    ]),
    { type: 'run:end', ok: failed === 0, ...counts, ms: 1234, problems, ...end },
  ];
}

export type Events = Iterable<RunEvent> | AsyncIterable<RunEvent>;

export async function send(name: ReporterName, events: Events, options: ReporterOptions): Promise<void> {
  const reporter = createReporter(name, options);
  for await (const event of events) await reporter.report(event);
}

export async function withEnv<Result>(
  variables: Record<string, string | undefined>,
  step: () => Promise<Result>,
) {
  const before = process.env;
  process.env = { ...before, ...variables };
  try {
    return await step();
  } finally {
    process.env = before;
  }
}

/** Keeps the machine's own settings, and a real job summary, out of the tests. */
export const neutral = {
  CI: undefined,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
  GITHUB_ACTIONS: undefined,
  GITHUB_STEP_SUMMARY: undefined,
  GITHUB_WORKSPACE: undefined,
};

export async function textOf(
  name: ReporterName,
  events: Events,
  options: ReporterOptions = {},
  variables = {},
) {
  const pieces: string[] = [];
  await withEnv({ ...neutral, ...variables }, () =>
    send(name, events, { ...options, write: (text) => pieces.push(text) }),
  );
  return pieces.join('');
}

export async function refusal(step: () => unknown): Promise<ReportError> {
  try {
    await step();
  } catch (thrown) {
    return thrown as ReportError;
  }
  throw new Error('Nothing was refused.');
}
