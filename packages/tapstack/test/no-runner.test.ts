import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import { linkPackages } from '../../../scripts/testing/install.js';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';

const IMPORTS = { createTap: 'tap', createAssert: 'assert', mock: 'mock' };
const imports = (line: (name: string, from: string) => string) =>
  Object.entries(IMPORTS)
    .map(([name, from]) => line(name, `@tapstack/${from}`))
    .join('\n');

const BODY = `
class Dispatcher {
  ship(order, express) { return express ? this.bookCourier(order, 'same-day') : this.post(order); }
  bookCourier(order, speed) { throw new Error('the network'); }
  post(order) { throw new Error('the network'); }
}
const [options = '{}', wanted = 'same-day'] = process.argv.slice(2);
const tap = createTap(JSON.parse(options));
const t = createAssert(tap);
const dispatcher = mock(Dispatcher, { sink: tap });
tap.note('When an order is urgent');
dispatcher.$mock('bookCourier').expect('A-1', wanted).returns('C-77').because('express orders go by courier');
dispatcher.$mock('post').because('the post is too slow');
t.is(dispatcher.ship('A-1', true), 'C-77', "We hand back the courier's number");
dispatcher.$assert();
tap.end();
`;
const SENTENCES = [
  "We hand back the courier's number",
  'We call bookCourier once because express orders go by courier',
  'order for call 1 to bookCourier is correct',
  'speed for call 1 to bookCourier is correct',
  "We don't call post because the post is too slow",
];
const OMNIS = JSON.stringify({ version: 12, plan: 'first' });

const project = scratch({
  'ship.mjs': imports((name, from) => `import { ${name} } from '${from}';`) + BODY,
  'ship.cjs': imports((name, from) => `const { ${name} } = require('${from}');`) + BODY,
});
linkPackages(project, Object.values(IMPORTS));

function run(program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: project, encoding: 'utf8' });
  return { status, lines: (stdout + stderr).trimEnd().split('\n') };
}

test('tap, assert and mock write the five sentences with no runner, from import and from require', () => {
  const checks = SENTENCES.map((sentence, index) => `ok ${index + 1} - ${sentence}`);
  const lines = ['TAP version 13', '# When an order is urgent', ...checks, '1..5'];
  for (const script of ['ship.mjs', 'ship.cjs'])
    assert.deepEqual(run(process.execPath, script), { status: 0, lines });
});

test("version 12 with the plan first is OmnisTAP's form", () => {
  const checks = SENTENCES.map((sentence, index) => `ok ${index + 1} ${sentence}`);
  const lines = ['1..5', '# When an order is urgent', ...checks];
  assert.deepEqual(run(process.execPath, 'ship.mjs', OMNIS), { status: 0, lines });
});

test('with one argument changed the script exits 1 and shows wanted, found and the line', () => {
  const { status, lines } = run(process.execPath, 'ship.mjs', '{}', 'next-day');
  assert.equal(status, 1);
  assert.deepEqual(
    lines.filter((line) => line.startsWith('not ok')),
    [`not ok 4 - ${SENTENCES[3]}`],
  );
  for (const part of [/place: .*ship\.mjs:14:/, /found: .*same-day/, /wanted: .*next-day/])
    assert.match(lines.join('\n'), part);
});

needs(
  test,
  'prove',
  findProgram('prove'),
)('prove accepts both forms, and sees the failure in each', () => {
  for (const options of ['{}', OMNIS]) {
    const prove = (speed: string) =>
      run('prove', '--exec', process.execPath, 'ship.mjs', '::', options, speed).lines.join('\n');
    assert.match(prove('same-day'), /Tests=5,.*\nResult: PASS/);
    const failed = prove('next-day');
    assert.match(failed, /Failed test: +4\n/);
    assert.doesNotMatch(failed, /Parse errors/);
  }
});

test.run();
