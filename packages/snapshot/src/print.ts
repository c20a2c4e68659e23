import { match } from '@tapstack/assert';
import {
  bracketsOf,
  escaped,
  headOf,
  isHeadOnly,
  isMatcher,
  keyLabel,
  matches,
  primitiveText,
  Unreadable,
  type View,
  viewOf,
} from '@tapstack/assert/internal';
import { SnapshotError } from './errors.js';

const DEEPEST = 500;
const MOST_CHARACTERS = 20_000_000;
const NUMBERS_IN_A_ROW = 16;

type Keyed = Record<string | symbol, unknown>;

const isObject = (value: unknown): value is Keyed => typeof value === 'object' && value !== null;
const isIndex = (label: string): boolean => /^\d+$/.test(label);

/** By code unit, so that no locale has a say, but with 2 before 10. */
function byLabel(left: string, right: string): number {
  if (isIndex(left) !== isIndex(right)) return isIndex(left) ? -1 : 1;
  if (isIndex(left) && left.length !== right.length) return left.length - right.length;
  return left < right ? -1 : Number(left > right);
}

/** What `varying` must fit: a matcher as it is, and anything else as `like` would have it. */
export function asWanted(varying: unknown): unknown {
  return isObject(varying) && !isMatcher(varying) ? match.like(varying) : varying;
}

function tooLarge(what: string): SnapshotError {
  return new SnapshotError('SNAPSHOT_TOO_LARGE', `The value ${what}. Take a snapshot of a part of it.`);
}

/** Writes all that equality sees of a value. Stored snapshots depend on every character of it. */
class Printer {
  private size = 0;
  private readonly around: unknown[] = [];

  print(value: unknown, varying: unknown, indent: string): string {
    if (isMatcher(varying) && varying.test(value)) return this.count(escapedLine(varying.describe()), indent);
    if (typeof value === 'string') return this.text(value, indent);
    if (!isObject(value)) return this.count(primitiveText(value), indent);
    if (value instanceof Unreadable) throw value.error;
    const level = this.around.lastIndexOf(value);
    if (level !== -1) return this.count(`[circular, ${this.around.length - level} up]`, indent);
    if (this.around.push(value) > DEEPEST) throw tooLarge(`is nested more than ${DEEPEST} deep`);
    const text = this.object(viewOf(value), isObject(varying) && !isMatcher(varying) ? varying : {}, indent);
    this.around.pop();
    return text;
  }

  private count(text: string, indent: string): string {
    this.size += indent.length + text.length + 1;
    if (this.size > MOST_CHARACTERS) throw tooLarge('takes more than 20 million characters to write');
    return text;
  }

  private text(value: string, indent: string): string {
    if (value.length > MOST_CHARACTERS) this.count(value, indent);
    if (!value.includes('\n')) return this.count(primitiveText(value), indent);
    const lines = value
      .split('\n')
      .map((line) => this.count(`${indent}|${line && ' '}${escapedLine(line)}`, ''));
    return `"""\n${lines.join('\n')}\n${indent}"""`;
  }

  private object(view: View, varying: Keyed, indent: string): string {
    if (view.body.kind === 'markup') {
      const lines = view.body.html.split('\n').map((line) => this.count(escapedLine(line), indent));
      return lines.join(`\n${indent}`);
    }
    if (isHeadOnly(view)) return this.count(headOf(view), indent);
    const inner = `${indent}  `;
    const field = (label: string, value: unknown, part: unknown) => ({
      label: this.count(label, ''),
      text: this.print(value, part, inner),
    });
    // A matcher for the getter `id` also stands for the field `#id` behind it.
    const hidden = [...view.hidden].map(([name, value]) =>
      field(name, value, varying[name] ?? varying[name.replace(/^#/, '')]),
    );
    const own = [...view.own].map(([key, value]) => field(keyLabel(key), value, varying[key]));
    const fields = [...hidden, ...own]
      .sort((left, right) => byLabel(left.label, right.label) || byLabel(left.text, right.text))
      .map(({ label, text }) => `${label}: ${text}`);
    const [open, close] = bracketsOf(view);
    let body = '';
    for (const part of [...this.members(view, varying, inner), ...fields]) body += `\n${inner}${part},`;
    return this.count(open, indent) + (body && `${body}\n${indent}`) + this.count(close, indent);
  }

  private members({ body }: View, varying: Keyed, indent: string): string[] {
    switch (body.kind) {
      case 'list':
        return Array.from(body.items, (item, at) => this.print(item, varying[at], indent));
      case 'set': {
        const parts = varying instanceof Set ? [...varying] : [];
        const partFor = (member: unknown): unknown => parts.find((part) => matches(member, asWanted(part)));
        return [...body.members].map((member) => this.print(member, partFor(member), indent)).sort(byLabel);
      }
      case 'map': {
        const parts = varying instanceof Map ? varying : new Map();
        const loose = [...parts.keys()].filter(isObject);
        const entries = [...body.entries].map(([key, value]) => {
          const partKey = parts.has(key) ? key : loose.find((part) => matches(key, asWanted(part)));
          const label = this.print(key, partKey, indent);
          return { label, text: `${label} => ${this.print(value, parts.get(partKey), indent)}` };
        });
        entries.sort((left, right) => byLabel(left.label, right.label) || byLabel(left.text, right.text));
        return entries.map(({ text }) => text);
      }
      case 'bytes':
        return this.numberRows(body.elements ?? body.bytes, indent);
      default:
        return [];
    }
  }

  private numberRows(numbers: ArrayLike<number | bigint>, indent: string): string[] {
    const rows: string[] = [];
    for (let at = 0; at < numbers.length; at += NUMBERS_IN_A_ROW) {
      const row: unknown[] = Array.prototype.slice.call(numbers, at, at + NUMBERS_IN_A_ROW);
      rows.push(this.count(row.map(primitiveText).join(', '), indent));
    }
    return rows;
  }
}

/** A line without quotes around it. A space at its end is escaped, since editors trim those. */
function escapedLine(line: string): string {
  return escaped(line)
    .replace(/\\./g, (pair) => (pair === '\\"' ? '"' : pair))
    .replace(/ $/, '\\u0020');
}

/** The text of a snapshot. Where `varying` has a matcher that fits, its description stands for the part. */
export function printSnapshot(value: unknown, varying?: unknown): string {
  return new Printer().print(value, varying, '');
}
