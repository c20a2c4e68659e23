import type { Comment } from 'oxc-parser';
import type { Lines } from '../lines.js';
import { type Edit, MUTANT_KINDS } from './mutant.js';

const OWN = /^[\s*]*mutation ignore (next|start|stop|file)\b([^:]*)(?::(.*))?$/s;
const STRYKER =
  /^[\s*]*Stryker (disable next-line|restore next-line|disable|restore) ([a-zA-Z, ]+)(?::(.*))?/s;
const KNOWN = new Set(['all', ...MUTANT_KINDS.map((kind) => kind.toLowerCase())]);

interface Rule {
  from: number;
  /** The only line that it is for. */
  line: number | undefined;
  kinds: string[];
  /** Undefined if it switches mutants on again. */
  reason: string | undefined;
}

/** What comments such as `mutation ignore next: reason` switch off. Stryker's count too. */
export class Ignores {
  /** What is wrong with the first of our comments that can't be followed. */
  error: string | undefined;
  readonly #rules: Rule[] = [];
  readonly #lines: Lines;

  constructor(source: string, comments: Comment[], lines: Lines) {
    this.#lines = lines;
    const ends = new Map(comments.map(({ start, end }) => [start, end]));
    for (const { value, end } of comments) {
      const own = OWN.exec(value);
      const [, verb, names = '', given] = own ?? STRYKER.exec(value) ?? [];
      if (!verb) continue;
      const kinds = names.match(/[^\s,]+/g) ?? ['all'];
      const restores = /stop|restore/.test(verb);
      const reason = given?.trim() || undefined;
      const unknown = kinds.find((kind) => !KNOWN.has(kind.toLowerCase()));
      if (own && (unknown || !(reason || restores))) {
        const flaw = unknown ? `names "${unknown}", which is no kind of mutant` : 'gives no reason';
        this.error ??= `the comment on line ${lines.at(end).line} ${flaw}. Write: // mutation ignore ${verb}: the reason`;
      }
      let next = end;
      while (/\s/.test(source[next] ?? '') || ends.has(next)) next = ends.get(next) ?? next + 1;
      this.#rules.push({
        from: verb === 'file' ? 0 : end,
        line: verb.includes('next') ? lines.at(next).line : undefined,
        kinds: kinds.map((kind) => kind.toLowerCase()),
        reason: restores ? undefined : (reason ?? 'A Stryker comment disables it.'),
      });
    }
  }

  reasonFor({ kind, start }: Edit): string | undefined {
    return this.#rules.findLast(
      ({ from, line, kinds }) =>
        from <= start &&
        (line === undefined || line === this.#lines.at(start).line) &&
        (kinds.includes('all') || kinds.includes(kind.toLowerCase())),
    )?.reason;
  }
}
