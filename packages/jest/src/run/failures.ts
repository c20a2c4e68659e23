// Words what a test threw. A failed matcher becomes a check, with our diff where it compared two values.
import type { Check, Detail, Problem } from '@tapstack/contracts';
import { thrownProblem, userPlace, withoutOurFrames } from '@tapstack/runner/extension';
import type { Assertion } from '../api/expect.js';

const { stripVTControlCharacters } = process.getBuiltinModule('node:util');

export type Failure = Problem | ({ kind: 'check' } & Check);
export type Explainer = typeof import('@tapstack/assert/internal');

interface MatcherError extends Error {
  matcherResult?: { name?: string; actual?: unknown; expected?: unknown; pass?: boolean };
}

const EQUALITY = new Set(['toBe', 'toEqual', 'toStrictEqual', 'toMatchObject']);
const LONGEST_TEXT = 16_000;

function difference(
  { matcherResult = {} }: MatcherError,
  assertion: Assertion | undefined,
  explainer: () => Explainer,
): Detail | undefined {
  const { name = assertion?.matcher ?? '', pass, actual, expected } = matcherResult;
  if (pass !== false) return undefined;
  if (name.endsWith('Snapshot') && typeof actual === 'string' && typeof expected === 'string') {
    const diff = explainer().diffLines(actual, expected);
    return diff ? { diff, hint: 'If the change is right, run again with -u.' } : undefined;
  }
  if (!EQUALITY.has(name)) return undefined;
  const values = assertion ? [assertion.actual, assertion.values[0]] : [actual, expected];
  if (!assertion && !('actual' in matcherResult)) return undefined;
  const detail = explainer().explainForeign(values[0], values[1], name === 'toMatchObject');
  // Where we see no difference, as between equal copies under `toBe`, Jest's words say more.
  return detail.found === detail.wanted && !detail.diff && !detail.path ? undefined : detail;
}

function isMatcherError(thrown: unknown): thrown is MatcherError {
  return thrown instanceof Error && ('matcherResult' in thrown || /^\S*expect\S*[(.]/.test(thrown.message));
}

/** @param lead Starts the sentence for what is no failed matcher, as in `The test threw`. */
export function failureOf(
  thrown: unknown,
  [code, lead]: [code: 'TEST_THREW' | 'HOOK_THREW' | 'UNCAUGHT_ERROR', lead: string],
  assertion: Assertion | undefined,
  explainer: () => Explainer,
): Failure {
  if (!isMatcherError(thrown)) return thrownProblem(code, lead, thrown);
  const [headline = '', ...rest] = stripVTControlCharacters(thrown.message).trim().split('\n');
  const frames = withoutOurFrames(String(thrown.stack).replace(thrown.message, ''));
  const place = userPlace(frames);
  const ours = difference(thrown, assertion, explainer);
  const words = rest.join('\n').trim().slice(0, LONGEST_TEXT);
  return {
    kind: 'check',
    ok: false,
    message: headline.replace(/ \/\/ .*/, ''),
    detail: { ...(ours ?? (words && { hint: words })), ...(place && { place }) },
  };
}
