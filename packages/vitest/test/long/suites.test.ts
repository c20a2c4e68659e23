// Published suites, whole and with a line of their source broken.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../../scripts/testing/needs.js';
import { checkSuite, readRecipe } from '../../../dialect/testing/differential.js';
import { node24 as node } from './projects.js';

for (const name of ['livekit', 'tldraw-utils']) {
  for (const broken of [false, true]) {
    needs(
      test,
      'Node 24 in TAPSTACK_NODE_24',
      node,
    )(`agrees with Vitest on ${name}${broken ? ', broken' : ''}`, () => {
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
