// Runs the tests of a file that was started with `node`, and prints TAP.
import { createTap, writeTest } from '@tapstack/tap';
import type { Host } from '../api/host.js';
import { Declarations } from '../engine/declarations.js';
import { fromRoot } from '../engine/log.js';
import { isCi } from '../platform/ci.js';
import { exit } from '../platform/originals.js';
import { RunnerError } from '../problems/errors.js';
import { asPath, captureSite, placesIn } from '../problems/sites.js';
import { FileRecord } from '../protocol/file-record.js';
import { guardProcess } from './guard/guard.js';
import { divert, OutputCap } from './output-cap.js';

function entryFile(): string | undefined {
  try {
    return process
      .getBuiltinModule('node:module')
      .createRequire(__filename)
      .resolve(process.argv[1] ?? '');
  } catch {
    return undefined;
  }
}

/** Importing the entry again waits for its top-level awaits, and does not run it twice. */
function entryHasRun(file: string | undefined): Promise<unknown> {
  if (!file || process.mainModule) return Promise.resolve();
  return import(process.getBuiltinModule('node:url').pathToFileURL(file).href);
}

function printTap({ result }: FileRecord): void {
  const tap = createTap();
  for (const test of result.tests) {
    if (test.entries.length === 0 && !test.output) writeTest(tap, test);
    else {
      const subtest = tap.subtest([...test.groups, test.name].join(' > '));
      writeTest(subtest, test);
      subtest.end();
    }
  }
  for (const entry of result.entries) {
    if (entry.kind === 'check') tap.check(entry);
    else if (entry.kind === 'error') tap.check({ ok: false, message: entry.message, detail: entry.detail });
    else tap.note(entry.text);
  }
  if (result.output) tap.note(result.output.trimEnd());
  exit(tap.end().ok ? 0 : 1);
}

export function startStandalone(): Host {
  const root = process.cwd();
  const entry = entryFile();
  const file = entry ?? `${root}/[eval]`;
  const record = new FileRecord(fromRoot(root, file));
  const declarations = new Declarations((entrance) => {
    const place = placesIn(captureSite(30, entrance).stack).find((at) => asPath(at).startsWith(`${file}:`));
    return Number(place?.split(':').at(-2) ?? 0);
  });

  // Printed text would pose as TAP, so it is held and written as comments.
  const printed: Buffer[] = [];
  const cap = new OutputCap((bytes) => printed.push(Buffer.from(bytes)));
  divert(process.stdout, cap);
  divert(process.stderr, cap);

  const run = guardProcess()({
    root,
    file,
    rules: { timeoutScale: 1, leaks: 'fail', bail: false, update: false, ci: isCi(), list: false },
    journal: { add: (message) => record.take(message), flush: () => {} },
    sendOutput(index) {
      cap.release();
      record.addOutput(index, Buffer.concat(printed.splice(0)).toString());
    },
    importFresh() {
      throw new RunnerError(
        'NEEDS_COMMAND',
        't.import() needs the loader. Run this file with the tapstack command.',
      );
    },
  });
  // Begun once the code that is declaring this first test has returned.
  Promise.resolve()
    .then(() =>
      run.run({ declarations, load: () => entryHasRun(entry), selection: {}, from: 0, replaceable: false }),
    )
    .then(() => {
      run.close();
      printTap(record);
    });
  return declarations;
}
