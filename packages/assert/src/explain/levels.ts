import { Comparison } from '../equality/comparison.js';
import { Fingerprints } from '../equality/fingerprint.js';
import { PairSet } from '../equality/pair-set.js';
import { pairUp } from '../equality/pairing.js';
import type { SharedResults } from '../equality/walk.js';
import { bracketsOf, headOf, keyLabel, keyStep } from '../print/outline.js';
import { show } from '../print/show.js';
import { isPlain } from '../values/class-info.js';
import { hasKeys, IDENTITY, isMatcher, isObject, type Key, type Keyed, partialOf } from '../values/marks.js';
import { ownKeys, read } from '../values/read.js';
import { type View, viewOf } from '../values/view.js';
import { align } from './align.js';

export const ABSENT = Symbol('absent');

/** A place in both values. One side may be ABSENT. */
export interface Pair {
  found: unknown;
  wanted: unknown;
  partial: boolean;
  /** Kept from the search for the first difference, so that the diff need not compare it all again. */
  level?: Level;
}

export interface Row extends Pair {
  same: boolean;
  /** What is printed before the value, and what the path gains. Made on demand, as most rows are folded. */
  names(): [label: string, step: string];
}

/** Two objects of one kind, opened side by side. A number among the rows stands for so many equal ones. */
export interface Level {
  open: string;
  close: string;
  rows: Iterable<Row | number>;
}

/** How many rows at each end of an equal stretch a diff may want to show. */
export const EDGE = 3;

function replayable<Item>(source: Iterator<Item>): Iterable<Item> {
  const made: Item[] = [];
  return {
    *[Symbol.iterator]() {
      yield* made;
      for (let next = source.next(); !next.done; next = source.next()) {
        made.push(next.value);
        yield next.value;
      }
    },
  };
}

/** Walks two unequal values in step. */
export class Levels {
  /** What a getter or a predicate threw on the way. */
  readonly thrown: unknown[] = [];
  private readonly open = new PairSet();
  private readonly strict: SharedResults = { open: this.open, unequal: new PairSet() };
  private readonly loose: SharedResults = { open: this.open, unequal: new PairSet() };
  private readonly fingerprints = new Fingerprints();

  same(found: unknown, wanted: unknown, partial: boolean): boolean {
    if (Object.is(found, wanted)) return true;
    if (found === ABSENT || wanted === ABSENT) return false;
    try {
      return new Comparison(partial, partial ? this.loose : this.strict).run(found, wanted);
    } catch (error) {
      if (this.thrown.length === 0) this.thrown.push(error);
      return false;
    }
  }

  /** Opens a pair, unless its two sides are too unlike to be shown part by part. */
  enter(pair: Pair): Level | undefined {
    const inner = partialOf(pair.wanted);
    const { found } = pair;
    const wanted = inner ?? pair.wanted;
    if (!hasKeys(found) || !isObject(wanted) || wanted[IDENTITY] || isMatcher(wanted)) return undefined;
    if (this.open.has(found, wanted)) return undefined;
    pair.level ??= this.levelOf(found, wanted, pair.partial || inner !== undefined);
    if (pair.level) this.open.add(found, wanted);
    return pair.level;
  }

  leave({ found, wanted }: Pair): void {
    this.open.delete(found, partialOf(wanted) ?? (wanted as object));
  }

  private levelOf(found: Keyed, wanted: Keyed, partial: boolean): Level | undefined {
    if (partial && isPlain(wanted))
      return { open: '{', close: '}', rows: replayable(this.wantedKeys(found, wanted)) };
    if (!isObject(found)) return undefined;
    const [left, right] = [viewOf(found), viewOf(wanted)];
    const anyArray = partial && right.type === 'Array' && right.body.kind === 'list';
    if (left.body.kind !== right.body.kind || left.body.kind === 'opaque' || left.body.kind === 'markup')
      return undefined;
    if (!anyArray && (left.type !== right.type || headOf(left) !== headOf(right))) return undefined;
    if (
      left.body.kind === 'atom' &&
      right.body.kind === 'atom' &&
      !Object.is(left.body.value, right.body.value)
    ) {
      return undefined;
    }
    const [open, close] = bracketsOf(right);
    return { open, close, rows: replayable(this.rows(left, right, partial, anyArray)) };
  }

  private row(found: unknown, wanted: unknown, partial: boolean, names: Row['names'], same?: boolean): Row {
    return { found, wanted, partial, names, same: same ?? this.same(found, wanted, partial) };
  }

  private *wantedKeys(found: Keyed, wanted: Keyed): Generator<Row> {
    for (const key of ownKeys(wanted)) {
      const value = read(wanted, key);
      yield this.row(key in found ? read(found, key) : ABSENT, value, true, () => keyNames(key));
    }
  }

