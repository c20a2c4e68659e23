import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkImports } from '../imports/check.js';
import { scratch } from '../testing/scratch.js';

test('each package imports only what it may and what it declares, with no cycle', () => {
  assert.equal(checkImports(fileURLToPath(new URL('../../packages', import.meta.url))), []);
});

test('the root, which an install from git gets, depends on all that the command needs from others', () => {
  const needsOf = (home) =>
    JSON.parse(readFileSync(new URL(`../../${home}/package.json`, import.meta.url))).dependencies ?? {};
  const fromOthers = (home) =>
    Object.entries(needsOf(home)).flatMap(([name, range]) =>
      name.startsWith('@tapstack/') ? fromOthers(name.replace('@tapstack', 'packages')) : [[name, range]],
    );
  assert.equal(needsOf('.'), Object.fromEntries(fromOthers('packages/tapstack')));
});

test('the check finds each kind of fault', () => {
  const packages = scratch({
    'xml/package.json': '{ "dependencies": { "@tapstack/tap": "*", "unused": "*" } }',
    'xml/src/a.ts': "import '@tapstack/tap'; import type { B } from './b.js'; import 'node:fs';",
    'xml/src/b.ts': "import './a.js'; import 'undeclared/deep'; import '../../tap/src/index.js';",
  });
  assert.equal(checkImports(packages), [
    'xml/src/a.ts imports @tapstack/tap, which xml may not use.',
    'xml/src/b.ts imports undeclared/deep, which its package.json does not declare.',
    'xml/src/b.ts imports ../../tap/src/index.js, which is outside its package.',
    'xml declares unused, but does not import it.',
    'An import cycle: xml/src/a.ts → xml/src/b.ts → xml/src/a.ts',
  ]);
});

test.run();
