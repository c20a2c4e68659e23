import { spawnSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installPacked } from '../../../../scripts/testing/install.js';
import { findProgram, needs } from '../../../../scripts/testing/needs.js';
import { scratch, writeFiles } from '../../../../scripts/testing/scratch.js';

const dispatcher = (speed) => `import { test } from "tapstack";
class Dispatcher {
  ship(order: string, express: boolean): string { return express ? this.bookCourier(order, "same-day") : this.post(order); }
  bookCourier(order: string, speed: string): string { throw new Error("the network"); }
  post(order: string): string { throw new Error("the network"); }
}
test("ships orders", (t) => {
  const dispatcher = t.mock(Dispatcher);
  t.when("an order is urgent");
  dispatcher.$mock("bookCourier").expect("A-1", "${speed}").returns("C-77").because("express orders go by courier");
  dispatcher.$mock("post").because("the post is too slow");
  t.is(dispatcher.ship("A-1", true), "C-77", "We hand back the courier's number");
  dispatcher.$assert();
});`;

needs(
  test,
  'prove',
  findProgram('prove'),
)('the tarballs run the dispatcher test in an empty project', () => {
  const installed = scratch({ 'package.json': '{}', 'ship.test.ts': dispatcher('same-day') });
  installPacked(installed, ['tapstack']);
  // A name that is no part of a URL as it stands.
  const project = join(scratch(), 'C# 100% é');
  renameSync(installed, project);
  const run = (program, ...args) => spawnSync(program, args, { cwd: project, encoding: 'utf8' });

  assert.equal(run('npx', 'tapstack', '--reporter', 'tap').stdout.match(/(?<=^ {8})(?:ok|# When).*/gm), [
    '# When an order is urgent',
    "ok 1 - We hand back the courier's number",
    'ok 2 - We call bookCourier once because express orders go by courier',
    'ok 3 - order for call 1 to bookCourier is correct',
    'ok 4 - speed for call 1 to bookCourier is correct',
    "ok 5 - We don't call post because the post is too slow",
  ]);
  assert.match(run('prove', '--exec', 'npx tapstack --reporter tap', 'ship.test.ts').stdout, 'Result: PASS');

  writeFiles(project, { 'ship.test.ts': dispatcher('next-day') });
  const { status, stdout } = run('npx', 'tapstack');
  assert.is(status, 1);
  for (const text of ['wanted', 'found', '"next-day"', '"same-day"', 'ship.test.ts:10:'])
    assert.match(stdout, text);
});

test.run();
