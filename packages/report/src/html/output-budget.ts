import { printed } from '../text/visible.js';

/** Gives what the page shows of a test's output. */
export type OutputBudget = (output: string | undefined, failed: boolean) => string | undefined;

/** For the failed tests, and again for the others. A browser can't open a page of hundreds of megabytes. */
const charactersInFull = 10_000_000;
const charactersOnceFull = 1000;

/** Output is shown whole until the page holds much of it. From then on only its end is. */
export function outputBudget(): OutputBudget {
  const room = { failed: charactersInFull, other: charactersInFull };
  return (output, failed) => {
    if (!output) return undefined;
    const kind = failed ? 'failed' : 'other';
    room[kind] -= output.length;
    const leftOut = output.length - charactersOnceFull;
    if (room[kind] >= 0 || leftOut <= 0) return printed(output);
    // Copied, because V8 keeps the whole of a string alive for a slice of it.
    const end = Buffer.from(printed(output.slice(leftOut))).toString();
    return `[${leftOut} characters are left out to keep this page small. The other formats have them.]\n${end}`;
  };
}
