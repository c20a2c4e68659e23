export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * The median milliseconds of each contender. They take turns, so that a slow moment of the machine falls
 * on all alike, and the first round only warms up.
 */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds = 9,
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[];
  const times = names.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, name] of names.entries()) {
      globalThis.gc?.();
      const start = performance.now();
      await contenders[name]();
      if (round > 0) times[index]?.push(performance.now() - start);
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(times[index] ?? [])])) as Record<
    Name,
    number
  >;
}

export function showFigures(title: string, figures: Record<string, number>, unit: string): void {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    console.log(`  ${name.padEnd(40)}${value.toFixed(value < 100 ? 2 : 0).padStart(10)} ${unit}`);
  }
}

export function showGoal(what: string, value: number, goal: { atMost: number } | { atLeast: number }): void {
  const [met, bound] =
    'atMost' in goal
      ? [value <= goal.atMost, `at most ${goal.atMost}`]
      : [value >= goal.atLeast, `at least ${goal.atLeast}`];
  console.log(`  ${what}: ${value.toFixed(2)} (goal: ${bound}, ${met ? 'met' : 'MISSED'})`);
}
