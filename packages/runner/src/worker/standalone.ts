// Runs the tests of a file that was started with `node`, and prints TAP.

import { asPath } from '@tapstack/inlined/stack-frames';
import { createTap, writeTest } from '@tapstack/tap';
import { Declarations } from '../api/declarations.js';
import { OwnPolicy } from '../api/policy.js';
import type { Declarer } from '../api/slot.js';
import { Collector } from '../engine/collector.js';
import { isCi } from '../platform/ci.js';
import { exit } from '../platform/originals.js';
import { RunnerError } from '../problems/errors.js';
import { fromRoot } from '../problems/places.js';
import { captureSite, placesIn } from '../problems/sites.js';
import { FileRecord } from '../protocol/file-record.js';
import type { Rules } from '../protocol/messages.js';
import { Guard } from './guard.js';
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

export function startStandalone(): Declarer {
  const root = process.cwd();
  const entry = entryFile();
  const file = entry ?? `${root}/[eval]`;
  const record = new FileRecord(fromRoot(root, file));
  const collector = new Collector((callee) => {
    const place = placesIn(captureSite(30, callee).stack).find((at) => asPath(at).startsWith(`${file}:`));
    return Number(place?.split(':').at(-2) ?? 0);
  });

  // Printed text would pose as TAP, so it is held and written as comments.
  const printed: Buffer[] = [];
  const cap = new OutputCap((bytes) => printed.push(Buffer.from(bytes)));
  divert(process.stdout, cap);
  divert(process.stderr, cap);

  const rules: Rules = {
    timeoutScale: 1,
    leaks: 'fail',
    bail: false,
    update: false,
    ci: isCi(),
    list: false,
  };
  const run = new Guard().openFile({
    root,
    path: file,
    rules,
    journal: { add: (message) => record.take(message), flush: () => {} },
    sendOutput(test) {
      cap.release();
      record.addOutput(test, Buffer.concat(printed.splice(0)).toString());
    },
  });
  const policy = new OwnPolicy(rules, run.state.log, file, () => {
    throw new RunnerError(
      'NEEDS_COMMAND',
      't.import() needs the loader. Run this file with the tapstack command.',
    );
  });
  // Begun once the code that is declaring this first test has returned.
  Promise.resolve()
    .then(() =>
      run.run({ policy, collector, load: () => entryHasRun(entry), selection: {}, replaceable: false }),
    )
    .then(() => {
      run.state.close();
      printTap(record);
    });
  return new Declarations(collector, rules);
}
