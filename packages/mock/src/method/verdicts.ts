// Turns a round of calls into the sentences of the report.
import type { Check, Detail } from '@tapstack/contracts';
import { failure, shortPlace } from '../places.js';
import { nameOfArgument } from '../source/parameters.js';
import { calls, listCalls, listGivens } from './call-list.js';
import type { Plan } from './plan.js';
import type { Recorded, Round } from './round.js';

export interface Subject {
  readonly name: string;
  readonly plan: Plan;
  readonly round: Round;
  parameters(): readonly string[];
}

function because({ reason }: Plan): string {
  return reason ? ` because ${reason}` : '';
}

function often(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`;
}

function countSentence({ name, plan }: Subject): string {
  const count = plan.fewest;
  if (count === 0 && plan.rule !== 'atLeast')
    return `We don't call ${name}${plan.givens ? ' with other arguments' : ''}${because(plan)}`;
  return `We call ${name} ${plan.rule === 'atLeast' ? 'at least ' : ''}${often(count)}${because(plan)}`;
}

function countHint({ name, plan, round }: Subject): string {
  const { made } = round;
  if (plan.givens)
    return `${name} had ${calls(made)} besides those that given() answers: ${listGivens(name, plan.givens)}.`;
  const fact = `${name} was ${made === 0 ? 'never called' : `called ${often(made)}`}`;
  if (round.tooMany > 0 && made <= plan.most)
    return `${fact}, but a call came before the expectation that allows it was set.`;
  if (plan.most > 0 || plan.rule !== 'slots' || plan.reason) return `${fact}.`;
  return `${fact}. A mocked method expects no call until its chain says otherwise: add expect(…), returns(…) or always().`;
}

function countCheck(subject: Subject): Check {
  const { name, plan, round } = subject;
  const message = countSentence(subject);
  if (round.tooMany === 0 && round.made >= plan.fewest && round.made <= plan.most)
    return { ok: true, message };
  return failure(message, plan.site ?? round.counted[0]?.site, {
    found: calls(round.made),
    wanted: `${plan.rule === 'atLeast' ? 'at least ' : ''}${calls(plan.fewest)}`,
    diff: listCalls(name, plan, round),
    hint: countHint(subject),
  });
}

function addHint(detail: Detail, sentence: string): Detail {
  return { ...detail, hint: detail.hint ? `${detail.hint} ${sentence}` : sentence };
}

function argumentChecks(subject: Subject, call: Recorded, checks: Check[]): void {
  for (let index = 0; index < call.judged; index++) {
    const argument = nameOfArgument(subject.parameters(), index);
    const message = `${argument} for call ${call.number} to ${subject.name} is correct`;
    const miss = call.misses?.get(index);
    if (miss) {
      const place = shortPlace(call.site);
      checks.push(
        failure(message, call.slot?.site, place ? addHint(miss, `The call was made at ${place}.`) : miss),
      );
    } else {
      checks.push({ ok: true, message });
    }
  }
}

function alwaysCheck(subject: Subject): Check {
  const { name, plan, round } = subject;
  const message = `arguments for every call to ${name} are correct${because(plan)}`;
  if (round.made === 0) {
    const hint =
      'With no call, no argument was checked. If the call is optional, answer it with given(…) instead.';
    return failure(message, plan.site, { found: calls(0), wanted: `at least ${calls(1)}`, hint });
  }
  const call = round.counted.find((each) => each.misses);
  const [index, miss] = call?.misses?.entries().next().value ?? [];
  if (!call || index === undefined || !miss) return { ok: true, message };
  const place = shortPlace(call.site);
  const which = `${nameOfArgument(subject.parameters(), index)} for call ${call.number}${place ? `, made at ${place}` : ''}`;
  const hint = `Wrong: ${round.failed} of ${calls(round.made)}. This is ${which}.`;
  return failure(message, call.slot?.site, addHint(miss, hint));
}

/** Adds all of a method's checks. */
export function judgeRound(subject: Subject, checks: Check[]): void {
  const { plan, round } = subject;
  // A look-up that was set up and never used shows nothing, and must not be a test's only check.
  const isIdle =
    plan.givens && plan.most === 0 && plan.rule === 'slots' && !plan.reason && round.firstSequence === 0;
  if (isIdle) return;
  if (plan.rule !== 'always' || round.tooMany > 0) checks.push(countCheck(subject));
  if (plan.rule !== 'always') for (const call of round.counted) argumentChecks(subject, call, checks);
  else if (plan.slots.some((slot) => slot.expected)) checks.push(alwaysCheck(subject));
}

/** The failures that no further call could put right. */
export function settledFailures(subject: Subject): Check[] {
  const { round } = subject;
  if (round.failed === 0) return [];
  const checks = round.tooMany > 0 ? [countCheck(subject)] : [];
  for (const call of round.counted) if (call.misses) argumentChecks(subject, call, checks);
  return checks.filter((check) => !check.ok);
}
