import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, type SqlError } from '../errors.js';
import { checkOptions } from '../options.js';
import type { Result } from '../pool/result.js';
import { type Fragment, isFragment } from '../statement/fragment.js';

/** One statement of a worker. */
export interface WorkItem {
  sql: string | Fragment;
  /** Rows of binds: the statement runs once for each. Without it, it runs once. */
  binds?: readonly (readonly unknown[])[];
}

/** An error with its position in the work, counted from 0. A failed connect or commit has none. */
export type WorkError = SqlError & { readonly statement?: number; readonly bindRow?: number };

/** How a worker's run ended. */
export interface Outcome {
  state: 'complete' | 'cancelled';
  /** One for each statement that was reached, or none if the transaction was rolled back. */
  results: Result[];
  errors: WorkError[];
  /** The code of the first error. */
  errorCode?: SqlError['code'];
  /** The message of the first error. */
  errorText?: string;
}

/** Checks the work and copies its lists, so that the caller may use them again. */
export function readWork(work: readonly WorkItem[]): WorkItem[] {
  if (!Array.isArray(work)) throw badInput(`work must be a list of { sql, binds }, not ${kindOf(work)}.`);
  return Array.from(work, (item: WorkItem, index) => {
    const where = `work[${index}]`;
    if (typeof item?.sql !== 'string' && !isFragment(item?.sql)) {
      throw badInput(`${where} must be { sql, binds }, where sql is text or sql\`…\`.`);
    }
    checkOptions(item, ['sql', 'binds'], where);
    const { sql, binds } = item;
    if (binds === undefined) return { sql };
    if (isFragment(sql))
      throw badInput(`${where} is a sql\`…\` statement, which carries its own values. Leave out binds.`);
    if (!Array.isArray(binds) || !Array.from(binds).every(Array.isArray)) {
      throw badInput(
        `${where}.binds must be a list of rows, such as [[1, "a"], [2, "b"]], even for one row.`,
      );
    }
    return { sql, binds: binds.map((row) => [...row]) };
  });
}
