import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, SqlError } from '../errors.js';
import { perProcess } from '../process-state.js';

interface Named {
  readonly name: string | undefined;
}

const registry = (): Map<string | undefined, { pool: Named; database: string }> =>
  perProcess('pools', () => new Map());

/**
 * A second pool for the same database takes the name over, since test runners load a module again and again.
 * Gives the pool that had the name.
 */
export function registerName(pool: Named, database: string): Named | undefined {
  if (typeof pool.name !== 'string') throw badInput(`A pool's name must be text, not ${kindOf(pool.name)}.`);
  const earlier = registry().get(pool.name);
  if (earlier && earlier.database !== database) {
    throw new SqlError(
      'SQL_POOL_NAME_TAKEN',
      `The name "${pool.name}" belongs to an open pool for ${earlier.database}. Close that one, or choose another name.`,
    );
  }
  registry().set(pool.name, { pool, database });
  return earlier?.pool;
}

export function forgetName(pool: Named): void {
  if (registry().get(pool.name)?.pool === pool) registry().delete(pool.name);
}

export function findNamed(name: string): Named {
  const found = registry().get(name);
  if (found) return found.pool;
  const names = [...registry().keys()].map((known) => `"${known}"`).join(', ');
  throw new SqlError(
    'SQL_POOL_UNKNOWN',
    `No open pool is named "${name}". ${names ? `Choose from ${names}, or create` : 'Create'} it first with createPool(url, { name: "${name}" }).`,
  );
}
