// Words Vitest's errors as tapstack's failures.
import type * as Assert from '@tapstack/assert/internal';
import type { Detail } from '@tapstack/contracts';
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import { isFrame } from '@tapstack/inlined/stack-frames';
import { type FileContext, type Log, problem, thrownProblem, userPlace } from '@tapstack/runner/extension';
import type { Chai, SerializedError } from './library.js';

const { stripVTControlCharacters: plain } = process.getBuiltinModule('node:util');

const LIBRARY_FRAME = /node_modules[\\/](?:@vitest|vitest|chai|tinyspy)[\\/]|at new Promise \(<anonymous>\)/;
const EQUALITY =
  / to (?:(?:deeply|strictly) )?equal | to match object | \/\/ Object\.is equality|to have property .* with value/;
const TIMEOUT = /^(Test|Hook) timed out in (\d+)ms/;
/** What Vitest's copy of an error holds besides the error's own fields. */
const BOOKKEEPING =
  /^(?:name|message|stack|stacks|stackStr|nameStr|cause|diff|diffOptions|showDiff|ok|__vitest\w+|explained|operator|actual|expected)$/;

/** An error again, without the frames of Vitest's libraries. */
export function revive(error: SerializedError, depth = 0): Error {
  const message = plain(String(error.message));
  const frames = String(error.stack)
    .split('\n')
    .filter((line) => isFrame(line) && !LIBRARY_FRAME.test(line));
  const { cause } = error;
  const hasCause = typeof cause === 'object' && cause !== null && 'message' in cause && depth < 5;
  const revived = new Error(
    message,
    cause === undefined ? {} : { cause: hasCause ? revive(cause as SerializedError, depth + 1) : cause },
  );
  const fields = Object.entries(error).filter(
    ([key, value]) =>
      !BOOKKEEPING.test(key) &&
      value !== undefined &&
      !(typeof value === 'string' && value.startsWith('Function<')),
  );
  Object.defineProperty(revived, 'name', { value: error.name ?? 'Error' });
  revived.stack = [`${revived.name}: ${message}`, ...frames].join('\n');
  return Object.assign(revived, Object.fromEntries(fields));
}

export class Failures {
  constructor(private readonly file: FileContext) {}

  get #assert(): typeof Assert {
    return this.file.keep(() => lazyRequire(import.meta.url, '@tapstack/assert/internal'));
  }

  /**
   * Vitest reads a failed assertion's `diffOptions` just before it turns the two values into text, which is the last
   * moment at which they can be compared. The result travels with the error, as `explained`.
   */
  explainAssertionsOf({ AssertionError }: Chai): void {
    const explain = ({ actual, expected, message }: SerializedError): Detail | undefined =>
      EQUALITY.test(String(message)) && !/ to not /.test(String(message))
        ? this.#assert.explainForeign(actual, expected, String(message).includes(' to match object '))
        : undefined;
    Object.defineProperty(AssertionError.prototype, 'diffOptions', {
      configurable: true,
      get(this: SerializedError) {
        if (!('diff' in this)) this.explained = explain(this);
        return undefined;
      },
      set(this: object, value) {
        Object.defineProperty(this, 'diffOptions', { value, configurable: true, writable: true });
      },
    });
  }

  /** `subject` starts a sentence, as in "The test". */
  log(log: Log, errors: SerializedError[], subject: string, fallbackPlace?: string): void {
    for (const serialized of errors) {
      const error = revive(serialized);
      const place = userPlace(error.stack) ?? fallbackPlace;
      const [, timedOut, ms] = TIMEOUT.exec(error.message) ?? [];
      if (timedOut) {
        const option = `${timedOut.toLowerCase()}Timeout`;
        const hint = `If it needs longer, pass a limit as its last argument, or set "${option}".`;
        log.fail(
          problem(
            'TEST_TIMEOUT',
            `${timedOut === 'Test' ? 'The test' : 'A hook'} passed its limit of ${ms} ms`,
            { place, hint },
          ),
        );
      } else if (error.name === 'AssertionError' || serialized.diff || serialized.__vitest_error_context__)
        this.#logAssertion(log, serialized, error, place);
      else {
        const failure = thrownProblem('TEST_THREW', `${subject} threw`, error);
        log.fail({ ...failure, detail: { ...failure.detail, place: failure.detail?.place ?? place } });
      }
    }
  }

  #logAssertion(
    log: Log,
    { explained, diff, actual, expected }: SerializedError,
    error: Error,
    place: string | undefined,
  ): void {
    const [message = '', ...more] = error.message.trim().split('\n');
    const detail: Detail = { ...(explained as Detail | undefined), place };
    if (!explained && diff && typeof actual === 'string' && typeof expected === 'string') {
      if (actual.includes('\n') || expected.includes('\n'))
        detail.diff = this.#assert.diffLines(actual, expected);
      else Object.assign(detail, { found: actual, wanted: expected });
    }
    // Frames are worth their room if the assertion was made in a helper.
    const frames = (thrownProblem('TEST_THREW', '', error).detail?.stack ?? '').split('\n').filter(isFrame);
    const rest = [...more, ...(frames.length > 1 ? frames : [])]
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .replace(/^\n+/, '');
    if (rest) detail.stack = rest;
    log.fail({ kind: 'check', ok: false, message, detail });
  }
}
