import { isDeepStrictEqual } from 'node:util';

// Two random values are almost never alike, which would test little. So a value is built from a tape of
// choices, and its twin from the same tape with at most one choice changed.
class Point {}
class Place {}
const symbols = [Symbol('a'), Symbol('a'), Symbol.for('b')];
const sharedFunction = () => {};
const primitives = [0, -0, 1, 1.5, Number.NaN, '', '1', 'a', 'a ', 1n, true, null, undefined, ...symbols];
const keys = ['a', 'b', '0', 'length of', 'constructor', 'toString', ...symbols];

function random(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) & 0xffffff;
  };
}

function build(next: () => number, reversed: boolean) {
  const pick = <T>(options: readonly T[]) => options[next() % options.length];
  const some = <T>(make: () => T) => Array.from({ length: next() % 4 }, make);
  const inAnyOrder = <T>(items: T[]) => (reversed ? items.toReversed() : items);
  const withKeys = (object: object, depth: number) =>
    Object.assign(
      object,
      Object.fromEntries(inAnyOrder([...new Map(some(() => [pick(keys), value(depth)]))])),
    );
  const bytes = () => some(() => next() % 2);

  function value(depth: number): unknown {
    if (depth === 0) return pick(primitives);
    const inner = () => value(depth - 1);
    const made = pick([
      () => pick([...primitives, sharedFunction]),
      () => withKeys({}, depth - 1),
      () => withKeys(pick([{}, Object.create(null), new Point(), new Place()]), depth - 1),
      () => some(inner),
      () => Object.assign(new Array(next() % 3), { [next() % 3]: inner() }),
      () => new Set(inAnyOrder(some(inner))),
      () => new Map(inAnyOrder([...new Map(some(() => [inner(), inner()]))])),
      () => new Date(pick([0, 1, Number.NaN])),
      () => Object.assign(new RegExp(pick(['a', 'b']), pick(['', 'g'])), { lastIndex: next() % 2 }),
      () => new (pick([Error, TypeError]))(pick(['a', 'b']), next() % 2 ? { cause: inner() } : {}),
      () => new AggregateError(some(inner), 'a'),
      () => pick([Uint8Array, Int8Array, Float64Array, Buffer]).from(bytes()),
      () => pick([(buffer) => buffer, (buffer) => new DataView(buffer)])(Uint8Array.from(bytes()).buffer),
      () => Object(pick([1, 2, 'a', 'b', true, 1n, symbols[0], symbols[1]])),
      () => new URL(pick(['https://a.test/', 'https://a.test/?b'])),
    ])();
    const takesMore = typeof made === 'object' && made !== null && !(made instanceof URL) && next() % 8 === 0;
    return takesMore ? Object.assign(made, { [pick(['extra', symbols[0]])]: inner() }) : made;
  }
  return value(3);
}

export const PAIRS = 6000;

export function twins(seed: number): [unknown, unknown] {
  const first = random(seed);
  let length = 0;
  const left = build(() => ++length && first(), false);
  const changed = seed % 4 === 0 ? -1 : first() % length;
  const second = random(seed);
  let at = 0;
  return [left, build(() => second() + Number(at++ === changed), seed % 3 === 0)];
}

/** 1 for equal, 0 for unequal, and ? where Node's own comparison crashes, as on some maps with a key of undefined. */
export function nodeVerdict(left: unknown, right: unknown): string {
  try {
    return isDeepStrictEqual(left, right) ? '1' : '0';
  } catch {
    return '?';
  }
}
