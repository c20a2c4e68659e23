import { assignable, defineConstants, lazy } from '@tapstack/constants';
import { race, showFigures, showGoal } from '../measure.js';

const READS = 30_000_000;

type Settings = { pageSize: number };

function define(others: number): Settings {
  const filler = Object.fromEntries(Array.from({ length: others }, (_, index) => [`other${index}`, index]));
  const cn = defineConstants({
    ...filler,
    since: new Date(0),
    dataDir: lazy(() => '/data'),
    pageSize: assignable(25),
  });
  // An application reads the slower kinds too, which must not slow the others down.
  for (let read = 0; read < 1000; read++) void [cn.since, cn.dataDir];
  return cn;
}

/** Each subject gets a loop of its own, as each has its own lines in an application. V8 learns by the line. */
function reading(name: string, settings: Settings): () => void {
  settings.pageSize = 50;
  const loop = new Function(
    'settings',
    `let sum = 0; // ${name}
    for (let read = 0; read < ${READS}; read++) sum = (sum + settings.pageSize) | 0;
    return sum;`,
  );
  return () => {
    if (loop(settings) !== READS * 50) throw new Error(`${name} read a wrong value.`);
  };
}

const subjects: Record<string, Settings> = {
  'a plain property': { pageSize: 25 },
  'a constant': define(8),
  'a second store with the same keys': define(8),
  'a store of 500 constants': define(498),
};
const ms = await race(
  Object.fromEntries(Object.entries(subjects).map(([name, one]) => [name, reading(name, one)])),
);
const nanos = Object.entries(ms).map(([name, time]) => [name, (time * 1e6) / READS] as const);
showFigures('Reading a number', Object.fromEntries(nanos), 'ns');
for (const [name, time] of Object.entries(ms).slice(1)) {
  showGoal(`${name} against a plain property`, time / (ms['a plain property'] as number), { atMost: 2 });
}
