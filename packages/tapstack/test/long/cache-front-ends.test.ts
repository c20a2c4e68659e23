// No stored result, config or transform may hide a fault in a Vitest or a Jest suite, and --changed must pick its file.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectWith } from '../../../dialect/testing/differential.js';
import { installs } from '../../../jest/test/long/installs.js';
import { VERSIONS } from '../../../vitest/test/long/projects.js';
import { changing, failing } from '../support/changing.js';

const good = "export default 'good';";
const bad = "export default 'evil';";
const spoil = (text) => text.replace('good', 'evil');

// Each subject's file passes while `value` is "good". A fault that makes every file run would hide a miss in the
// others, so it is `alone` in its round.
const common = (api) => ({
  direct: {
    source: "import value from './src/direct';",
    files: { 'src/direct/index.js': good },
    faults: [{ 'src/direct/index.js': bad }, { 'src/direct.js': bad }],
  },
  variable: { source: "const value = process.env.MOOD ?? 'good';", faults: [{ $MOOD: 'evil' }] },
  fixture: {
    source: "import fs from 'node:fs'; const value = fs.readFileSync('fixtures/a.txt', 'utf8');",
    files: { 'fixtures/a.txt': 'good' },
    faults: [{ 'fixtures/a.txt': spoil }],
  },
  snapshot: {
    source: "const value = 'good'; test('stored', () => { expect(value).toMatchSnapshot(); });",
    faults: [{ '__snapshots__/snapshot.test.js.snap': spoil }],
  },
  mock: {
    source: `import got from './lib/mocked'; ${api}.mock('./lib/mocked'); const value = got() ?? 'good';`,
    files: { 'lib/mocked.js': 'export default () => 1;' },
    faults: [{ 'lib/__mocks__/mocked.js': "export default () => 'evil';" }],
  },
  setup: {
    source: 'const value = globalThis.early;',
    files: { 'setup.js': "import value from './src/early'; globalThis.early = value;", 'src/early.js': good },
    alone: [{ 'src/early.js': bad }],
  },
});

/** What a plugin or a transformer puts in the place of each word. */
const replacements = `{
  LATE_FILE: () => fs.readFileSync('fixtures/late.txt', 'utf8'),
  ONCE_FILE: () => (once ??= fs.readFileSync('fixtures/once.txt', 'utf8')),
  LATE_VARIABLE: () => process.env['LATE'.toString()] ?? 'good',
  LATE_PROBE: () => (fs.existsSync('fixtures/late.flag') ? 'evil' : 'good'),
  LATE_PROGRAM: () => execSync('cat fixtures/program.txt').toString(),
  EARLY_FILE: () => early,
  EARLY_PROBE: () => flag,
}`;
const replacer = `let once, early;
const flag = fs.existsSync('fixtures/early.flag') ? 'evil' : 'good';
const start = () => { early = fs.readFileSync('fixtures/early.txt', 'utf8'); };
const replace = (code) => Object.entries(${replacements}).reduce((text, [word, make]) => text.replaceAll(word, make), code);`;
const replaced = (word, rest) => ({ source: `const value = '${word}';`, ...rest });
const onceRead = replaced('ONCE_FILE', { files: { 'fixtures/once.txt': 'good' } });
const compiled = {
  lateFile: replaced('LATE_FILE', {
    files: { 'fixtures/late.txt': 'good' },
    alone: [{ 'fixtures/late.txt': spoil }],
  }),
  once1: onceRead,
  once2: { ...onceRead, alone: [{ 'fixtures/once.txt': spoil }] },
  lateVariable: replaced('LATE_VARIABLE', { alone: [{ $LATE: 'evil' }] }),
  lateProbe: replaced('LATE_PROBE', { alone: [{ 'fixtures/late.flag': '' }] }),
  program: replaced('LATE_PROGRAM', {
    files: { 'fixtures/program.txt': 'good' },
    alone: [{ 'fixtures/program.txt': spoil }],
  }),
  earlyFile: replaced('EARLY_FILE', {
    files: { 'fixtures/early.txt': 'good' },
    alone: [{ 'fixtures/early.txt': spoil }],
  }),
  earlyProbe: replaced('EARLY_PROBE', { alone: [{ 'fixtures/early.flag': '' }] }),
};

