import nodeAssert from 'node:assert';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../../scripts/testing/scratch.js';
import { assertsInSource, statementAt, watchNodeAssert } from '../src/foreign-assertions.js';
import { findPackage, installCommand } from '../src/install.js';

test('the nearest install of the first folder that has one is found', () => {
  const root = scratch({
    'node_modules/lib/package.json': '{"version":"29.1.0"}',
    'app/node_modules/lib/package.json': '{"version":"30.0.0-rc.1"}',
    'pnpm-lock.yaml': '',
  });
  assert.is(findPackage('lib', [undefined, join(root, 'app/src'), root])?.major, 30);
  assert.is(findPackage('lib', [root])?.version, '29.1.0');
  assert.is(findPackage('absent', [root]), undefined);
  assert.is(installCommand(join(root, 'app'), ['a', 'b']), 'pnpm add -D a b');
});

test('each call of node:assert is noticed once, and still fails', () => {
  let count = 0;
  const watched = watchNodeAssert(nodeAssert, () => count++);
  watched(true);
  watched.strict.deepEqual([1], [1]);
  assert.throws(
    () => watched.equal(1, 2),
    (error) => error instanceof watched.AssertionError,
  );
  assert.is(count, 3);
  assert.is(watched.AssertionError, nodeAssert.AssertionError);
});

test('assertions that leave no trace are known by their source', () => {
  const asserting = [
    'expectTypeOf<A>().toBeString()',
    '// @ts-expect-error',
    'type T = Expect<Equal<A, B>>',
    'request(app).get("/").expect(200, done);',
    'if (x) throw new Error()',
    'server.close(done);',
    'mock.verify()',
  ];
  const silent = [
    'render(page)',
    'try { f() } catch (e) { expect(e).toBe(1) }',
    "it('a', (done) => { done() })",
  ];
  assert.equal([...asserting, ...silent].filter(assertsInSource), asserting);
});

test('a statement ends where the indentation comes back', () => {
  const lines = [
    '  it.each([',
    '    1,',
    "  ])('a', () => {",
    '',
    '    f();',
    '  });',
    "  it('b', g);",
    '});',
  ];
  assert.is(statementAt(lines, 1), lines.slice(0, 6).join('\n'));
  assert.ok(statementAt(lines, 7).startsWith("  it('b', g);"));
});

test.run();
