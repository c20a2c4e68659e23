import type { Site } from '@tapstack/assert/internal';
import { checkCount, invalid } from '../arguments.js';
import { MockError } from '../errors.js';
import { callerOf } from '../places.js';
import { enterInternal, internally, shared } from '../process-state.js';
import type { EntryPoint } from '../reflection.js';
import { METHOD } from '../symbols.js';
import type { Call } from '../types/chain.js';
import { copyPlain } from '../values/copy-plain.js';
import type { Method } from './method.js';
import type { Answer } from './plan.js';
import { SlotEditor } from './slot-editor.js';

const FROM_ONE = 'Numbers start at 1.';

// Nearly every chain takes these two steps, so they go without a closure.
const setArguments = (editor: SlotEditor, args: unknown[]): void => editor.expect(copyPlain(args));
const setAnswer = (editor: SlotEditor, answer: Answer): void => editor.answer(answer);

/**
 * The steps that follow `$mock`. What `$mock` returns may be kept in a variable, so it is not yet a chain:
 * each step taken on it starts one. So does a step on a kept chain, once the method has been called or asserted.
 */
export class Chain {
  readonly #method: Method;
  readonly #editor: SlotEditor | undefined;
  /** The line of the `$mock`, until the first chain takes it. */
  #site: Site | undefined;

  constructor(method: Method, site: Site | undefined, editor?: SlotEditor) {
    this.#method = method;
    this.#site = site;
    this.#editor = editor;
  }

  get [METHOD](): Method {
    return this.#method;
  }

  get calls(): Call[] {
    return internally(() =>
      this.#method.round
        .calls()
        .map(({ args, returned, threw, thrown }) => (threw ? { args, thrown } : { args, returned })),
    );
  }

  expect(...args: unknown[]): Chain {
    return this.#step(this.expect, setArguments, args);
  }

  given(...args: unknown[]): Chain {
    return this.#step(this.given, (editor) => editor.given(copyPlain(args)));
  }

  returns(value: unknown): Chain {
    return this.#answer(this.returns, 'returns', value);
  }

  returnsThis(): Chain {
    return this.#answer(this.returnsThis, 'returnsThis', undefined);
  }

  resolves(value: unknown): Chain {
    return this.#answer(this.resolves, 'resolves', value);
  }

  rejects(error: unknown): Chain {
    return this.#answer(this.rejects, 'rejects', error);
  }

  throws(error: unknown): Chain {
    return this.#answer(this.throws, 'throws', error);
  }

  runs(body: unknown): Chain {
    if (typeof body !== 'function')
      throw invalid('runs()', 'a function', body, 'For a fixed value, use returns().');
    return this.#answer(this.runs, 'runs', body);
  }

  callsThrough(): Chain {
    if (!this.#method.original) {
      throw new MockError(
        'MOCK_MISLEADING_CHAIN',
        `callsThrough() has nothing to call: there is no real ${this.#method.name}. Give it a body with .runs(…).`,
      );
    }
    return this.#answer(this.callsThrough, 'callsThrough', undefined);
  }

  parameter(number: number): { sets(value: unknown): Chain } {
    checkCount('parameter()', number, 1, FROM_ONE);
    const sets = (value: unknown): Chain => this.#step(sets, (editor) => editor.refill(number - 1, value));
    return { sets };
  }

  next(): Chain {
    return this.#step(this.next, (editor) => editor.next());
  }

  call(number: number): Chain {
    checkCount('call()', number, 1, FROM_ONE);
    return this.#step(this.call, (editor) => editor.call(number));
  }

  copy(number: number): Chain {
    checkCount('copy()', number, 1, FROM_ONE);
    return this.#step(this.copy, (editor) => editor.copy(number));
  }

  twice(): Chain {
    return this.#step(this.twice, (editor) => editor.times(2));
  }

  times(count: number): Chain {
    checkCount(
      'times()',
      count,
      1,
      'To expect no call, write $mock(…) with no steps; for any number, always().',
    );
    return this.#step(this.times, (editor) => editor.times(count));
  }

  callCount(count: number): Chain {
    checkCount('callCount()', count, 0, 'For any number of calls, use always().');
    return this.#step(this.callCount, (editor) => editor.count('callCount', count));
  }

  atLeast(count: number): Chain {
    checkCount('atLeast()', count, 0, 'For any number of calls, use always().');
    return this.#step(this.atLeast, (editor) => editor.count('atLeast', count));
  }

  always(): Chain {
    return this.#step(this.always, (editor) => editor.count('always', 0));
  }

  anyOrder(): Chain {
    return this.#step(this.anyOrder, (editor) => editor.anyOrder());
  }

  because(reason: string): Chain {
    if (typeof reason !== 'string') throw invalid('because()', 'the reason as text', reason);
    return this.#step(this.because, (editor) => editor.because(reason, !this.#editor));
  }

  reset(): Chain {
    return this.#step(this.reset, (editor) => editor.reset());
  }

  #answer(entry: EntryPoint, kind: Answer['kind'], value: unknown): Chain {
    return this.#step(entry, setAnswer, { kind, value });
  }

  #step<Value>(entry: EntryPoint, edit: (editor: SlotEditor, value: Value) => void, value?: Value): Chain {
    const wasInternal = enterInternal();
    try {
      const { state } = this.#method;
      if (state === 'unmocked' || state === 'dropped') throw this.#method.unmockedError();
      const editor = this.#editor?.isOpen ? this.#editor : this.#begin(entry);
      edit(editor.resume(), value as Value);
      return editor === this.#editor ? this : new Chain(this.#method, undefined, editor);
    } finally {
      shared.internal = wasInternal;
    }
  }

  #begin(entry: EntryPoint): SlotEditor {
    const site = this.#site ?? callerOf(entry);
    this.#site = undefined;
    this.#method.resume(site);
    return new SlotEditor(this.#method, site);
  }
}
