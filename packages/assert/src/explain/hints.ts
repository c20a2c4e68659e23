import { types } from '../builtins.js';
import type { CustomMatcher } from '../match.js';
import { show } from '../print/show.js';
import { className, classOf } from '../values/class-info.js';
import { differInFocus } from '../values/html.js';
import { IDENTITY, isMatcher, isObject, type Keyed } from '../values/marks.js';
import { Unreadable } from '../values/read.js';
import { viewOf } from '../values/view.js';
import { ABSENT } from './levels.js';
import { commonStart } from './text-diff.js';

export const AWAIT_HINT = 'The found value is a promise. Is an await missing?';

export function thrownText(error: unknown): string {
  if (!types.isNativeError(error)) return show(error);
  try {
    return `${error.name}: ${show(error.message, 200).replace(/^"|"$/g, '')}`;
  } catch {
    return show(error);
  }
}

function codePoint(text: string, at: number): string {
  return `U+${(text.codePointAt(at) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** For two texts that go on with nothing but blanks and a line end. */
function blankHint(found: string, wanted: string): string | undefined {
  const [left, right] = [found, wanted].map((text) => /^([ \t]*)(\r\n|\n|\r|$)/.exec(text));
  if (!left || !right) return undefined;
  const [[, foundBlanks = '', foundEnd], [, wantedBlanks = '', wantedEnd]] = [left, right];
  const name = (end: string): string => end.replace('\r', 'CR').replace('\n', 'LF');
  const hints: string[] = [];
  if (foundBlanks.length !== wantedBlanks.length) {
    hints.push(
      `The ${foundBlanks.length > wantedBlanks.length ? 'found' : 'wanted'} text has trailing spaces here.`,
    );
  }
  if (foundEnd && wantedEnd && foundEnd !== wantedEnd) {
    hints.push(`The line ends differ: found ${name(foundEnd)}, wanted ${name(wantedEnd)}.`);
  }
  return hints.join(' ') || undefined;
}

function textHint(found: string, wanted: string): string | undefined {
  const start = commonStart(found, wanted);
  // Only the surroundings of the first difference are looked at, since the texts may be huge.
  const around = (text: string): string => text.slice(Math.max(start - 4, 0), start + 2000);
  const [left, right] = [found.slice(start, start + 2000), wanted.slice(start, start + 2000)];

  if (/^\r?\n$/.test(left + right))
    return `Only the ${left ? 'found' : 'wanted'} text ends with this line break.`;
  const blank = blankHint(left, right);
  if (blank) return blank;
  if (/^(\t | \t)$/.test(left.charAt(0) + right.charAt(0)))
    return 'One has a tab where the other has a space.';
  const [foundForm, wantedForm] = [around(found), around(wanted)].map((text) =>
    text.normalize().slice(0, 12),
  );
  if (foundForm === wantedForm) {
    return 'The accents are composed in one text and decomposed in the other. normalize() makes them alike.';
  }
  if (left && right && /[^ -~\n]/.test(left.charAt(0) + right.charAt(0))) {
    return `The first characters that differ are ${codePoint(left, 0)} (found) and ${codePoint(right, 0)} (wanted).`;
  }
  return undefined;
}

export function twinHint(name: string): string {
  return `These are two different classes, both called ${name}. Was its module loaded twice? t.import() loads fresh copies.`;
}

function objectHint(found: Keyed, wanted: Keyed): string | undefined {
  if (found[IDENTITY] || wanted[IDENTITY]) return 'A mock or a stub is equal only to itself.';
  const [{ body }, { body: wantedBody }] = [viewOf(found), viewOf(wanted)];
  if (body.kind === 'markup' && wantedBody.kind === 'markup') {
    if (body.html !== wantedBody.html) return undefined;
    return differInFocus(body.node, wantedBody.node)
      ? 'These are two elements with the same HTML, and only one of them has the focus.'
      : 'The nodes have the same HTML, but are of different kinds.';
  }
  const [foundClass, wantedClass] = [classOf(found), classOf(wanted)];
  const [foundName, wantedName] = [className(foundClass), className(wantedClass)];
  if (foundClass !== wantedClass) {
    if (foundName === wantedName) return twinHint(foundName);
    const advice =
      wantedClass === 'Object' && !Array.isArray(found) ? ' To compare only the fields, use like.' : '';
    return `The classes differ: found ${foundName}, wanted ${wantedName}.${advice}`;
  }
  if (body.kind === 'atom' && typeof body.value === 'symbol') return hintFor(body.value, Symbol());
  if (body.kind === 'bytes') return 'The numbers read alike, but their bytes differ.';
  if (body.kind !== 'opaque') return undefined;
  return body.compiled
    ? `The #private fields of ${foundName} were compiled away, so an instance is equal only to itself. Target ES2022 or later, or use like.`
    : `A ${foundName} can't be looked into, so it is equal only to itself.`;
}

/** A hint at a difference that is easy to overlook, for two values that differ as a whole. */
export function hintFor(found: unknown, wanted: unknown): string | undefined {
  for (const value of [found, wanted]) {
    if (value instanceof Unreadable) return `Reading it threw ${thrownText(value.error)}`;
  }
  if (found === ABSENT || wanted === ABSENT) {
    const isUndefined = found === undefined || wanted === undefined;
    return isUndefined ? 'Holding undefined is not the same as being absent.' : undefined;
  }
  if (types.isPromise(found) && !types.isPromise(wanted)) return AWAIT_HINT;
  if (isMatcher(wanted)) return (wanted as CustomMatcher<unknown>).hint?.(found);
  if (isMatcher(found)) return 'A matcher belongs in the wanted value. The arguments go found, wanted.';
  if (isObject(found) && isObject(wanted)) return objectHint(found, wanted);
  if (typeof found !== typeof wanted) {
    const text = (value: unknown): unknown =>
      types.isDate(value) ? value.toJSON() : Object(value) === value ? value : String(value);
    const kind = (value: unknown): string =>
      types.isDate(value) ? 'Date' : value === null ? 'null' : typeof value;
    return text(found) === text(wanted)
      ? `The types differ: found ${kind(found)}, wanted ${kind(wanted)}.`
      : undefined;
  }
  if (typeof found === 'string') return textHint(found, wanted as string);
  if (typeof found === 'function') return 'A function is equal only to itself.';
  if (typeof found === 'symbol') return 'A symbol is equal only to itself, whatever its description.';
  if (typeof found !== 'number' || typeof wanted !== 'number') return undefined;
  if (found === wanted) return '-0 is not 0. Adding 0 turns -0 into 0.';
  const isRounding = !Number.isInteger(found - wanted) && Math.abs(found - wanted) < Math.abs(wanted) * 1e-9;
  return isRounding ? 'They differ by a rounding error. near and match.near allow for that.' : undefined;
}
