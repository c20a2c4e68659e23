import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { snapshots } from '../../src/index.js';

type Tests = Record<string, (t) => unknown>;

/** A test file that can be run again and again, as the runner would, beside its snapshot file. */
export function testFile(stored?: string | Uint8Array) {
  const folder = scratch(stored === undefined ? {} : { 'a.test.ts.snap': stored });
  const file = join(folder, 'a.test.ts');
  const path = `${file}.snap`;

  function run(
    tests: Tests | [string, Tests[string]][],
    { update = false, whole = true, passed = true, killed = false } = {},
  ) {
    const checks = [];
    const notes: string[] = [];
    const sink = { file, check: (check) => checks.push(check), note: (text) => notes.push(text) };
    for (const [id, body] of Array.isArray(tests) ? tests : Object.entries(tests)) {
      const endings = [];
      body(snapshots({ ...sink, id, settings: { update }, onEnd: (step) => endings.push(step) }));
      for (const step of endings) step();
    }
    if (killed) globalThis[Symbol.for('tapstack.snapshot')].clear();
    else snapshots.afterFile({ ...sink, whole, passed: passed && checks.every(({ ok }) => ok) });
    return { checks, notes, verdicts: checks.map(({ ok }) => ok) };
  }

  return { folder, path, run, text: () => (existsSync(path) ? readFileSync(path, 'utf8') : undefined) };
}
