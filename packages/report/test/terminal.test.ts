import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findProgram, needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { replay } from './support/replay.js';
import { aFile, aRun, aTest, fail, textOf } from './support/runs.js';

const withTerminal = needs(
  test,
  "util-linux's script",
  process.platform === 'linux' && findProgram('script'),
);

function inTerminal(events, variables = {}) {
  const { stdout } = replay(
    events,
    `script -qec 'stty cols 60 rows 20; $REPLAY pretty' /dev/null`,
    variables,
  );
  return stdout.replaceAll('\r\n', '\n');
}

const run = aRun([aFile('a.test.ts', [aTest('one')]), aFile('b.test.ts', [aTest('two'), aTest('three')])]);
const slowRun = [...run.slice(0, 6), 150, ...run.slice(6)];
// biome-ignore lint/suspicious/noControlCharactersInRegex: live lines end by moving up, and are then erased
const liveLines = /\n[⠀-⣿][^\x1b]*\x1b\[(\d+)A\r/g;

withTerminal('live lines show the counts and the running files, and leave nothing behind', async () => {
  const text = inTerminal(slowRun, { NO_COLOR: '1' });
  assert.match(text, /1\/2 files {2}2 passed .*\n {2}b.test.ts/);
  for (const [lines, up] of text.matchAll(liveLines)) assert.is(lines.split('\n').length - 1, Number(up));
  assert.is(text.replace(liveLines, '').replaceAll('\r\x1b[J', ''), await textOf('pretty', run));
});

withTerminal('in CI a terminal gets colour but no live lines', async () => {
  assert.is(inTerminal(slowRun, { CI: '1' }), await textOf('pretty', run, {}, { FORCE_COLOR: '1' }));
});

withTerminal('sentences wrap at spaces to fit the terminal', () => {
  const sentence = 'We charge the buyer what the basket showed, '.repeat(4).trim();
  const text = inTerminal(aRun([aFile('a.test.ts', [aTest('one', [fail(sentence, { hint: sentence })])])]), {
    CI: '1',
  });
  const plain = stripVTControlCharacters(text);
  assert.equal(
    plain.split('\n').filter((line) => line.length > 60),
    [],
  );
  assert.match(plain.replace(/\s+/g, ' '), `${sentence} ${sentence}`);
});

withTerminal('a long line at fault is folded, with the caret under its column', () => {
  const source = `t.is(${'basket.total() + '.repeat(4)}here, 'We add up');`;
  const root = scratch({ 'a.ts': `// ${'-'.repeat(90)}\n${source}` });
  const failure = fail('No', { place: `a.ts:2:${source.indexOf('here') + 1}` });
  const text = inTerminal(aRun([aFile('a.ts', [aTest('one', [failure])])], { root }), {
    CI: '1',
    NO_COLOR: '1',
  });
  assert.match(
    text,
    `      1 │ // ${'-'.repeat(46)}…
    > 2 │ t.is(basket.total() + basket.total() +
        │   basket.total() + basket.total() + here, 'We
        │                                     ^
        │   add up');
`,
  );
});

test.run();
