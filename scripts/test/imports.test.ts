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
  assert.equal(checkImports(packages, {}), [
    'xml/src/a.ts imports @tapstack/tap, which xml may not use.',
    'xml/src/b.ts imports undeclared/deep, which its package.json does not declare.',
    'xml/src/b.ts imports ../../tap/src/index.js, which is outside its package.',
    'xml declares unused, but does not import it.',
    'An import cycle: xml/src/a.ts → xml/src/b.ts → xml/src/a.ts',
  ]);
});

test('a development dependency may be imported only if the build bundles it', () => {
  const packages = scratch({
    'xml/package.json': '{ "devDependencies": { "@tapstack/inlined": "*", "small": "*", "peer": "*" } }',
    'xml/tsup.config.ts': "export default packageBuild(undefined, { noExternal: ['small'] });",
    'xml/src/a.ts': "import '@tapstack/inlined/text'; import 'small/part'; import 'peer';",
    'tap/package.json': '{ "dependencies": { "@tapstack/inlined": "*" } }',
    'tap/src/a.ts': "import '@tapstack/inlined/text';",
  });
  assert.equal(checkImports(packages, {}), [
    'tap must declare @tapstack/inlined in devDependencies, since it is never published.',
    'xml/src/a.ts imports peer, which its package.json does not declare.',
  ]);
});

test('a folder imports only the folders of its row', () => {
  const packages = scratch({
    'runner/package.json': '{}',
    'runner/src/index.ts': "import './host/a.js'; import './engine/deep/b.js';",
    'runner/src/errors.ts': '',
    'runner/src/host/a.ts': "import '../engine/c.js'; import '../errors.js';",
    'runner/src/engine/deep/b.ts': "import '../c.js'; import '../../errors.js';",
    'runner/src/engine/c.ts': '',
    'runner/src/new/d.ts': '',
  });
  assert.equal(checkImports(packages, { runner: { host: ['.'], engine: [] } }).sort(), [
    'runner/src/engine/deep/b.ts imports runner/src/errors.ts, which engine/ may not use.',
    'runner/src/host/a.ts imports runner/src/engine/c.ts, which host/ may not use.',
    'runner/src/new has no row in scripts/imports/folders.ts.',
  ]);
});

test.run();
