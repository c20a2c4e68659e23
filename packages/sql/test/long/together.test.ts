import assert from 'node:assert/strict';
import { rowStore } from '@tapstack/sql';
import { suite } from 'uvu';
import { scratch } from '../../../../scripts/testing/scratch.js';
import { onEachDatabase } from '../support/databases.js';
import { runFixture } from '../support/processes.js';

const test = suite('processes together');
const each = onEachDatabase(test);

each('eight ensure the same tables and update one row', async (db) => {
  const meeting = scratch();
  const outputs = await Promise.all(
    Array.from({ length: 8 }, () => runFixture('together.mjs', db.url, meeting, '8', 'all')),
  );
  const ensured = outputs.map((output) => JSON.parse(output));
  assert.deepEqual(
    ensured.flatMap(({ created }) => created),
    ['all_parents', 'all_children'],
  );
  assert.deepEqual(
    ensured.flatMap(({ drift }) => drift),
    [],
  );
  assert.equal(await rowStore(db.pool, 'all').read(), 'x'.repeat(24));
});

test.run();
