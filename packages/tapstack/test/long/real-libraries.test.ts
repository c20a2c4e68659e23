import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { installPacked, linkPackages } from '../../../../scripts/testing/install.js';
import { scratch, writeFiles } from '../../../../scripts/testing/scratch.js';
import { failures, results } from '../support/command.js';

const LIBRARIES =
  `dayjs@1 prom-client@15 mongoose@8 require-dir@1 jsdom@26 global-jsdom@26 happy-dom@20 react@19 react-dom@19
  @testing-library/dom@10 @testing-library/react@16 @testing-library/user-event@14`.split(/\s+/);

const root = scratch({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
});
test.before(() => {
  installPacked(root, [], LIBRARIES);
  linkPackages(root, ['tapstack']);
});

const file = (imports, body) =>
  `import { test } from 'tapstack'; ${imports}\ntest('t', async (t) => { t.note(String(process.pid)); ${body} });`;

/** Runs the files in one process, by name. Gives each one's verdict, and how many processes there were. */
async function inOrder(files, config = {}, ...args) {
  rmSync(join(root, 'test'), { recursive: true, force: true });
  const entries = Object.entries(files).map(([name, source]) => [`test/${name}`, source]);
  writeFiles(root, {
    ...Object.fromEntries(entries),
    'tapstack.config.js': `export default ${JSON.stringify(config)};`,
  });
  const run = await results(root, '--jobs', '1', '--timeout-scale', '10', ...args);
  const all = Object.values(run.files).sort((a, b) => a.file.localeCompare(b.file));
  const why = JSON.stringify(
    all.flatMap((each) => [each, ...each.tests].flatMap(failures)).slice(0, 5),
    null,
    1,
  );
  const processes = new Set(all.map(({ tests }) => tests[0]?.entries[0].text)).size;
  return {
    verdicts: all.map(({ tests, entries }) =>
      failures({ entries }).length > 0 ? 'broken' : tests[0].status,
    ),
    processes,
    why,
    all,
  };
}

test('a file that relies on what an earlier one set up fails', async () => {
  const { verdicts, why } = await inOrder({
    'a1.test.ts': file(
      "import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc.js';",
      'dayjs.extend(utc); t.ok(dayjs.utc());',
    ),
    'a2.test.ts': file("import dayjs from 'dayjs';", 't.ok(dayjs.utc());'),
    'b1.test.ts': file(
      '',
      "Symbol.metadata ??= Symbol('Symbol.metadata'); Symbol.polyfilled = Symbol(); t.pass();",
    ),
    'b2.test.ts': file('', 't.ok(Symbol.polyfilled);'),
    'c1.test.ts': file('', 'Response.prototype.json = async () => ({ ok: 1 }); t.pass();'),
    'c2.test.ts': file('', "t.is(await new Response('<html>').json(), { ok: 1 });"),
    'd1.test.ts': file('', 'process.setUncaughtExceptionCaptureCallback(() => {}); t.pass();'),
    'd2.test.ts': file('', "setTimeout(() => { throw new Error('late'); }); t.pass();"),
  });
  assert.equal(verdicts, Array(4).fill(['passed', 'failed']).flat(), why);
});

test('files that register the same metric and model all pass, in one process', async () => {
  const source = file(
    "import { hits, User } from './made.js';",
    "hits.inc(); t.is([(await hits.get()).values[0].value, new User({ name: 'Ada' }).name], [1, 'Ada']);",
  );
  const { verdicts, processes, why } = await inOrder({
    'made.ts': `import { Counter } from 'prom-client'; import mongoose from 'mongoose';
      export const hits = new Counter({ name: 'hits', help: 'Hits' });
      export const User = mongoose.model('User', new mongoose.Schema({ name: String }));`,
    'a.test.ts': source,
    'b.test.ts': source,
    'routes/package.json': '{}',
    'routes/index.js': "module.exports = require('require-dir')('.');",
    'routes/home.js': 'module.exports = 1;',
    'c.test.ts': file("import routes from './routes/index.js';", 't.is(routes, { home: 1, package: {} });'),
  });
  assert.equal([verdicts, processes], [['passed', 'passed', 'passed'], 1], why);
});

test("with a preloaded DOM, Testing Library's screen looks at its own file's page", async () => {
  const imports = "import { screen } from '@testing-library/dom';";
  const { verdicts, processes, why } = await inOrder(
    {
      'a.test.ts': file(imports, "t.is(screen.queryByText('Error'), null);"),
      'b.test.ts': file(
        imports,
        "document.body.innerHTML = '<p>Error</p>'; t.is(screen.queryByText('Error'), null);",
      ),
    },
    { preload: ['global-jsdom/register'] },
  );
  assert.equal([verdicts, processes], [['passed', 'failed'], 1], why);
});

for (const environment of ['jsdom', 'happy-dom']) {
  test(`under ${environment}, each file gets a new page, and a listener's error fails its test`, async () => {
    const counter = file(
      `import { useState } from 'react'; import { render, screen } from '@testing-library/react';
      import userEvent from '@testing-library/user-event'; import styles from './button.module.css';
      const Counter = () => { const [n, set] = useState(0); return <button className={styles.main} onClick={() => set(n + 1)}>{n}</button>; };`,
      `t.is([document.body.innerHTML, localStorage.length, window.left, window === globalThis], ['', 0, undefined, true]);
      render(<Counter />); await userEvent.click(screen.getByRole('button'));
      t.is(document.activeElement.textContent, '1'); t.ok(document.activeElement.className.includes('main'));
      localStorage.setItem('a', 'b'); window.left = 1;`,
    );
    const { verdicts, processes, why } = await inOrder(
      {
        'button.module.css': '.main { color: red }',
        'a.test.tsx': counter,
        'b.test.tsx': counter,
        'c.test.ts': file(
          '',
          "document.body.onclick = () => { throw new Error('no'); }; document.body.click(); t.pass();",
        ),
      },
      { environment },
    );
    assert.equal([verdicts, processes], [['passed', 'passed', 'failed'], 1], why);
  });
}

test('no file pays for the memory that others handed to a dependency', async () => {
  const source = file(
    "import dayjs from 'dayjs';",
    'const held = Array.from({ length: 30 }, () => new Array(1e6).fill(0.5)); dayjs[import.meta.url] = () => held; t.pass();',
  );
  const files = Object.fromEntries(Array.from({ length: 6 }, (_, index) => [`${index}.test.ts`, source]));
  // Shared, so that the memory really stays.
  const { verdicts, why } = await inOrder(
    files,
    { shared: ['dayjs'] },
    { env: { NODE_OPTIONS: '--max-old-space-size=600' } },
  );
  assert.equal(verdicts, Array(6).fill('passed'), why);
});

test('memory stays flat over 2,000 files that load React', async () => {
  const source = file(
    "import { renderToString } from 'react-dom/server';",
    "t.is(renderToString(<b />), '<b></b>'); t.note(String(process.memoryUsage.rss()));",
  );
  const names = Array.from({ length: 2_000 }, (_, index) => `${String(index).padStart(4, '0')}.test.tsx`);
  const { all, processes, why } = await inOrder(Object.fromEntries(names.map((name) => [name, source])));
  const peak = (files) => Math.max(...files.map(({ tests }) => Number(tests[0].entries.at(-1).text)));
  console.log(
    `${processes} processes; at most ${peak(all.slice(0, 200))} bytes in 200 files, ${peak(all)} in 2,000`,
  );
  assert.is(why, '[]');
  assert.ok(peak(all) < 1.5 * peak(all.slice(0, 200)));
  assert.ok(processes <= 10);
});

test.run();
