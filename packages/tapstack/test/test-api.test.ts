import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results } from './support/command.js';

const files = {
  'order.test.ts': `import { assertions, createTest } from 'tapstack';
    const say = (text) => () => console.log(text);
    const plugin = (name) => (scope) => { scope.onEnd(say('onEnd ' + name)); scope.onFileEnd(fileEnd); return {}; };
    const fileEnd = (file) => console.log('file end', file.whole, file.passed);
    const test = createTest([assertions, plugin('a'), plugin('b')]);
    const { describe, beforeAll, afterAll, beforeEach, afterEach } = test;
    beforeAll(say('outer beforeAll')); afterAll(say('outer afterAll'));
    beforeEach((t) => console.log('outer beforeEach of', t.name)); afterEach(say('outer afterEach'));
    describe('group', () => {
      beforeAll(async () => { await null; console.log('inner beforeAll'); }); afterAll(say('inner afterAll'));
      test('ordered', async (t) => { t.teardown(say('older')); t.teardown(say('newer')); await null; console.log('body'); });
      beforeEach(say('inner beforeEach')); afterEach((t) => { console.log('inner afterEach'); t.ok(true); });
    });
    test('last', (t) => { t.ok(true); });`,
  'declaring.test.ts': `import { test, describe, beforeAll } from 'tapstack';
    import { declare } from './declare.js';
    test.each([{ first: 'Ada', at: { n: 1 } }, { first: 'Bo', at: { n: 2 } }])('names $first $at.n $# $5', (t, row) => { t.ok(row.first); });
    test.each([[1, 2]])('pair $0+$1', (t, [a, b]) => { t.is(a + 1, b); });
    describe.each(['x'])('letter $row', (letter) => { test('in a row', (t) => { t.is(letter, 'x'); }); });
    describe('tagged', { tags: ['net'], checks: 'optional' }, () => {
      test.integration('inherits', { tags: ['db'] }, () => {});
    });
    describe.skip('off', () => { beforeAll(() => { throw 1; }); test('skipped with its group', (t) => { t.fail(); }); });
    test.todo('later');
    test('has a reason', { skip: 'not here' }, (t) => { t.fail(); });
    test('skips itself', (t) => { t.teardown(() => console.log('tidied')); try { t.skip('no network'); } catch {} t.fail(); });
    test('talks', (t) => { t.when('it rains'); t.note('a note'); t.ok(true, 'We stay in'); });
    declare('through a function');
    test('checks a lot', { timeout: 60_000 }, (t) => { for (let i = 0; i < 50_000; i++) t.pass('fine'); t.when('at last'); t.fail('seen'); });
    test.each([
      1,
    ])('in a long table', (t) => { t.pass(); });`,
  'declare.ts': `import { test } from 'tapstack';\nexport const declare = (name) => test(name, (t) => { t.ok(true); });`,
  'plugins.test.ts': `import { assertions, createTest } from 'tapstack';
    class Counter { #count = 0; get count() { return this.#count; } add() { this.#count++; } }
    const scopes = [];
    const test = createTest([assertions, () => new Counter(), (scope) => { scopes.push(scope); return { id: scope.id }; }]);
    test('live getters', (t) => { t.add(); t.add(); t.is(t.count, 2); });
    test('same', async (t) => { await new Promise((r) => setTimeout(r)); t.is(scopes.map((scope) => scope.isCurrent()), [false, true]); });
    test('same', (t) => { t.is(t.id, 'same (2)'); });
    createTest([async () => ({})])('async plugin', () => {});
    createTest([(scope) => ({ odd: () => scope.check({ ok: false, message: 'odd', detail: { found: 1n } }) })])('odd detail', (t) => t.odd());`,
};

let run;
test.before(async () => {
  run = await results(project(files), '--timeout-scale', '10');
});

test('hooks, body, teardowns and plugins run in the stated order', () => {
  assert.equal(run.tests.ordered.output.trimEnd().split('\n'), [
    'outer beforeEach of ordered',
    'inner beforeEach',
    'body',
    'inner afterEach',
    'outer afterEach',
    'newer',
    'older',
    'onEnd a',
    'onEnd b',
  ]);
  assert.is(run.tests.ordered.status, 'passed');
  assert.is(
    run.files['order.test.ts'].output,
    'outer beforeAll\ninner beforeAll\ninner afterAll\nouter afterAll\nfile end true true\n',
  );
});

test('each fills in names from its rows', () => {
  for (const name of ['names Ada 1 1 $5', 'names Bo 2 2 $5', 'pair 1+2'])
    assert.is(run.tests[name]?.status, 'passed', name);
  assert.equal(run.tests['in a row'].groups, ['letter x']);
});

test('a group hands down its options', () => {
  const { kind, tags, status, line } = run.tests.inherits;
  assert.equal(
    { kind, tags, status, line },
    { kind: 'integration', tags: ['net', 'db'], status: 'passed', line: 7 },
  );
});

test('skips and to-dos do not run, and keep their reasons', () => {
  const told = (name) => [run.tests[name].status, run.tests[name].reason];
  assert.equal(told('skipped with its group'), ['skipped', undefined]);
  assert.equal(told('later'), ['todo', undefined]);
  assert.equal(told('has a reason'), ['skipped', 'not here']);
  assert.equal(told('skips itself'), ['skipped', 'no network']);
  assert.is(run.tests['skips itself'].output, 'tidied\n');
  assert.is(run.summary.skipped, 4);
});

test('contexts, notes and checks keep their order', () => {
  assert.equal(run.tests.talks.entries, [
    { kind: 'when', text: 'it rains' },
    { kind: 'note', text: 'a note' },
    { kind: 'check', ok: true, message: 'We stay in' },
  ]);
});

test('each has the line where its rows begin', () => {
  assert.is(run.tests['in a long table'].line, 16);
});

test('a test declared through a function has the line in the test file', () => {
  assert.is(run.tests['through a function'].line, 14);
});

test('past the limit on listed checks, a failure and its context still show', () => {
  const { entries } = run.tests['checks a lot'];
  assert.equal(
    entries.slice(10_000).map((entry) => entry.text ?? entry.message),
    ['at last', 'seen', '40001 more passing checks and notes are not listed'],
  );
});

test('a plugin may give a class instance, and knows its test', () => {
  assert.equal(
    run.files['plugins.test.ts'].tests.slice(0, 3).map((result) => result.status),
    ['passed', 'passed', 'passed'],
  );
});

test("a plugin's mistakes fail its test and nothing else", () => {
  assert.match(failures(run.tests['async plugin'])[0].message, "can't be async");
  assert.is(failures(run.tests['odd detail'])[0].detail.found, '1');
});

test.run();
