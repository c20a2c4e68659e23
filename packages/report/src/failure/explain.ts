import type { Failure } from '@tapstack/inlined/failures';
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
    const explained: Explanation = { message };
    if (failure.kind === 'error') explained.code = oneLine(failure.code);
    if (path) explained.path = oneLine(path);
    if (diff) explained.diff = visible(diff).replace(/\n$/, '');
    if (!diff && wanted !== undefined) explained.wanted = visible(wanted);
    if (!diff && found !== undefined) explained.found = visible(found);
    if (hint) explained.hint = visible(hint);
    // Twice, because decoding a file's URL can bring out new control characters.
    const cleaned =
      stack && visible(cleanStack(printed(stack), root, `${message}\n${explained.found ?? ''}`, place));
    if (cleaned) explained.stack = cleaned;
    if (place) explained.place = oneLine(place);
    const frame = readFrame(place);
    if (frame) explained.frame = frame;
    return explained;
  };
}
