import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needs } from '../../../../scripts/testing/needs.js';
import { writeFiles } from '../../../../scripts/testing/scratch.js';
import { projectWith, runBoth, runTapstack } from '../../../dialect/testing/differential.js';
import { assertSame, filesIn, fixture, node24 as node, VERSIONS } from './projects.js';

const PACKAGES = {
  ...VERSIONS[4],
  vue: '3.5.48',
  '@vitejs/plugin-vue': '6.1.2',
  '@vue/test-utils': '2.6.0',
  svelte: '5.63.0',
  '@sveltejs/vite-plugin-svelte': '6.2.4',
  '@testing-library/svelte': '5.4.2',
  react: '19.3.1',
  'react-dom': '19.3.1',
  '@vitejs/plugin-react': '5.2.0',
  '@testing-library/dom': '10.4.2',
  '@testing-library/react': '16.3.3',
  '@testing-library/user-event': '14.6.15',
  '@testing-library/jest-dom': '8.0.0',
  msw: '2.15.0',
  'vite-tsconfig-paths': '6.1.1',
  typescript: '5.9.3',
};

needs(
  test,
  'Node 24 in TAPSTACK_NODE_24',
  node,
)('runs Vue, Svelte and React components through their Vite plugins', () => {
  const files = fixture('components');
  const counting = `import { appendFileSync } from 'node:fs';\nappendFileSync('evaluated.log', '.');\n`;
  const folder = projectWith(PACKAGES, { ...files, 'vite.config.ts': counting + files['vite.config.ts'] });
  const runs = runBoth('vitest', folder, { node });
  assertSame(runs);

  const before = filesIn(folder)['evaluated.log'];
  assert.equal(runTapstack(folder, { node }).verdicts, runs.theirs.verdicts);
  assert.is(filesIn(folder)['evaluated.log'], before, 'A warm run evaluated the config');

  // Only Vue's compiler reads this file.
  writeFiles(join(folder, 'src'), { 'props.ts': 'export interface Props { start: string }' });
  const failed = runTapstack(folder, { node }).verdicts.filter((verdict) => verdict.startsWith('failed'));
  assert.equal(failed, ['failed vue.spec.ts > knows its props from a type']);
});

test.run();
