import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { failures, project, results } from './support/command.js';
import { compareWithOwnProcesses } from './support/process-state.js';

const head = "import { test } from 'tapstack';\n";
const pidOf = (result) => result.entries.find((entry) => entry.kind === 'note').text;
const pids = ({ files }) => new Set(Object.values(files).map((file) => pidOf(file.tests[0])));
const file = (imports, body) =>
  `${head}${imports}\ntest('t', async (t) => { t.note(String(process.pid)); ${body} });`;
const copies = (count, source, name = 'f') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}${index}.test.ts`, source]));

async function passes(folder, ...args) {
  const run = await results(folder, '--timeout-scale', '10', ...args);
  assert.equal(
    Object.values(run.files).flatMap((result) => [result, ...result.tests].flatMap(failures)),
    [],
  );
  assert.is(run.status, 0, run.output);
  return run;
}

test('each file finds modules, variables, globals and the folder as new, in one process', async () => {
  const source = file(
    "import { state } from './state.js';",
    `t.is(state.count++, 0);
    t.is([process.env.ADDED, process.env.CHANGED, process.env.REMOVED, process.env.NODE_ENV], [undefined, 'a', 'b', 'test']);
    t.is([globalThis.added, globalThis[Symbol.for('mine')], typeof structuredClone, typeof fetch], [undefined, undefined, 'function', 'function']);
    t.is([typeof performance.now, typeof Buffer.from, typeof TextEncoder], ['function', 'function', 'function']);
    t.is([process.cwd(), process.listenerCount('SIGUSR2'), process.listenerCount('exit') > 5], [import.meta.dirname, 0, false]);
    await new Promise((resolve) => setTimeout(resolve, 10));
    t.is(process.env.TICKED, undefined);
    process.env.ADDED = 'x'; process.env.CHANGED = 'x'; delete process.env.REMOVED;
    globalThis.added = globalThis[Symbol.for('mine')] = 1; delete globalThis.structuredClone;
    globalThis.fetch = globalThis.performance = globalThis.Buffer = globalThis.TextEncoder = 1;
    process.chdir('..'); process.on('SIGUSR2', () => {}); process.on('exit', () => console.log('tidied'));
    const { env } = process;
    setInterval(() => { env.TICKED = 'x'; }, 1).unref();
    process.env = {};`,
  );
  const folder = project({ 'state.ts': 'export const state = { count: 0 };', ...copies(3, source) });
  const run = await passes(folder, '--jobs', '1', { env: { CHANGED: 'a', REMOVED: 'b' } });
  assert.is(pids(run).size, 1);
  assert.is(run.files['f0.test.ts'].output, 'tidied\n');
});

test('a global that loads on first use is put back, however it was replaced', async () => {
  const check = "t.is([typeof Headers, typeof ReadableStream], ['function', 'function']);";
  const ways = ['Headers = 1', "globalThis['Readable' + 'Stream'] = 1"];
  const suites = ways.map((way) => ({
    'a.test.ts': file('', `t.pass(); ${way}`),
    'b.test.ts': file('', check),
  }));
  for (const run of await Promise.all(suites.map((files) => passes(project(files), '--jobs', '1')))) {
    assert.is(pids(run).size, 1);
  }
});

/** Runs a file for each change, in one process while that lasts. Each first checks that no change is left. */
function afterEachChange(imports, check, changes) {
  const sources = [...changes, ''].map((change, index) => [
    `f${index + 10}.test.ts`,
    file(imports, check + change),
  ]);
  return passes(project(Object.fromEntries(sources)), '--jobs', '1');
}

test("built-ins, Node's modules and their settings are put back", async () => {
  const imports = ['os', 'fs', 'net', 'events', 'util', 'https'].map(
    (name) => `import ${name} from 'node:${name}';`,
  );
  const check = `const fake = Object.assign(() => 0, { fake: true });
    const found = [Date.now, [].extra, console.log, os.homedir, fs.promises.readFile, performance.now, crypto.randomUUID,
      Response.prototype.json, net.Socket.prototype.connect, Symbol.polyfilled, https.globalAgent.options.ca, [].keys().next];
    t.is(found.filter((value) => value?.fake), []);
    t.is([process.stdout.isTTY, process.umask() === 0o777, events.defaultMaxListeners], [undefined, false, 10]);
    t.is([performance.getEntriesByName('m'), util.inspect.defaultOptions.depth, typeof process.getBuiltinModule], [[], 2, 'function']);
    t.ok(process.listenerCount('uncaughtException') + process.listenerCount('warning') === 2);`;
  const run = await afterEachChange(imports.join(''), check, [
    'Date.now = Array.prototype.extra = console.log = os.homedir = fs.promises.readFile = fake',
    'performance.now = crypto.randomUUID = Response.prototype.json = net.Socket.prototype.connect = fake',
    'Symbol.polyfilled = https.globalAgent.options.ca = fake',
    'process.stdout.isTTY = true; process.umask(0o777); events.defaultMaxListeners = 1',
    "performance.mark('m'); util.inspect.defaultOptions = { depth: 9 }; process.removeAllListeners('warning')",
    'delete process.getBuiltinModule',
  ]);
  assert.is(pids(run).size, 1);
});

const GC_IMPORTS = "import v8 from 'node:v8'; import vm from 'node:vm';";

test('a file that exposes the collector keeps its process, and the next file starts without it', async () => {
  const check = `t.is(vm.runInNewContext('typeof gc'), 'undefined');`;
  const expose = (flag) => `v8.setFlagsFromString('${flag}'); vm.runInNewContext('gc')();`;
  const run = await afterEachChange(GC_IMPORTS, check, [expose('--expose-gc'), expose('--expose_gc')]);
  assert.is(pids(run).size, 1);
  const withOthers = await afterEachChange(GC_IMPORTS, check, [expose('--expose-gc --stack-trace-limit=9')]);
  assert.is(pids(withOthers).size, 2);
});

test('a shared module that exposes the collector as it loads has it in every file', async () => {
  const folder = project({
    'tapstack.config.ts': "export default { shared: ['collector.ts'] };",
    'collector.ts': `${GC_IMPORTS} v8.setFlagsFromString('--expose-gc');
      export const kind = () => vm.runInNewContext('typeof gc');`,
    ...copies(2, file("import { kind } from './collector';", "t.is(kind(), 'function');")),
  });
  await passes(folder, '--jobs', '1');
});

test('what cannot be put back has the process replaced', async () => {
  const imports =
    "import net from 'node:net'; import dns from 'node:dns'; import { once } from 'node:events';";
  const check = `t.is([globalThis.fixed, Object.isFrozen(Math), process.hasUncaughtExceptionCaptureCallback()], [undefined, false, false]);
    t.ok(dns.getDefaultResultOrder() !== 'ipv4first');`;
  const changes = [
    "Object.defineProperty(globalThis, 'fixed', { value: 1 })",
    'Object.freeze(Math)',
    'process.setUncaughtExceptionCaptureCallback(() => {})',
    "dns.setDefaultResultOrder('ipv4first')",
    'await once(net.createServer().listen(0, "127.0.0.1").unref(), "listening")',
  ];
  assert.is(pids(await afterEachChange(imports, check, changes)).size, changes.length + 1);
});

test('after a random change to the process, a file sees what it would see in a process of its own', () =>
  compareWithOwnProcesses(1, 8));

test('a hook that a dependency declares as it loads serves every file', async () => {
  const folder = project({
    'node_modules/guard/index.js': "require('tapstack').afterEach((t) => t.pass('guarded'));",
    ...copies(2, file("import 'guard';", '')),
  });
  await passes(folder, '--jobs', '1');
});

test('a dependency that loaded under a changed global, and a replaced fetch agent, do not reach the next file', async () => {
  const agent = "globalThis[Symbol.for('undici.globalDispatcher.1')]";
  const folder = project({
    'node_modules/dep/index.js': "exports.place = typeof window === 'object' ? 'browser' : 'node';",
    'a.test.ts': file('', "globalThis.window = {}; t.is((await import('dep')).place, 'browser');"),
    'b.test.ts': file(
      "import { place } from 'dep';",
      `t.is(place, 'node'); await fetch('data:,'); ${agent} ??= {};`,
    ),
    'c.test.ts': file('', `${agent} = { mocked: true }; t.pass();`),
    'd.test.ts': file('', `t.is(${agent}.mocked, undefined);`),
  });
  await passes(folder, '--jobs', '1');
});

function withLibraries(files) {
  const folder = project({ '.env': 'FROM_DOTENV=yes\n', ...files });
  for (const name of ['dotenv', 'reflect-metadata']) {
    const source = realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
    cpSync(source, join(folder, 'node_modules', name), { recursive: true });
  }
  return folder;
}

const seesLibraries = "t.is([process.env.FROM_DOTENV, typeof Reflect.getMetadata], ['yes', 'function']);";

test('dotenv/config and reflect-metadata give the same results in any order and with any --jobs', async () => {
  const uses = file("import 'dotenv/config'; import 'reflect-metadata';", seesLibraries);
  const doesNot = file(
    '',
    "t.is([process.env.FROM_DOTENV, typeof Reflect.getMetadata], [undefined, 'undefined']);",
  );
  // A first run goes by name, so this has each kind of file both before and after the other.
  const files = {
    'a.test.ts': doesNot,
    'b.test.ts': uses,
    'c.test.ts': doesNot,
    'd.test.ts': uses,
    'e.test.ts': uses,
  };
  await Promise.all(['1', '3'].map((jobs) => passes(withLibraries(files), '--jobs', jobs)));
});

test('preloaded, they serve every file from one process, and a preload may declare hooks', async () => {
  const folder = withLibraries({
    'tapstack.config.ts': "export default { preload: ['dotenv/config', './setup.ts'] };",
    'setup.ts':
      "import 'reflect-metadata'; import { afterEach } from 'tapstack'; afterEach((t) => { t.pass('hooked'); });",
    ...copies(3, file('', seesLibraries)),
  });
  const run = await passes(folder, '--jobs', '1');
  assert.is(pids(run).size, 1);
  for (const { tests } of Object.values(run.files)) assert.is(tests[0].entries.at(-1).message, 'hooked');
});

test('a dependency starts afresh for each file, with no timer left, and gets to clean up', async () => {
  const folder = project({
    'node_modules/dep/index.js': `const callbacks = (exports.callbacks = []);
      setInterval(() => callbacks.forEach((callback) => callback()), 1).unref();
      process.on('exit', () => require('node:fs').appendFileSync('exits', 'x'));`,
    ...copies(
      3,
      file(
        "import { callbacks } from 'dep'; globalThis.file = import.meta.url;",
        `t.is(callbacks, []);
        callbacks.push(() => { if (globalThis.file !== import.meta.url) throw new Error('in a later file'); });
        await new Promise((resolve) => setTimeout(resolve, 10));`,
      ),
    ),
  });
  assert.is(pids(await passes(folder, '--jobs', '1')).size, 1);
  assert.is(readFileSync(join(folder, 'exits'), 'utf8'), 'xxx');
});

test("a file in which a shared module runs an earlier file's work starts again in a new process", async () => {
  const folder = project({
    'tapstack.config.ts': "export default { shared: ['dep'] };",
    'node_modules/dep/package.json': '{ "name": "dep" }',
    'node_modules/dep/index.js': 'exports.every = (callback) => setInterval(callback, 1).unref();',
    'a.test.ts': file(
      "import { every } from 'dep';",
      "t.pass(); every(() => { if (globalThis.inB) throw new Error('from a'); });",
    ),
    'b.test.ts': file(
      '',
      'globalThis.inB = true; await new Promise((resolve) => setTimeout(resolve, 20)); t.pass();',
    ),
  });
  assert.is(pids(await passes(folder, '--jobs', '1')).size, 2);
});

test('shared modules load once, and isolate gives a process to all files or to a glob', async () => {
  const source = file("import { state } from './state.js';", 'console.log(state.count++);t.pass();');
  const folder = project({
    'tapstack.config.ts': "export default { shared: ['state.ts'], isolate: ['own*'] };",
    'state.ts': 'export const state = { count: 0 };',
    ...copies(2, source),
    ...copies(2, source, 'own'),
  });
  const counts = ({ files }) =>
    Object.keys(files)
      .sort()
      .map((name) => Number(files[name].tests[0].output));
  const mixed = await passes(folder, '--jobs', '1');
  assert.equal([counts(mixed), pids(mixed).size], [[0, 1, 0, 0], 3]);
  assert.is(pids(await passes(folder, '--jobs', '1', '--isolate', 'process')).size, 4);
});

test('files that are lined up behind one that then crashes, leaks or spoils still run, and once', async () => {
  const source = (name) =>
    file(
      "import fs from 'node:fs';",
      `fs.appendFileSync('ran', '${name} '); t.pass(); (0, eval)(process.env.${name} ?? '');`,
    );
  const names = Array.from({ length: 12 }, (_, index) => `F${index + 10}`);
  const folder = project(Object.fromEntries(names.map((name) => [`${name}.test.ts`, source(name)])));
  // The first run learns that they are quick.
  await passes(folder, '--jobs', '1');
  rmSync(join(folder, 'ran'));
  const harms = ['process.kill(process.pid, 9)', 'setInterval(() => {}, 99)', 'Object.freeze(Math)'];
  const env = Object.fromEntries(names.slice(0, 9).map((name, index) => [name, harms[index % 3]]));
  const { summary } = await results(folder, '--jobs', '1', '--leaks', 'off', { env });
  const ran = readFileSync(join(folder, 'ran'), 'utf8').trim().split(' ');
  // A file that is killed in a used process may have met the system's memory limit, and gets a second try.
  const once = (list) => list.filter((name) => env[name] !== harms[0]).sort();
  assert.equal([once(ran), new Set(ran).size], [once(names), names.length]);
  assert.equal([summary.passed, summary.failed], [9, 3]);
});

test('files run side by side', async () => {
  const meet = (mine, other) =>
    file(
      "import fs from 'node:fs';",
      `fs.writeFileSync('${mine}', ''); while (!fs.existsSync('${other}')) await new Promise((r) => setTimeout(r, 5)); t.pass();`,
    );
  const run = await passes(
    project({ 'a.test.ts': meet('a', 'b'), 'b.test.ts': meet('b', 'a') }),
    '--jobs',
    '2',
  );
  assert.is(pids(run).size, 2);
});

test.run();
