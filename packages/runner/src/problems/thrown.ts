import type { Problem } from '@tapstack/contracts';
import { inspect, types } from '../platform/originals.js';
import { type ProblemCode, problem } from './errors.js';
import { userPlace, withoutOurFrames } from './sites.js';

const LONGEST_MESSAGE = 2_000;
const LONGEST_STACK = 16_000;

export function capped(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest)}… (${text.length - longest} more characters)`;
}

const layout = { depth: 2, maxArrayLength: 20, maxStringLength: 1_000, colors: false };

const MOST_INNER_ERRORS = 10;
const inner = { cause: 'Caused by', errors: 'Includes', error: 'Includes', suppressed: 'Suppressed' };
/** node:assert's message shows these already. */
const assertionKeys = ['actual', 'expected', 'operator', 'generatedMessage', 'diff', 'code'];

const isError = (value: unknown): value is Error & Record<string, unknown> =>
  types.isNativeError(value) || value instanceof Error;

/** V8 quotes the code that it ran, in which the loader has rewritten each imported name. */
function messageOf(error: Error): string {
  return String(error.message).replace(
    /\(0 ?, __tapstack_import_\d+__\.([\w$]+)\)|__tapstack_import_\d+__\./g,
    '$1',
  );
}

/** The frames, the error's own fields, and then each error inside it. */
function story(error: unknown, seen: Set<unknown>): string {
  if (!isError(error)) return inspect(error, layout);
  const head = `${error.name}: ${messageOf(error)}`;
  if (seen.has(error)) return `${head} (see above)`;
  seen.add(error);
  // The stack's own heading is stale if the name or message was set afterwards.
  const frames = /^\s+at [\s\S]*/m.exec(String(error.stack).replace(String(error.message), ''))?.[0];
  const lines = [withoutOurFrames(frames ? `${head}\n${frames}` : head)];
  const hidden = ['name', 'message', 'stack', ...(error.code === 'ERR_ASSERTION' ? assertionKeys : [])];
  const nested: string[] = [];
  for (const [key, label] of Object.entries(inner)) {
    const parts = key === 'errors' && Array.isArray(error.errors) ? error.errors : [error[key]];
    if (!Object.hasOwn(error, key) || (key !== 'cause' && !parts.every(isError))) continue;
    hidden.push(key);
    for (const part of parts)
      if (seen.size < MOST_INNER_ERRORS) nested.push(`${label}: ${story(part, seen)}`);
  }
  for (const key of Object.keys(error).filter((name) => !hidden.includes(name))) {
    lines.push(`  ${key}: ${capped(inspect(error[key], layout), LONGEST_MESSAGE).replaceAll('\n', '\n  ')}`);
  }
  return [...lines, ...nested].join('\n');
}

function describe(code: ProblemCode, lead: string, thrown: unknown): Problem {
  if (!isError(thrown)) {
    return problem(code, `${lead} ${capped(inspect(thrown, layout), LONGEST_MESSAGE)}`, {
      hint: 'That is not an Error, so it has no stack to show where it came from.',
    });
  }
  const { name, place } = thrown;
  const message = messageOf(thrown);
  // The loader's errors know their place, and their stack is only the loader's.
  if (name === 'LoadError' && typeof place === 'string') {
    return problem(code, `${lead} ${capped(message, LONGEST_MESSAGE)}`, { place });
  }
  // A message that is JSON, as zod's are, has only a bracket on its first line.
  const [firstLine = ''] = /^\s*[[{]\s*\n/.test(message) ? [] : message.split('\n');
  const headline = firstLine ? `${name}: ${capped(firstLine, LONGEST_MESSAGE)}` : name;
  const stack = story(thrown, new Set());
  return problem(code, `${lead} ${headline}`, {
    place: userPlace(stack) ?? (typeof place === 'string' && /:\d+:\d+$/.test(place) ? place : undefined),
    stack: capped(stack, LONGEST_STACK),
  });
}

/** Words anything that was thrown. `lead` starts the sentence, as in `The test threw`. */
export function thrownProblem(code: ProblemCode, lead: string, thrown: unknown): Problem {
  try {
    return describe(code, lead, thrown);
  } catch {
    return problem(code, `${lead} a value that throws again when it is read`);
  }
}

/** Registered, since a front end has a copy of this file. */
const STOP = Symbol.for('tapstack.stop');

/** An error that only unwinds the stack: what it stands for has been recorded already. */
export function stopSignal(message: string): Error {
  return Object.defineProperty(new Error(message), STOP, { value: true });
}

export function isStopSignal(thrown: unknown): boolean {
  return types.isNativeError(thrown) && Object.hasOwn(thrown, STOP);
}
