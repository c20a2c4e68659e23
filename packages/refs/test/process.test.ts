import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import { linkPackages } from '../../../scripts/testing/install.js';
import { scratch } from '../../../scripts/testing/scratch.js';

function run(script) {
  const cwd = scratch({ 'a (b) é/main.mjs': `import * as refs from '@tapstack/refs';\n${script}` });
  linkPackages(cwd, ['refs']);
  return spawnSync(process.execPath, ['--expose-gc', 'a (b) é/main.mjs'], { cwd, encoding: 'utf8', env: {} });
}

test('both builds share one list and one task, and places are paths', () => {
  const { stdout } = run(`
    const required = (await import('node:module')).createRequire(import.meta.url)('@tapstack/refs');
    const ref = await refs.task('shared', () => {
      const made = required.newref(class Cart {});
      console.log(refs.listrefs({ task: 'shared' })[0].createdAt);
      return made;
    });
    console.log(required.validref(ref));`);
  assert.match(stdout, /^\/.*\/a \(b\) é\/main\.mjs:5:29\nfalse\n$/);
});

test('nothing holds a deleted instance: no list, no task and no trace of a child that it made', () => {
  const { stdout } = run(`
    class Parent { make() { return refs.newref(Parent); } end(other) { refs.deleteref(other); } }
    const list = refs.refList();
    await refs.task('long', async () => {
      const [weak, ...held] = (() => {
        const parent = list.add(refs.newref(Parent));
        const [alive, ended] = [parent.make(), parent.make()];
        parent.end(ended);
        refs.deleteref(parent);
        return [new WeakRef(parent), alive, ended];
      })();
      await new Promise(setImmediate);
      gc();
      console.log(weak.deref(), held.length, list.size);
    });`);
  assert.equal(stdout, 'undefined 2 0\n');
});

test('a failed disposer that nobody awaits is not swallowed', () => {
  const { status, stderr } = run(
    `refs.deleteref(refs.newref(class { async [Symbol.asyncDispose]() { throw new Error('stuck'); } }));`,
  );
  assert.equal(status, 1);
  assert.match(stderr, /stuck/);
});

test.run();
