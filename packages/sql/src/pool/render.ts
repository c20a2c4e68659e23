import { kindOf } from '@tapstack/inlined/check-options';
import type { Dialect } from '../dialects/dialect.js';
import { badInput, SqlError } from '../errors.js';
import { flawOfText, toBind } from '../statement/binds.js';
import { type Fragment, isFragment, parts } from '../statement/fragment.js';
import { controlsTransaction, firstWords } from '../statement/kind.js';
import type { Statement } from '../statement/statement.js';

function flatten(root: Fragment, dialect: Dialect): { text: string; values: unknown[] } {
  const values: unknown[] = [];
  let text = '';
  let latest = '';
  // A stack of its own: a fragment that was grown in a loop nests deeper than calls can.
  const open = [{ ...root[parts], at: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const piece = top.names?.map((name) => dialect.quote(name)).join('.') ?? top.texts[top.at];
    text += piece;
    latest = piece || latest;
    if (top.at === top.values.length) {
      open.pop();
      continue;
    }
    const value = top.values[top.at++];
    if (isFragment(value)) {
      open.push({ ...value[parts], at: 0 });
    } else if (Array.isArray(value) && /\b(?:in|any|all)[\s(]*$/i.test(latest)) {
      throw badInput(
        'An array is bound as one JSON value. For a list, write "in (...)" with sql.join(array).',
      );
    } else {
      text += dialect.mark(values.push(value));
    }
  }
  return { text, values };
}

function checkText(text: string, { syntax }: Dialect): void {
  const flaw = flawOfText(text);
  if (flaw) throw badInput(`The statement is ${flaw}. Remove it, or bind the value as bytes.`);
  if (controlsTransaction(text, syntax)) {
    throw new SqlError(
      'SQL_TRANSACTION_CONTROL',
      `"${firstWords(text, syntax)}" can't be sent as a statement, since connections are shared. Use pool.transaction(async (tx) => …), which commits at its end and rolls back if it throws.`,
    );
  }
  if (text.trim() === '') throw badInput('The statement is empty. Pass some SQL.');
}

/** Makes what a driver runs from what a user wrote. */
export function render(source: string | Fragment, binds: unknown, dialect: Dialect): Statement {
  if (binds !== undefined && !Array.isArray(binds)) {
    throw badInput(`binds must be an array, not ${kindOf(binds)}.`);
  }
  if (typeof source !== 'string') {
    if (!isFragment(source)) throw badInput(`A statement is text or sql\`…\`, not ${kindOf(source)}.`);
    if (binds)
      throw badInput('A sql`…` statement carries its own values. Leave out binds, or use plain text.');
  }
  const { text, values } =
    typeof source === 'string' ? { text: source, values: binds ?? [] } : flatten(source, dialect);
  checkText(text, dialect);
  if (values.length > (dialect.maxBinds ?? Number.POSITIVE_INFINITY)) {
    throw badInput(
      `The statement has ${values.length} binds, and ${dialect.name} takes ${dialect.maxBinds} at most. Split it into several.`,
    );
  }
  const converted = [];
  for (let index = 0; index < values.length; index++) converted.push(toBind(values[index], index));
  return { text, binds: converted };
}
