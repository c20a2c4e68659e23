import { deepStrictEqual } from 'node:assert';
import type { Check } from '@tapstack/contracts';
import { createAssert } from '../../src/index.js';

/** The checks that `run` makes. Its `t` is untyped, so that tests can pass what the types would refuse. */
export function checksOf(run: (t) => unknown): Check[] {
  const checks: Check[] = [];
  run(createAssert({ check: (check) => checks.push(check), note() {} }));
  return checks;
}

/** The detail of the one check that `run` makes, which must fail. */
export function failure(run: (t) => unknown) {
  const checks = checksOf(run);
  deepStrictEqual(
    checks.map(({ ok }) => ok),
    [false],
  );
  return { message: checks[0].message, ...checks[0].detail };
}

export function nested(depth: number, core: unknown, wrap = (inner: unknown): unknown => [inner]) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

export class Money {
  #cents: unknown;
  constructor(cents: unknown) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

export function orders(count: number) {
  return Array.from({ length: count }, (_, id) => ({ id, customer: `Customer ${id}`, total: id * 10 }));
}