const suites = {
  Vitest: {
    packages: VERSIONS[4],
    files: {
      'vitest.config.mjs': `import fs from 'node:fs'; import { execSync } from 'node:child_process'; import imported from './imported.mjs';
        ${replacer}
        export default {
          define: { DEFINED: JSON.stringify(process.env.DEFINED ?? fs.readdirSync('listed')[1] ?? imported) },
          plugins: [{ name: 'replace', buildStart: start, transform: replace }],
          test: { globals: true, setupFiles: ['./setup.js'] },
        };`,
    },
    subjects: {
      ...common('vi'),
      ...compiled,
      config: {
        source: 'const value = DEFINED;',
        files: { 'imported.mjs': good, 'listed/a': '' },
        alone: [{ 'imported.mjs': bad }, { 'listed/b': '' }, { $DEFINED: 'evil' }],
      },
      dotenv: {
        source: "const value = import.meta.env.VITE_MOOD ?? 'good';",
        alone: [{ '.env.test': 'VITE_MOOD=evil' }],
        faults: [{ $VITE_MOOD: 'evil' }],
      },
      glob: {
        source: "const value = Object.keys(import.meta.glob('./parts/**/*.js')).length === 1 && 'good';",
        files: { 'parts/deep/a.js': good },
        faults: [{ 'parts/deep/b.js': good }],
      },
      raw: {
        source: "import value from './src/raw.txt?raw';",
        files: { 'src/raw.txt': 'good' },
        faults: [{ 'src/raw.txt': spoil }],
      },
      fileSnapshot: {
        source:
          "const value = 'good'; test('stored', () => expect(value).toMatchFileSnapshot('./out/a.txt'));",
        faults: [{ 'out/a.txt': spoil }],
      },
    },
  },
  Jest: {
    packages: installs[30],
    files: {
      'jest.config.js': `module.exports = {
        globals: { DEFINED: process.env.DEFINED ?? require('./imported.json') },
        setupFiles: ['./setup.js'], resolver: './resolver.js',
      };`,
      'babel.config.js': `module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]], plugins: ['./plugin.js'] };`,
      'plugin.js': `const fs = require('fs'); const { execSync } = require('child_process');
        ${replacer}
        start();
        module.exports = () => ({ visitor: { StringLiteral({ node }) { node.value = replace(node.value); } } });`,
    },
    subjects: {
      ...common('jest'),
      ...compiled,
      config: {
        source: 'const value = DEFINED;',
        files: { 'imported.json': '"good"' },
        alone: [{ 'imported.json': spoil }, { $DEFINED: 'evil' }],
      },
      babel: {
        source: "import value from './nested/value';",
        files: {
          'nested/value.js': good,
          'nested/spoil.js':
            "module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === 'good') node.value = 'evil'; } } });",
        },
        alone: [
          { 'nested/.babelrc': '{ "plugins": ["./spoil.js"] }' },
          { 'babel.config.js': (text) => text.replace('./plugin.js', './nested/spoil.js') },
        ],
      },
      packageMock: {
        source: "import ms from 'ms'; const value = ms('1s') === 1000 && 'good';",
        faults: [{ '__mocks__/ms.js': 'module.exports = () => 0;' }],
      },
      resolver: {
        source: "import value from 'chosen';",
        files: {
          'resolver.js':
            "module.exports = (name, options) => name === 'chosen' ? __dirname + '/src/good.js' : options.defaultResolver(name, options);",
          'src/good.js': good,
          'src/evil.js': bad,
        },
        alone: [{ 'resolver.js': spoil }],
      },
      environment: {
        source: '/** @jest-environment ./environment.js */\nconst value = globalThis.given;',
        files: {
          'environment.js':
            "module.exports = class extends require('jest-environment-node').TestEnvironment { async setup() { await super.setup(); this.global.given = require('./given.json'); } };",
          'given.json': '"good"',
        },
        faults: [{ 'given.json': spoil }],
      },
    },
  },
};

function roundsOf(subjects) {
  const entries = Object.entries(subjects);
  const nth = (at) => entries.flatMap(([name, { faults }]) => (faults?.[at] ? [[name, faults[at]]] : []));
  const alone = entries.flatMap(([name, { alone = [] }]) => alone.map((changes) => [[name, changes]]));
  return [nth(0), nth(1), ...alone];
}

for (const [runner, { packages, files, subjects }] of Object.entries(suites)) {
  test(`every fault in a ${runner} suite is found`, async () => {
    const sources = Object.entries(subjects).map(([name, { source, files }]) => ({
      ...files,
      [`${name}.test.js`]: `${source}\ntest('it', () => { expect(String(value)).toMatch(/^good$/); });`,
    }));
    const ignored = { '.gitignore': 'node_modules\n.report*\n.results' };
    const { apply, commit, run, cachedRun } = changing(
      projectWith(packages, Object.assign(ignored, files, ...sources)),
    );
    // Whatever is compiled after a program has run is never cached.
    const others = ['--exclude', 'program.test.js'];
    const first = await run('-u', ...others);
    assert.equal(failing(first), [], first.output);
    commit();
    await cachedRun(...others);
    apply({ $UNRELATED: '1', 'unrelated.md': '' });
    const warm = await cachedRun(...others);
    assert.equal(
      Object.values(warm.files).flatMap(({ file, cached }) => (cached ? [] : file)),
      [],
      warm.stdout,
    );
    commit();
    const missed = [];

    for (const faults of roundsOf(subjects)) {
      const names = faults.map(([name]) => `${name}.test.js`);
      assert.equal(failing(await cachedRun(...names)), []);
      const undo = faults.map(([, changes]) => apply(changes));
      const cached = await cachedRun(...names);
      // Git sees no variable.
      const isInGit = (changes) => !Object.keys(changes)[0].startsWith('$');
      const changed = faults.some(([, changes]) => isInGit(changes)) && (await run(...names, '--changed'));
      for (const [name, changes] of faults) {
        for (const [flag, run] of Object.entries({ cached, ...(isInGit(changes) && { changed }) }))
          if (!failing(run).includes(`${name}.test.js`)) missed.push(`${flag}: ${Object.keys(changes)}`);
      }
      undo.forEach(apply);
    }
    assert.equal(missed, []);
  });
}

test.run();
