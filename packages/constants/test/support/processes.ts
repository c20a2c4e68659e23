import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileWith } from './stores.js';

const built = new URL('../../dist/index.js', import.meta.url).href;

/** The arguments for a Node that runs this script with the built package and `store`. */
export function nodeArguments(path: string, script: string) {
  const start = `import { assignable, defineConstants, fileStore } from '${built}';
    const store = fileStore(${JSON.stringify(path)});`;
  return ['--input-type=module', '--eval', start + script];
}

/** Resolves once the child has printed something. */
export async function startChild(path: string, script: string) {
  const child = spawn(process.execPath, nodeArguments(path, script), {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: {},
  });
  const closed = once(child, 'close');
  await Promise.race([once(child.stdout, 'data'), closed]);
  return { child, closed };
}

export async function saveSideBySide(processes: number, keys: number) {
  const path = fileWith();
  const names = Array.from({ length: processes }, (_, one) =>
    Array.from({ length: keys }, (_, key) => `p${one}k${key}`),
  );
  const children = await Promise.all(
    names.map((own) =>
      startChild(
        path,
        `const names = ${JSON.stringify(own)};
        const cn = defineConstants(Object.fromEntries(names.map((name) => [name, assignable('')])));
        console.log('ready');
        for await (const _ of process.stdin);
        for (const name of names) { cn[name] = name; await cn.$save(store); }`,
      ),
    ),
  );
  for (const { child } of children) child.stdin.end();
  for (const { closed } of children) assert.deepEqual(await closed, [0, null]);
  const wanted = Object.fromEntries(names.flat().map((name) => [name, name]));
  assert.deepEqual(JSON.parse(readFileSync(path, 'utf8')), { $format: 1, ...wanted });
  assert.deepEqual(readdirSync(dirname(path)), ['settings.json']);
}

/** Gives how many of the kills left a lock behind. Each child must get past the last one's, and save. */
export async function killWhileSaving(kills: number) {
  const path = fileWith('{ "foreign": true }');
  const script = `const cn = defineConstants({ count: assignable(0), filler: assignable('') });
    await cn.$load(store);
    for (let first = true; ; first = false) {
      cn.filler = String(++cn.count % 10).repeat(100_000);
      await cn.$save(store);
      if (first) console.log('saving');
    }`;
  let [last, locksLeft] = [0, 0];
  for (let kill = 0; kill < kills; kill++) {
    const { child, closed } = await startChild(path, script);
    await sleep(randomInt(20));
    child.kill('SIGKILL');
    assert.deepEqual(await closed, [null, 'SIGKILL']);
    const { foreign, count, filler } = JSON.parse(readFileSync(path, 'utf8'));
    assert.ok(foreign && count > last && filler === String(count % 10).repeat(100_000));
    last = count;
    if (readdirSync(dirname(path)).length > 1) locksLeft++;
  }
  return locksLeft;
}
