import type { Column } from '../dialects/table-dialect.js';
import { sentenceOf } from '../errors.js';
import { jsonText } from '../statement/binds.js';
import { decimalText } from '../values/decimal.js';
import { readInteger } from '../values/decode.js';
import { initialValue, typeFault } from './column.js';
import type { Field } from './definition.js';
import type { Plan } from './plan.js';

/** The value as the database would give it back. Throws what it must be instead. */
function accept(column: Column, value: unknown): unknown {
  const { type, length = Number.POSITIVE_INFINITY, precision = 0, scale = 0 } = column;
  if (value === null && column.nullable) return value;
  const refuse = (wanted: string): never => {
    throw new Error(`it must be ${wanted}`);
  };
  const fault = typeFault(column, value);
  if (fault) refuse(fault);
  if (type === 'text' && [...(value as string)].length > length) refuse(`at most ${length} characters long`);
  if (type === 'binary' && (value as Uint8Array).length > length) refuse(`at most ${length} bytes long`);
  if (type === 'date' && !new Date(value as string).toJSON()?.startsWith(value as string))
    refuse('a real day');
  if (type === 'json') return JSON.parse(jsonText(value, 'it'));
  if (type === 'bigint') {
    const whole = BigInt(value as number | bigint);
    return BigInt.asIntN(64, whole) === whole ? readInteger(whole) : refuse('a whole number of 64 bits');
  }
  if (type !== 'decimal') return value;
  const text = decimalText(value, scale) as string;
  const digits = text.replace(/^-?0*|\..*/g, '').length;
  return digits <= precision - scale ? text : refuse(`at most ${precision - scale} digits before the point`);
}

function fieldOf(column: Column): Field<unknown> {
  const validate = (value: unknown): { value: unknown } | { issues: { message: string }[] } => {
    try {
      return { value: accept(column, value) };
    } catch (error) {
      return { issues: [{ message: sentenceOf(error).slice(0, -1) }] };
    }
  };
  return {
    default: initialValue(column),
    schema: { '~standard': { version: 1, vendor: 'tapstack', validate } },
  };
}

export function fieldsOf({ columns }: Plan): Record<string, Field<unknown>> {
  return Object.fromEntries(
    columns.filter(({ generated }) => !generated).map((column) => [column.name, fieldOf(column)]),
  );
}
