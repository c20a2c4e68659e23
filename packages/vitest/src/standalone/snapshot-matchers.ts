// Joins Vitest's snapshot library to `expect`.
import type { Assertion, Method, Packages, SnapshotClient, Test } from './packages.js';

interface Request {
  received: unknown;
  properties?: unknown;
  message?: unknown;
  isInline?: boolean;
  inlineSnapshot?: string | undefined;
}

export function addSnapshotMatchers({ expect, snapshot }: Packages, client: SnapshotClient): void {
  const { util, Assertion } = expect.chai;
  const add = (name: string, method: Method): void =>
    util.addMethod(Assertion.prototype, name, expect.wrapAssertion(util, name, method));
  const receivedBy = (assertion: Assertion): unknown => util.flag(assertion, 'object');
  const inline = (text: unknown) => ({
    isInline: true,
    inlineSnapshot: typeof text === 'string' ? snapshot.stripSnapshotIndentation(text) : undefined,
  });

  function optionsFor(assertion: Assertion, request: Request): object {
    const assertionName = util.flag(assertion, '_name');
    const test = util.flag(assertion, 'vitest-test') as Test | undefined;
    if (util.flag(assertion, 'negate')) throw new Error(`${assertionName} cannot be used with "not"`);
    if (!test) throw new Error(`'${assertionName}' cannot be used without test context`);
    const [error, errorMessage] = [util.flag(assertion, 'error'), util.flag(assertion, 'message')];
    return {
      ...request,
      assertionName,
      error,
      errorMessage,
      filepath: test.file.filepath,
      name: test.fullTestName,
      testId: test.id,
    };
  }

  function thrownBy(assertion: Assertion): unknown {
    const received = receivedBy(assertion);
    if (typeof received !== 'function' && util.flag(assertion, 'promise')) return received;
    if (typeof received !== 'function')
      throw new Error(`expected must be a function, received ${typeof received}`);
    try {
      received();
    } catch (thrown) {
      return thrown;
    }
    throw new Error("snapshot function didn't throw");
  }

  for (const name of ['toMatchSnapshot', 'matchSnapshot']) {
    add(name, function (...values: unknown[]) {
      const [properties, message] = typeof values[0] === 'string' ? [undefined, ...values] : values;
      client.assert(optionsFor(this, { received: receivedBy(this), properties, message }));
    });
  }
  add('toThrowErrorMatchingSnapshot', function (message: unknown) {
    client.assert(optionsFor(this, { received: thrownBy(this), message }));
  });
  // The library finds an inline snapshot's place in the stack: three frames below a function of this name.
  const MARK = '__INLINE_SNAPSHOT_OFFSET_3__';
  const marked = (method: Method): Method => Object.defineProperty(method, 'name', { value: MARK });
  add(
    'toMatchInlineSnapshot',
    marked(function (...values: unknown[]) {
      const [properties, text, message] = typeof values[0] === 'string' ? [undefined, ...values] : values;
      client.assert(optionsFor(this, { received: receivedBy(this), properties, message, ...inline(text) }));
    }),
  );
  add(
    'toThrowErrorMatchingInlineSnapshot',
    marked(function (text: unknown, message: unknown) {
      client.assert(optionsFor(this, { received: thrownBy(this), message, ...inline(text) }));
    }),
  );
  add('toMatchFileSnapshot', function (file: string, message: unknown) {
    const done = client.assertRaw({
      ...optionsFor(this, { received: receivedBy(this), message }),
      rawSnapshot: { file },
    });
    const test = util.flag(this, 'vitest-test') as Test;
    return expect.recordAsyncExpect(
      test,
      done,
      'expect(actual).toMatchFileSnapshot(expected)',
      new Error('resolves'),
      false,
    );
  });
}
