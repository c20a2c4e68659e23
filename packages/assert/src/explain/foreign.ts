// Explains the failures of Vitest's and Jest's `expect`, whose equality is looser than ours.
import type { Detail } from '@tapstack/contracts';
import { equal, isLike } from '../equality/equal.js';
import { showBlock } from '../print/show.js';
import { explain } from './explain.js';
import { Translator } from './translator.js';

/**
 * Why `actual` doesn't match `expected`, for an error from another library's assertion. It points at a difference
 * that `toEqual` would see if there is one, and else at one that `toStrictEqual` would. It never throws.
 *
 * @param partial Only the keys of `expected` count, as in `toMatchObject`.
 */
export function explainForeign(actual: unknown, expected: unknown, partial = false): Detail {
  try {
    for (const loose of [true, false]) {
      const translator = new Translator(loose);
      const [found, wanted] = [translator.copy(actual), translator.copy(expected)];
      if ((partial ? isLike : equal)(found, wanted)) continue;
      const detail = explain(found, wanted, partial);
      // Values that differ as a whole are better shown with their classes.
      if (detail.path || !loose) return detail;
    }
    return { found: showBlock(actual), wanted: showBlock(new Translator(false).copy(expected)) };
  } catch {
    return explain(actual, expected, partial);
  }
}
