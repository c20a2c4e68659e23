import assert from 'node:assert/strict';
import type { Check, Sink } from '@tapstack/contracts';

/** A sink that keeps its checks. */
export class Report implements Sink {
  checks: Check[] = [];

  check(check: Check) {
    this.checks.push(check);
  }

  note() {}

  /** The sentences since the last look, each failed one behind `not ok: `. */
  take() {
    return this.checks.splice(0).map(({ ok, message }) => (ok ? message : `not ok: ${message}`));
  }

  /** The one failed check since the last look. */
  takeFailure() {
    const failed = this.checks.splice(0).filter(({ ok }) => !ok);
    assert.equal(failed.length, 1, JSON.stringify(failed));
    return { message: failed[0].message, ...failed[0].detail };
  }
}

/** The number of the line that calls this. */
export function thisLine() {
  return Number(/:(\d+):\d+\)?$/.exec(String(new Error().stack).split('\n')[2])?.[1]);
}

export function refuses(work: () => unknown, code: string, message: RegExp) {
  assert.throws(work, { code, message });
}
