import { shortPlace } from '../places.js';
import { isObject } from '../reflection.js';
import { previewArguments } from '../values/preview.js';
import type { Plan, Slot } from './plan.js';
import { DESCRIBED, type Recorded, type Round } from './round.js';

const CONTEXT = 5;

export function calls(count: number): string {
  return count === 0 ? 'no call' : count === 1 ? '1 call' : `${count} calls`;
}

function wantedCall(name: string, slot: Slot | undefined): string {
  return `${name}(${slot?.expected ? previewArguments(slot.expected.args) : '…any arguments'})`;
}

export function madeCall(name: string, call: Recorded): string {
  const unchanged = !call.args.some(isObject);
  const matched = call.misses ? undefined : call.slot?.expected?.args;
  const known = unchanged ? call.args : matched;
  const text = `${name}(${call.preview ?? (known ? previewArguments(known) : '…')})`;
  const place = shortPlace(call.site);
  return place ? `${text} at ${place}` : text;
}

function linesOfCalls(name: string, round: Round): string[] {
  const lines: string[] = [];
  let [right, wrong, folded] = [0, 0, 0];
  const unfold = (): void => {
    if (folded > 0) lines.push(`  … and ${folded} more`);
    folded = 0;
  };
  for (const call of round.counted) {
    const fails = call.tooMany || call.misses !== undefined;
    if (fails ? ++wrong > DESCRIBED : ++right > CONTEXT) {
      folded++;
      continue;
    }
    unfold();
    if (call.misses) lines.push(`- ${wantedCall(name, call.slot)}`);
    lines.push(`${fails ? '+' : ' '} ${madeCall(name, call)}`);
  }
  unfold();
  return lines;
}

function linesOfMissing(name: string, plan: Plan, round: Round): string[] {
  const missing = plan.fewest - round.made;
  const lines: string[] = [];
  const blamed = new Set(plan.anyOrder ? round.counted.map((call) => call.misses && call.slot) : []);
  for (let index = 0; lines.length < Math.min(missing, CONTEXT); index++) {
    if (round.hasTaken(plan, index) || (index < plan.slots.length && blamed.has(plan.slots[index]))) continue;
    lines.push(`- ${wantedCall(name, plan.slotAt(index))}`);
  }
  return missing > CONTEXT ? [...lines, `- … and ${missing - CONTEXT} more`] : lines;
}

/** The calls wanted beside the calls made, as a diff. */
export function listCalls(name: string, plan: Plan, round: Round): string {
  return [...linesOfCalls(name, round), ...linesOfMissing(name, plan, round)].join('\n');
}

export function listGivens(name: string, givens: readonly Slot[]): string {
  const shown = givens.slice(0, CONTEXT).map((given) => wantedCall(name, given));
  return givens.length > CONTEXT
    ? `${shown.join(', ')} and ${givens.length - CONTEXT} more`
    : shown.join(', ');
}
