import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { tapstack } from '../../../tapstack/test/support/command.js';

export { project, start, tapstack } from '../../../tapstack/test/support/command.js';

export const mutantsOf = (report) =>
  Object.entries(report.files).flatMap(([file, { mutants }]) =>
    mutants.map((mutant) => ({ ...mutant, file })),
  );

/** Each status under a key such as `a.ts:3 a - b`. */
export const verdictsOf = (mutants) =>
  Object.fromEntries(
    mutants.map(({ file, location, replacement, status }) => [
      `${file}:${location.start.line} ${replacement}`,
      status,
    ]),
  );

export async function mutate(folder, ...args) {
  const run = await tapstack(folder, 'mutate', '--reporter', 'json=.report.json', ...args);
  assert.is(run.status, 0, run.output);
  const report = JSON.parse(readFileSync(join(folder, '.report.json'), 'utf8'));
  const mutants = mutantsOf(report);
  return { ...run, report, mutants, verdicts: verdictsOf(mutants) };
}

export function assertVerdicts({ verdicts }, expected) {
  assert.equal(Object.fromEntries(Object.keys(expected).map((key) => [key, verdicts[key]])), expected);
}
