const FORM = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** How many digits survive a trip through a double. */
export const DOUBLE_DIGITS = 15;

/** Plain digits with `scale` places, rounded half away from zero as the servers do. */
export function decimalText(value: unknown, scale?: number): unknown {
  if (typeof value === 'object') return value;
  const inexact = typeof value === 'number' && !Number.isSafeInteger(value) && scale !== undefined;
  const parts = FORM.exec(inexact ? value.toPrecision(DOUBLE_DIGITS) : String(value));
  if (!parts || !(parts[2] || parts[3])) return value;
  const [, sign, whole, fraction = '', exponent = '0'] = parts;
  const places = fraction.length - Number(exponent);
  const wanted = scale ?? Math.max(places, 0);
  const step = 10n ** BigInt(Math.abs(wanted - places));
  const given = BigInt(`${whole}${fraction}`);
  const units = wanted >= places ? given * step : (given + step / 2n) / step;
  const digits = String(units).padStart(wanted + 1, '0');
  const text = wanted > 0 ? `${digits.slice(0, -wanted)}.${digits.slice(-wanted)}` : digits;
  return sign === '-' && units > 0n ? `-${text}` : text;
}
