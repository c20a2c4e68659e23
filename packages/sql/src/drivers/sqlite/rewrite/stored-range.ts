// SQLite stores a value as it was given, so many stored values read as one: '12.5' and '12.50', or a time with and
// without its zeros. Those of one value lie next to each other, and can be found through an index as a range.
import { DOUBLE_DIGITS, decimalText } from '../../../values/decimal.js';
import type { DeclaredType } from '../declared-type.js';
import type { Argument, Cell } from '../protocol.js';

export type Range = [lowest: Cell, highest: Cell];

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{6}$/;

const withoutZeros = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);

/** The last double from `inside` towards `outside` that is still read as `text`. */
function edge(inside: number, outside: number, text: string, scale: number): number {
  // Reading rounds to 15 digits and then to the scale, so the edge is close to half way.
  const half = (inside + outside) / 2;
  const margin = Math.sign(outside - inside) * Math.abs(half) * 10 ** (1 - DOUBLE_DIGITS);
  let [near, far] = [half - margin, half + margin];
  if (decimalText(near, scale) !== text) near = inside;
  for (let middle = (near + far) / 2; middle !== near && middle !== far; middle = (near + far) / 2) {
    if (decimalText(middle, scale) === text) near = middle;
    else far = middle;
  }
  return near;
}

function decimalRange(value: Cell, scale: number | undefined, asText: boolean): Range | undefined {
  const exact = decimalText(value);
  if (typeof exact !== 'string' || !/^-?\d+(?:\.\d+)?$/.test(exact)) return undefined;
  const short = withoutZeros(exact);
  if (asText) return [short, `${short}${short.includes('.') ? '' : '.'}${'0'.repeat(100)}`];
  const [number, text] = [Number(exact), decimalText(exact, scale) as string];
  // With more places than the column, it is no value that a read gives, and is compared as it is.
  if (scale === undefined || withoutZeros(text) !== short || decimalText(number, scale) !== text)
    return undefined;
  const unit = 10 ** -scale;
  if (Math.abs(number) >= 10 ** DOUBLE_DIGITS * unit) return undefined;
  return [edge(number, number - unit, text, scale), edge(number, number + unit, text, scale)];
}

/** The stored values that a column of this type gives as `value`. */
export function storedRange(value: Cell, type: DeclaredType): Range {
  const text = typeof value === 'string' ? value : '';
  if (type.kind === 'timestamp' && MOMENT.test(text))
    return [withoutZeros(text).replace(/ 00:00:00$|:00$/, ''), `${text}999`];
  // A time may follow the day, after a space or a "T".
  if (type.kind === 'date' && DAY.test(text)) return [text, `${text}U`];
  return (type.kind === 'decimal' && decimalRange(value, type.scale, type.asText)) || [value, value];
}

export const SPELLINGS = 4;

/**
 * A timestamp as we write it, as `strftime` and `current_timestamp` do, and as it was read. It is a list and not a
 * range, because text with a "T" or a zone sorts elsewhere.
 */
export function spellingsOf(argument: Argument): Cell[] {
  const [value, stored] = Array.isArray(argument) ? argument : [argument, argument];
  if (typeof value !== 'string' || !MOMENT.test(value)) return new Array(SPELLINGS).fill(value);
  return [value, value.replace(/000$/, ''), value.replace(/\.0+$/, ''), stored];
}
