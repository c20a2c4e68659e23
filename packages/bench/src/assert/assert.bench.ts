import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { createAssert, equal } from '@tapstack/assert';
import { race, showFigures, showGoal } from '../measure.js';

function records(count: number) {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    total: id * 1.25,
    paid: id % 2 === 0,
    tags: ['retail', `zone-${id % 7}`],
    address: { street: `${id} High Street`, city: 'Leeds' },
    placedAt: new Date(id * 60_000),
  }));
}

function repeated(times: number, holds: () => unknown): () => void {
  return () => {
    for (let time = 0; time < times; time++)
      if (holds() === false) throw new Error('A wrong verdict was timed.');
  };
}

async function equalRecords(): Promise<void> {
  const [found, wanted] = [records(1000), records(1000)];
  const times = await race({
    equal: repeated(50, () => equal(found, wanted)),
    'util.isDeepStrictEqual': repeated(50, () => isDeepStrictEqual(found, wanted)),
  });
  showFigures('1,000 equal records, 50 times', times, 'ms');
  showGoal('equal / util.isDeepStrictEqual', times.equal / times['util.isDeepStrictEqual'], { atMost: 0.9 });
}

async function passingChecks(): Promise<void> {
  const [[found], [wanted]] = [records(1), records(1)];
  const t = createAssert({ check() {}, note() {} });
  const times = await race({
    't.is, with its default message': repeated(50_000, () => t.is(found, wanted)),
    'assert.deepStrictEqual': repeated(50_000, () => deepStrictEqual(found, wanted)),
  });
  showFigures('50,000 passing checks of one record', times, 'ms');
}

async function largeSets(): Promise<void> {
  const comparing = (count: number): (() => void) => {
    const [found, wanted] = [new Set(records(count)), new Set(records(count).reverse())];
    return repeated(1, () => equal(found, wanted));
  };
  const times = await race({ '25,000': comparing(25_000), '100,000': comparing(100_000) }, 3);
  showFigures('Sets of records in opposite orders', times, 'ms');
  // Linear time gives 4, and comparing each with each 16.
  showGoal('100,000 / 25,000', times['100,000'] / times['25,000'], { atMost: 6 });
}

async function largeFailures(): Promise<void> {
  const t = createAssert({ check() {}, note() {} });
  const [found, wanted] = [records(60_000), records(60_000)];
  wanted.at(-1)?.tags.push('late');
  const text = JSON.stringify(found, null, 1).slice(0, 10_000_000);
  const [foundText, wantedText] = [`${text}a`, `${text}b`];
  const times = await race(
    {
      records: repeated(1, () => !t.is({ orders: found }, { orders: wanted })),
      text: repeated(1, () => !t.is(foundText, wantedText)),
    },
    3,
  );
  showFigures('Explaining a difference at the end of 10 MB', times, 'ms');
  showGoal('the slower, in seconds', Math.max(times.records, times.text) / 1000, { atMost: 1 });
}

await equalRecords();
await passingChecks();
await largeSets();
await largeFailures();
