// Strict readers of text. Each gives `undefined` rather than guess.

const TRUTHS = new Map([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off'].map((word) => [word, false] as const),
]);

export function toBoolean(text: string): boolean | undefined {
  return TRUTHS.get(text.toLowerCase());
}

export function toNumber(text: string): number | undefined {
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return undefined;
  const number = Number(text);
  const isExact = /^[+-]?\d+$/.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number);
  return isExact ? number : undefined;
}

export function toBigint(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
}

export const DATE_FORMS = 'a date such as 2030-01-31, or a time with its zone such as 2030-01-31T09:00Z';

/** A time without a zone would mean another moment on each machine. */
export function toDate(text: string): Date | undefined {
  const [, day, time, sign, hours = '00', minutes = '00'] =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-])(\d\d)(?::?(\d\d))?))?$/i.exec(
      text,
    ) ?? [];
  // `Date` takes 30 February for 2 March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const date = new Date(`${day}T${time ?? '00:00'}${sign ?? '+'}${hours}:${minutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function toBytes(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  const plain = text
    .replace(/={1,2}$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_');
  return bytes.toString('base64url') === plain ? bytes : undefined;
}
