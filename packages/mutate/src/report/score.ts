import type { MutantResult, Report, Status } from './schema.js';

export type Tally = Record<Status, number>;

export function tallyOf(mutants: MutantResult[]): Tally {
  const tally = { Killed: 0, Timeout: 0, Survived: 0, NoCoverage: 0, Ignored: 0, RuntimeError: 0 };
  for (const { status } of mutants) tally[status]++;
  return tally;
}

export const mutantsOf = ({ files }: Report): MutantResult[] =>
  Object.values(files).flatMap(({ mutants }) => mutants);

/** The percentage of the judged mutants that the tests noticed. Undefined if there are none. */
export function scoreOf({ Killed, Timeout, Survived, NoCoverage }: Tally): number | undefined {
  const judged = Killed + Timeout + Survived + NoCoverage;
  return judged === 0 ? undefined : (100 * (Killed + Timeout)) / judged;
}

/** Rounded down, so that a score never looks as if it met a threshold that it misses. */
export function scoreText(score: number | undefined): string {
  return score === undefined ? '-' : `${(Math.floor(score * 10 + 1e-9) / 10).toFixed(1)}%`;
}
