import type { Cell, OdbcColumn } from '../protocol.js';
import type { Run } from './profile.js';

/** The columns of a select, without running it. If it is faulty, running it will say why. */
export async function describe(body: string, binds: Cell[], run: Run): Promise<OdbcColumn[] | undefined> {
  try {
    return (await run(`select * from (${body}) tapstack_row limit 0`, binds)).columns;
  } catch {
    return undefined;
  }
}
