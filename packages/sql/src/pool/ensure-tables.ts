import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, SqlError } from '../errors.js';
import { createStatements, foreignKeySql, tableDialect } from '../tables/create-sql.js';
import type { Table } from '../tables/definition.js';
import { type Drift, driftOf } from '../tables/drift.js';
import { type ForeignKey, type Plan, planOf } from '../tables/plan.js';
import { definedTables } from '../tables/registry.js';
import { CancelToken } from './cancel-token.js';
import { Catalog } from './catalog.js';
import type { Router } from './router.js';

/** What `ensureTables` did and found. */
export interface Ensured {
  /** The tables that this call created, in that order. */
  created: string[];
  drift: Drift[];
}

/** Tables before those that refer to them, as far as circles allow. */
function inOrder(plans: Map<string, Plan>): Plan[] {
  const seen = new Set<Plan>();
  const visit = (plan: Plan | undefined): Plan[] => {
    if (!plan || seen.has(plan)) return [];
    seen.add(plan);
    return [...plan.foreignKeys.flatMap((key) => visit(plans.get(key.table))), plan];
  };
  return [...plans.values()].flatMap(visit);
}

async function createMissing(catalog: Catalog, plans: Map<string, Plan>): Promise<string[]> {
  const { dialect } = catalog;
  const { lock, forwardReferences, matchingSuffix } = tableDialect(dialect);
  if (lock && (await catalog.run(lock))[0]?.[0] !== 1) {
    throw new SqlError(
      'SQL_LOCKED',
      'Another process has been creating tables for too long. Try again later.',
    );
  }
  const exists = await catalog.existing();
  const missing = inOrder(plans).filter((plan) => !exists(plan.name));
  const resolve = async (owner: string, key: ForeignKey): Promise<ForeignKey> => {
    const reference = `"${owner}" refers to the table "${key.table}"`;
    if (!plans.has(key.table) && !exists(key.table)) {
      throw badInput(`${reference}, which doesn't exist. Pass that one to ensureTables too.`);
    }
    const targets =
      key.targets ??
      plans.get(key.table)?.primaryKey ??
      (await catalog.columns(key.table)).filter((column) => column.primary).map((column) => column.name);
    if (targets.length === key.columns.length) return { ...key, targets };
    throw badInput(`${reference}, whose primary key has another number of columns. Name the columns.`);
  };
  const suffix = matchingSuffix && ((await catalog.run(matchingSuffix))[0]?.[0] as string | undefined);
  const statements: string[] = [];
  const afterwards: string[] = [];
  const pending = new Set(missing.map((plan) => plan.name));
  for (const plan of missing) {
    pending.delete(plan.name);
    const keys: ForeignKey[] = [];
    for (const given of plan.foreignKeys) {
      const key = await resolve(plan.name, given);
      if (forwardReferences || !pending.has(key.table)) keys.push(key);
      else
        afterwards.push(
          `alter table ${dialect.quote(plan.name)} add ${foreignKeySql(plan.name, key, dialect)}`,
        );
    }
    statements.push(...createStatements(plan, keys, dialect, suffix));
  }
  for (const text of [...statements, ...afterwards]) await catalog.run(text);
  return missing.map((plan) => plan.name);
}

function createAlone(router: Router, plans: Map<string, Plan>): Promise<string[]> {
  const { dialect } = router.connections.driver;
  if (dialect.commitsImplicitly?.('create table')) {
    return router.onNewConnection((run) => createMissing(new Catalog(dialect, run), plans));
  }
  const token = new CancelToken();
  return router.transact('write', token, (scope) =>
    createMissing(new Catalog(dialect, (statement) => scope.run(statement, new CancelToken())), plans),
  );
}

export async function ensureTables(
  router: Router,
  tables: readonly Table[] = definedTables(),
): Promise<Ensured> {
  if (!Array.isArray(tables)) throw badInput(`ensureTables needs a list of tables, not ${kindOf(tables)}.`);
  const plans = new Map<string, Plan>();
  for (const plan of tables.map(planOf)) {
    if ((plans.get(plan.name) ?? plan) !== plan)
      throw badInput(`Two tables are called "${plan.name}". Rename one.`);
    plans.set(plan.name, plan);
  }
  const catalog = Catalog.of(router);
  const exists = await catalog.existing();
  // Where all is there, no lock and no right to create are needed.
  const created = [...plans.keys()].every(exists) ? [] : await createAlone(router, plans);
  const drift: Drift[] = [];
  for (const plan of plans.values()) {
    if (created.includes(plan.name)) continue;
    drift.push(...driftOf(plan, await catalog.columns(plan.name), tableDialect(catalog.dialect)));
  }
  return { created, drift };
}
