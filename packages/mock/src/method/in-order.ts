import { captureSite, type Site } from '@tapstack/assert/internal';
import type { Check } from '@tapstack/contracts';
import { invalid } from '../arguments.js';
import { MockError } from '../errors.js';
import { failure } from '../places.js';
import { internally } from '../process-state.js';
import { METHOD } from '../symbols.js';
import type { AnyMockedMethod } from '../types/chain.js';
import type { JointCheck, Method } from './method.js';

const inWords = (methods: Method[]): string => methods.map((method) => method.name).join(', then ');

class Order implements JointCheck {
  readonly #methods: Method[];
  readonly #site: Site;
  /** How often each method had been asserted when this was last judged. */
  #judgedAt: number[] | undefined;
  #dropped = false;

  constructor(methods: Method[], site: Site) {
    this.#methods = methods;
    this.#site = site;
  }

  /** The first of its mocks to be asserted judges it. It is due again once all have been. */
  get #due(): boolean {
    return (
      !this.#dropped && this.#methods.every((method, index) => method.asserts !== this.#judgedAt?.[index])
    );
  }

  judge(): Check | undefined {
    if (!this.#due) return undefined;
    this.#judgedAt = this.#methods.map((method) => method.asserts);
    return this.#check();
  }

  drop(): Check | undefined {
    const sequences = this.#methods.map((method) => method.round.firstSequence || Number.POSITIVE_INFINITY);
    const broken = this.#due && sequences.some((sequence, index) => sequence < (sequences[index - 1] ?? 0));
    this.#dropped = true;
    return broken ? this.#check() : undefined;
  }

  #check(): Check {
    const wanted = inWords(this.#methods);
    const message = `We call ${wanted}`;
    const called = this.#methods.filter((method) => method.round.firstSequence > 0);
    called.sort((a, b) => a.round.firstSequence - b.round.firstSequence);
    if (this.#methods.every((method, index) => method === called[index])) return { ok: true, message };
    return failure(message, this.#site, { found: inWords(called) || 'no call', wanted });
  }
}

function addOrder(chains: unknown[]): void {
  const methods = chains.map((chain) => {
    const method = (chain as { [METHOD]?: Method } | undefined)?.[METHOD];
    if (method?.state === 'dropped') throw method.unmockedError();
    if (method) return method;
    throw invalid(
      'inOrder()',
      'two or more mocked methods',
      chain,
      'Write inOrder(a.$mock("open"), b.$mock("write")).',
    );
  });
  const repeated = methods.find((method, index) => methods.indexOf(method) < index);
  if (repeated) {
    throw new MockError(
      'MOCK_INVALID_ARGUMENT',
      `inOrder() compares first calls, so it can name ${repeated.name} only once. Order that method's own calls with .expect(…).expect(…).`,
    );
  }
  const order = new Order(methods, captureSite(inOrder));
  for (const method of methods) method.jointChecks = [...(method.jointChecks ?? []), order];
}

/** Adds one check, made when the first of their mocks is asserted, that the first calls came in this order. */
export function inOrder(first: AnyMockedMethod, second: AnyMockedMethod, ...more: AnyMockedMethod[]): void {
  internally(() => addOrder([first, second, ...more]));
}
