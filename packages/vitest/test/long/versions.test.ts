// The same projects under real Vitest 3, 4 and 5, and under tapstack.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../../scripts/testing/needs.js';
import { projectWith, runBoth, runOwnRunner, runTapstack } from '../../../dialect/testing/differential.js';
import { assertSame, filesIn, fixture, nodeFor, VERSIONS } from './projects.js';

for (const [major, packages] of Object.entries(VERSIONS)) {
  const node = nodeFor(major);
  const withNode = needs(test, 'Node 24 in TAPSTACK_NODE_24', node);

  withNode(`gives the verdicts of Vitest ${major}, with one worker for all files`, () => {
    const folder = projectWith(packages, fixture('api'));
    const theirs = runOwnRunner('vitest', folder, { node });
    const ours = runTapstack(folder, { node, args: ['-j1'] });
    assertSame({ theirs, ours });
    assert.match(ours.report, '"path":"list[1]"');
  });

  withNode(`writes the snapshots that Vitest ${major} writes`, () => {
    const [theirs, ours] = [1, 2].map(() => projectWith(packages, fixture('snapshots')));
    runOwnRunner('vitest', theirs, { node, args: ['-u'] });
    const { status, output } = runTapstack(ours, { node, args: ['-u'] });
    assert.is(status, 0, output);
    assert.match(filesIn(theirs)['a.spec.ts'], '3 cm');
    assert.equal(filesIn(ours), filesIn(theirs));
    assert.is(runTapstack(ours, { node }).status, 0);
  });

  withNode(`runs the projects and plugins of a monorepo as Vitest ${major} does`, () => {
    assertSame(runBoth('vitest', projectWith(packages, fixture('monorepo')), { node }));
  });
}

test.run();
