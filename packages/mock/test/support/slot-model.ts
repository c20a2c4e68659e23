// The slot rules of the README, written again with no thought for speed and no code in common with the engine.

export type Step = [name: string, value?: number];
interface Slot {
  argument?: number;
  answer?: number;
}

export class Refused extends Error {}

export class SlotModel {
  slots: Slot[] = [];
  current = 0;
  count: Step | undefined;
  anyOrder = false;
  givens = new Map<number, number>();

  chain(steps: Step[]) {
    let span = this.current ? [this.current] : [];
    let chosen = false;
    let counted = false;
    const [answered, expected] = [new Set<number>(), new Set<number>()];
    const refuseIf = (wrong: unknown) => {
      if (wrong) throw new Refused();
    };
    const reach = (number: number) => {
      while (this.slots.length < number) {
        refuseIf(
          this.count?.[0] === 'always' ||
            (this.count?.[0] === 'callCount' && this.slots.length >= this.count[1]),
        );
        this.slots.push({});
      }
    };
    const move = (number: number) => {
      reach(number);
      [this.current, span, chosen] = [number, [number], false];
    };
    const slot = () => {
      if (!this.current) move(1);
      return this.slots[this.current - 1];
    };
    const each = (change: (target: Slot, number: number) => void) => {
      slot();
      for (const number of span) change(this.slots[number - 1], number);
    };

    const rules: Record<string, (value: number) => void> = {
      expect: (value) => {
        if (slot().argument !== undefined && !chosen) {
          refuseIf(answered.has(this.current) && !expected.has(this.current));
          move(this.slots.length + 1);
        }
        each((target, number) => {
          target.argument = value;
          expected.add(number);
        });
      },
      returns: (value) =>
        each((target, number) => {
          refuseIf(answered.has(number));
          target.answer = value;
          answered.add(number);
        }),
      next: () => move(this.slots.length + 1),
      call: (value) => {
        move(value);
        chosen = true;
      },
      copy: (value) => {
        refuseIf(value > this.slots.length);
        each((_, number) => {
          refuseIf(number === value || answered.has(number) || expected.has(number));
          this.slots[number - 1] = { ...this.slots[value - 1] };
        });
      },
      times: (value) => {
        refuseIf(span.length > 1 || this.count?.[0] === 'always');
        const [source, first] = [slot(), this.current];
        for (let number = first + 1; number < first + value; number++) {
          reach(number);
          refuseIf(Object.keys(this.slots[number - 1]).length > 0);
          this.slots[number - 1] = { ...source };
          for (const own of [answered, expected]) if (own.has(first)) own.add(number);
          span.push(number);
          this.current = number;
        }
      },
      anyOrder: () => {
        this.anyOrder = true;
      },
      given: (value) => this.givens.set(value, 100 + this.givens.size),
      reset: () => {
        Object.assign(this, new SlotModel());
        [span, chosen, counted] = [[], false, false];
        answered.clear();
        expected.clear();
      },
    };
    for (const [name, value] of steps) {
      if (rules[name]) {
        rules[name](value);
        continue;
      }
      refuseIf(counted || (name === 'callCount' && value < this.slots.length));
      if (name === 'always') refuseIf(slot() !== this.slots.at(-1));
      [this.count, counted] = [[name, value], true];
    }
  }

  /** What the calls return, and the verdicts of the assert that follows. */
  play(calls: number[]) {
    const [rule, number = this.slots.length] = this.count ?? ['callCount'];
    const most = rule === 'callCount' ? number : Number.POSITIVE_INFINITY;
    const fits = (slot: Slot | undefined, argument: number) => (slot?.argument ?? argument) === argument;
    const last = this.slots.at(-1);
    const waiting = [
      ...this.slots,
      ...Array(rule === 'always' ? 0 : Math.max(0, number - this.slots.length)).fill(last),
    ];
    const verdicts: boolean[] = [];
    let made = 0;
    const answers = calls.map((argument) => {
      if (this.givens.has(argument)) return this.givens.get(argument);
      if (++made > most) return undefined;
      const index = this.anyOrder ? waiting.findIndex((slot) => fits(slot, argument)) : 0;
      const slot = index < 0 ? (waiting[0] ?? last) : (waiting.splice(index, 1)[0] ?? last);
      if (slot?.argument !== undefined) verdicts.push(fits(slot, argument));
      return slot?.answer;
    });
    if (this.givens.size > 0 && !this.count && number === 0 && calls.length === 0)
      return { answers, verdicts };
    if (rule !== 'always') return { answers, verdicts: [made >= number && made <= most, ...verdicts] };
    const isJudged = this.slots.some((slot) => slot.argument !== undefined);
    return { answers, verdicts: isJudged ? [made > 0 && !verdicts.includes(false)] : [] };
  }
}
