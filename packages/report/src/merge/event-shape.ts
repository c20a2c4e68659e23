import { isRecord } from '@tapstack/inlined/is-record';

/** Gives the path of the first part of a value that has the wrong shape, or nothing if all is well. */
type Shape = (value: unknown) => string | undefined;

const is =
  (holds: (value: unknown) => boolean): Shape =>
  (value) =>
    holds(value) ? undefined : '';

const text = is((value) => typeof value === 'string');
const flag = is((value) => typeof value === 'boolean');
const time = is(Number.isFinite);
const count = is((value) => Number.isSafeInteger(value) && (value as number) >= 0);
const oneOf = (...choices: string[]): Shape => is((value) => choices.includes(value as string));

function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? undefined : shape(value));
}

function listOf(shape: Shape): Shape {
  return (value) => {
    if (!Array.isArray(value)) return '';
    for (const [at, item] of value.entries()) {
      const fault = shape(item);
      if (fault !== undefined) return `[${at}]${fault}`;
    }
    return undefined;
  };
}

function record(fields: Record<string, Shape>): Shape {
  const shapes = Object.entries(fields);
  return (value) => {
    if (!isRecord(value)) return '';
    for (const [key, shape] of shapes) {
      const fault = shape(value[key]);
      if (fault !== undefined) return `.${key}${fault}`;
    }
    return undefined;
  };
}

function taggedBy(tag: string, shapes: Record<string, Shape>): Shape {
  const known = new Map<unknown, Shape>(Object.entries(shapes));
  return (value) => {
    if (!isRecord(value)) return '';
    const shape = known.get(value[tag]);
    return shape ? shape(value) : `.${tag}`;
  };
}

const someText = optional(text);
const detail = optional(
  record({
    place: someText,
    path: someText,
    found: someText,
    wanted: someText,
    diff: someText,
    hint: someText,
    stack: someText,
  }),
);
const problem = record({ kind: oneOf('error'), code: text, message: text, detail });
const entries = listOf(
  taggedBy('kind', {
    check: record({ ok: flag, message: text, detail }),
    when: record({ text }),
    note: record({ text }),
    error: problem,
  }),
);
const status = oneOf('passed', 'failed', 'skipped', 'todo');
const findings = optional(listOf(record({ code: text, message: text, place: someText })));
const test = record({
  id: someText,
  name: text,
  groups: listOf(text),
  kind: oneOf('unit', 'integration'),
  tags: listOf(text),
  line: count,
  status,
  reason: someText,
  ms: time,
  entries,
  output: someText,
  attempts: optional(listOf(record({ ms: time, entries, output: someText }))),
  findings,
});

const shardFields = record({ index: count, total: count, suite: text });
const shard: Shape = (value) => {
  const fault = shardFields(value);
  if (fault !== undefined) return fault;
  const { index, total } = value as { index: number; total: number };
  return index >= 1 && index <= total ? undefined : '.index';
};

const event = taggedBy('type', {
  'run:start': record({
    root: text,
    files: listOf(text),
    projects: optional(listOf(text)),
    startedAt: text,
    shard: optional(shard),
  }),
  'file:start': record({ file: text, project: someText }),
  'test:end': record({ file: text, project: someText, name: text, status }),
  'file:end': record({
    file: text,
    project: someText,
    ms: time,
    cached: optional(flag),
    tests: listOf(test),
    entries,
    output: someText,
    findings,
  }),
  'test:output': record({ test: count, attempt: optional(count), output: text }),
  'run:note': record({ text }),
  // Its content is for the command, which adds up the shards' coverage.
  'run:coverage': record({}),
  'run:end': record({
    ok: flag,
    passed: count,
    failed: count,
    skipped: count,
    ms: time,
    problems: listOf(problem),
  }),
});

/** Says why a value is not a run event of format 1, or gives nothing if it is one. */
export function faultInEvent(value: unknown): string | undefined {
  const fault = event(value);
  if (fault === undefined) return undefined;
  return fault === '' ? 'it is not an event' : `its "${fault.slice(1)}" is missing or wrong`;
}
