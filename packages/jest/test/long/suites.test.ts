// Published suites, whole and with a line of their source broken.
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../../scripts/testing/needs.js';
import { checkSuite, readRecipe } from '../../../dialect/testing/differential.js';

const node = process.env.TAPSTACK_NODE_24 && join(process.env.TAPSTACK_NODE_24, 'node');

for (const name of ['redocly-cli', 'wp-compose']) {
  for (const broken of [false, true]) {
    needs(
      test,
      'Node 24 in TAPSTACK_NODE_24',
      node,
    )(`agrees with Jest on ${name}${broken ? ', broken' : ''}`, () => {
      const { theirs, differences } = checkSuite(readRecipe(name), { broken, node });
      assert.equal(differences, []);
      assert.is(
        theirs.some((verdict) => verdict.startsWith('failed')),
        broken,
      );
    });
  }
}

test.run();
