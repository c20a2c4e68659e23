import type { Failure } from '../results.js';
import { oneLine, printed, visible } from '../text/visible.js';
import { type CodeFrame, frameReader } from './code-frame.js';
import { cleanStack } from './stack.js';

/** A failure as every format shows it: each text is safe, and nothing is said twice. */
export interface Explanation {
  message: string;
  code?: string;
  path?: string;
  diff?: string;
  /** `wanted` and `found` are left out where there is a diff. */
  wanted?: string;
  found?: string;
  hint?: string;
  stack?: string;
  place?: string;
  frame?: CodeFrame;
}

export type Explain = (failure: Failure) => Explanation;

export function explainer(root: string): Explain {
  const readFrame = frameReader(root);
  return (failure) => {
    const { path, diff, wanted, found, hint, stack, place } = failure.detail ?? {};
    const message = printed(failure.message);
    const told: Explanation = { message };
    if (failure.kind === 'error') told.code = oneLine(failure.code);
    if (path) told.path = oneLine(path);
    if (diff) told.diff = visible(diff).replace(/\n$/, '');
    if (!diff && wanted !== undefined) told.wanted = visible(wanted);
    if (!diff && found !== undefined) told.found = visible(found);
    if (hint) told.hint = visible(hint);
    // Twice, because decoding a file's URL can bring out new control characters.
    const cleaned =
      stack && visible(cleanStack(printed(stack), root, `${message}\n${told.found ?? ''}`, place));
    if (cleaned) told.stack = cleaned;
    if (place) told.place = oneLine(place);
    const frame = readFrame(place);
    if (frame) told.frame = frame;
    return told;
  };
}
