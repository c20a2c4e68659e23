import { scratch } from '../../../../scripts/testing/scratch.js';
import { aFile, aRun, aTest, error, fail, note, pass, when } from './runs.js';

export const shopRoot = scratch({
  'src/basket.test.ts': `import { test } from 'tapstack';

test('adds tax', (t) => {
  t.when('the buyer lives in Norway');
  t.is(basket.total(), { net: 100, gross: 125 }, 'We add 25% tax');
});
`,
});

const wrongTotal = fail('We add 25% tax', {
  place: 'src/basket.test.ts:5:5',
  path: 'gross',
  found: '120',
  wanted: '125',
  diff: '  {\n    net: 100,\n-   gross: 125,\n?            ^\n+   gross: 120,\n?            ^\n  }',
});

const stack = `Error: The card was refused
    at charge (${shopRoot}/src/pay.ts:9:11)
    at run (${shopRoot}/node_modules/@tapstack/runner/dist/worker.cjs:1:1)
    at process.processTicksAndRejections (node:internal/process/task_queues:95:5)`;

export const shopFiles = [
  aFile(
    'src/pay.test.ts',
    [
      aTest('charges the card', [error('Error: The card was refused', { place: 'src/pay.ts:9:11', stack })], {
        line: 7,
        ms: 1500,
      }),
      aTest('refunds', [], { status: 'skipped', reason: 'no sandbox', ms: 0 }),
      aTest('splits a bill', [], { status: 'todo', ms: 0 }),
    ],
    { ms: 1600 },
  ),
  aFile('src/address.test.ts', [
    aTest('parses a postcode', [when('it has a space'), pass('We keep the zero')]),
  ]),
  aFile('src/basket.test.ts', [
    aTest('starts empty', undefined, { groups: ['basket'], line: 1 }),
    aTest(
      'adds tax',
      [pass('We have a basket'), when('the buyer lives in Norway'), note('rate: 20'), wrongTotal],
      {
        groups: ['basket'],
        output: 'looking up NO\n',
      },
    ),
  ]),
];

/** 2 passed, 2 failed (a check and a throw), 2 skipped. */
export const shop = aRun(shopFiles, { root: shopRoot });
