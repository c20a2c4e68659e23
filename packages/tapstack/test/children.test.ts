import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results } from './support/command.js';

const FILES = {
  'src/rate.ts': 'export enum Rate { Tax = 25 }',
  'src/thread.ts': `import { parentPort } from 'node:worker_threads'; import { Rate } from './rate'; parentPort!.postMessage(Rate.Tax);`,
  'src/child.ts': `import { Rate } from './rate.js'; process.send!([Rate.Tax, process.argv[2], process.execArgv.join().includes('register')]);`,
  'src/main.cts': `process.send!(require.main === module);`,
  'src/mixed.mjs': `import { Rate } from './rate.ts'; process.send(Rate.Tax);`,
  'src/plain.mjs': `process.send(typeof __dirname);`,
  'src/throws.ts': `type T = 1;\n\nthrow new Error('no');`,
  'src/look.module.css': '.title {}',
  'node_modules/pool/worker.js': `const { parentPort, workerData } = require('worker_threads');
    eval('(url) => import(url)')(workerData).then((task) => parentPort.postMessage(task.Rate.Tax));`,
  'a.test.ts': `import { fork } from 'node:child_process'; import { once } from 'node:events'; import { resolve } from 'node:path';
    import { pathToFileURL } from 'node:url'; import { Worker } from 'node:worker_threads'; import { test } from 'tapstack';
    import look from './src/look.module.css';
    const told = async (child) => (await Promise.all([once(child, 'message'), once(child, 'exit')]))[0][0];
    test('threads', async (t) => {
      t.is(await told(new Worker(resolve('src/thread.js'))), 25);
      t.is(await told(new Worker(resolve('node_modules/pool/worker.js'), { workerData: pathToFileURL('src/rate.ts').href })), 25);
      const failing = new Worker(resolve('src/throws.ts'));
      const [error] = await Promise.all(['error', 'exit'].map((name) => new Promise((done) => failing.on(name, done))));
      t.ok(error.stack.includes('throws.ts:3:7'));
    });
    test('forks', async (t) => {
      t.is(await told(fork('src/child.ts', ['x'], { env: { SystemRoot: process.env.SystemRoot } })), [25, 'x', false]);
      t.is(await Promise.all(['main.cts', 'mixed.mjs', 'plain.mjs'].map((name) => told(fork('src/' + name)))), [true, 25, 'undefined']);
    });
    test('styles', (t) => { t.ok(look.title.includes('title')); });`,
};

test("threads and forked children load the project's TypeScript, and tests load style sheets", async () => {
  const run = await results(project(FILES), '--timeout-scale', '20');
  const file = run.files['a.test.ts'];
  assert.equal([[file, ...file.tests].flatMap(failures), file.tests.length], [[], 3]);
});

test.run();