  private *rows(found: View, wanted: View, partial: boolean, onlyWanted: boolean): Generator<Row | number> {
    const [left, right] = [found.body, wanted.body];
    if (left.kind === 'list' && right.kind === 'list') yield* this.items(left.items, right.items, partial);
    if (left.kind === 'bytes' && right.kind === 'bytes') {
      yield* this.items(left.elements ?? left.bytes, right.elements ?? right.bytes, false);
    }
    if (left.kind === 'set' && right.kind === 'set')
      yield* this.members(left.members, right.members, partial);
    if (left.kind === 'map' && right.kind === 'map')
      yield* this.entries(left.entries, right.entries, partial);
    yield* this.fields(found.hidden, wanted.hidden, partial, onlyWanted, (name) => [`${name}: `, `.${name}`]);
    yield* this.fields(found.own, wanted.own, partial, onlyWanted, keyNames);
  }

  private *fields<Name>(
    found: Map<Name, unknown>,
    wanted: Map<Name, unknown>,
    partial: boolean,
    onlyWanted: boolean,
    names: (key: Name) => [string, string],
  ): Generator<Row> {
    for (const [key, value] of wanted) {
      yield this.row(found.has(key) ? found.get(key) : ABSENT, value, partial, () => names(key));
    }
    if (onlyWanted) return;
    for (const [key, value] of found)
      if (!wanted.has(key)) yield this.row(value, ABSENT, partial, () => names(key));
  }

  private *items(
    found: ArrayLike<unknown>,
    wanted: ArrayLike<unknown>,
    partial: boolean,
  ): Generator<Row | number> {
    const stretches = align(found.length, wanted.length, (left, right) =>
      this.same(found[left], wanted[right], partial),
    );
    for (const { same, foundAt, wantedAt, foundLength, wantedLength } of stretches) {
      for (let at = 0; at < Math.max(foundLength, wantedLength); at++) {
        if (same && at === EDGE && foundLength > 2 * EDGE) {
          yield foundLength - 2 * EDGE;
          at = foundLength - EDGE;
        }
        const left = at < foundLength ? found[foundAt + at] : ABSENT;
        const right = at < wantedLength ? wanted[wantedAt + at] : ABSENT;
        const index = at + (left === ABSENT ? wantedAt : foundAt);
        yield this.row(left, right, partial, () => ['', `[${index}]`], same || undefined);
      }
    }
  }

  /** Pairs what is equal, then what is left. One object left on each side is most likely the same one, changed. */
  private *paired(
    found: unknown[],
    wanted: unknown[],
    partial: boolean,
  ): Generator<[unknown, unknown, boolean]> {
    const fits = (member: unknown, sought: unknown): boolean => this.same(member, sought, partial);
    const rules = { fingerprints: this.fingerprints, loose: partial, mostUnpaired: 20, fits, mustFit: fits };
    const partners = pairUp(found, wanted, rules);
    const taken = new Set(partners);
    const missing = wanted.filter((_, at) => !taken.has(at));
    const extra = found.filter((_, at) => partners[at] === -1);
    for (const [at, member] of found.entries()) if (partners[at] !== -1) yield [member, member, true];
    if (missing.length === 1 && extra.length === 1) yield [extra.pop(), missing.pop(), false];
    for (let at = 0; at < Math.max(missing.length, extra.length); at++) {
      if (at < missing.length) yield [ABSENT, missing[at], false];
      if (at < extra.length) yield [extra[at], ABSENT, false];
    }
  }

  private *members(found: Set<unknown>, wanted: Set<unknown>, partial: boolean): Generator<Row> {
    for (const [left, right, same] of this.paired([...found], [...wanted], partial)) {
      yield this.row(left, right, partial, () => ['', '[a member]'], same);
    }
  }

  private *entries(
    found: Map<unknown, unknown>,
    wanted: Map<unknown, unknown>,
    partial: boolean,
  ): Generator<Row> {
    const names = (key: unknown): [string, string] => [`${show(key, 30)} => `, `.get(${show(key, 30)})`];
    const rest = { found: [] as unknown[], wanted: [] as unknown[] };
    for (const [key, value] of wanted) {
      if (hasKeys(key) || !found.has(key)) rest.wanted.push([key, value]);
      else yield this.row(found.get(key), value, partial, () => names(key));
    }
    for (const [key, value] of found) if (hasKeys(key) || !wanted.has(key)) rest.found.push([key, value]);
    for (const [left, right, same] of this.paired(rest.found, rest.wanted, partial)) {
      const [extra, missing] = [left, right].map((entry) =>
        entry === ABSENT ? undefined : (entry as unknown[]),
      );
      if (extra && missing && (same || this.same(extra[0], missing[0], partial))) {
        yield this.row(extra[1], missing[1], partial, () => names(extra[0]), same);
      } else if (extra && missing && hasKeys(extra[0]) && hasKeys(missing[0])) {
        yield this.row(extra[0], missing[0], partial, () => ['[a key] ', '[a key]'], false);
      } else {
        if (missing) yield this.row(ABSENT, missing[1], partial, () => names(missing[0]));
        if (extra && !partial) yield this.row(extra[1], ABSENT, partial, () => names(extra[0]));
      }
    }
  }
}

function keyNames(key: Key): [label: string, step: string] {
  return [`${keyLabel(key)}: `, keyStep(key)];
}
