import { deleteref, newref } from '@tapstack/refs';
import { race, showFigures, showGoal } from '../measure.js';

/** Enough for a round to outlast the sweeping that follows the collection before it. */
const PAIRS = 100_000;

class Cart {
  items: string[] = [];
}

function makeAndDelete(): void {
  for (let pair = 0; pair < PAIRS; pair++) deleteref(newref(Cart));
}

/** Any tool that can name the lines which made and deleted an object must take two stack traces. */
function twoStackTraces(): void {
  for (let trace = 0; trace < 2 * PAIRS; trace++) void new Error().stack;
}

let alive = 0;
async function microsecondsAt(live: number): Promise<{ makeAndDelete: number; twoStackTraces: number }> {
  for (; alive < live; alive++) newref(Cart);
  const ms = await race({ makeAndDelete, twoStackTraces }, 3);
  return {
    makeAndDelete: (ms.makeAndDelete * 1000) / PAIRS,
    twoStackTraces: (ms.twoStackTraces * 1000) / PAIRS,
  };
}

const few = await microsecondsAt(1000);
const many = await microsecondsAt(1_000_000);
showFigures(
  'newref plus deleteref',
  {
    'with 1,000 alive': few.makeAndDelete,
    'with 1,000,000 alive': many.makeAndDelete,
    'two stack traces, for comparison': few.twoStackTraces,
  },
  'µs',
);
showGoal('a million alive against a thousand', many.makeAndDelete / few.makeAndDelete, { atMost: 2 });
