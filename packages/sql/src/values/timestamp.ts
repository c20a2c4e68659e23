/** A `Date` that also holds the three digits beyond its milliseconds, where they aren't zero. */
export type Timestamp = Date & { readonly microseconds?: number };

const FORM = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Reads text without a zone as UTC. What no `Date` can hold, such as `infinity`, stays as it is. */
export function readTimestamp(value: unknown): unknown {
  const parts = typeof value === 'string' && FORM.exec(value);
  if (!parts) return value;
  const [, day, minute = '00:00', second = '00', fraction = '', zone = 'Z'] = parts;
  const digits = fraction.padEnd(6, '0');
  const offset = zone.length === 3 ? `${zone}:00` : zone;
  const date = new Date(`${day}T${minute}:${second}.${digits.slice(0, 3)}${offset}`);
  if (Number.isNaN(date.getTime())) return value;
  const microseconds = Number(digits.slice(3, 6));
  return microseconds ? Object.defineProperty(date, 'microseconds', { value: microseconds }) : date;
}

/** In UTC, in a form that all three databases read and that sorts as text. */
export function timestampText(date: Timestamp): string {
  const iso = date.toISOString();
  return `${iso.slice(0, 10)} ${iso.slice(11, 23)}${String(date.microseconds ?? 0).padStart(3, '0')}`;
}
