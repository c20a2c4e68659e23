import { accessSync, constants, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileResult, Reporter, TestResult } from '@tapstack/contracts';
import { fileLabel, listedFiles } from '@tapstack/inlined/file-identity';
import { fullName } from '@tapstack/inlined/full-name';
import { createTap, writeTest } from '@tapstack/tap';
import { casesOf, casesOfRun } from '../cases.js';
import type { ReporterOptions } from '../options.js';
import { writing } from '../output/file.js';
import { fileTagIn, nameFor, tagOf } from '../tap-files/names.js';

/** A file has no TAP file of its own, so its findings go with its last test. */
function withFileFindings(result: FileResult): TestResult[] {
  const tests = casesOf(result);
  const last = tests.at(-1);
  if (!last || !result.findings) return tests;
  return tests.with(-1, { ...last, findings: [...(last.findings ?? []), ...result.findings] });
}

export function tapFiles(folder: string, { tapVersion }: ReporterOptions): Reporter {
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });

  function textOf(test: TestResult, cached: boolean): string {
    let text = '';
    const write = (lines: string): void => {
      text += lines;
    };
    const tap = createTap({ write, version: tapVersion, plan: 'first' });
    if (cached) tap.note('Cached: this result is from an earlier run.');
    writeTest(tap, test);
    tap.end();
    return text;
  }

  function save(file: string, tests: TestResult[], cached = false): void {
    const repeats = new Map<string, number>();
    for (const test of tests) {
      const name = fullName(test);
      const repeat = repeats.get(name) ?? 0;
      repeats.set(name, repeat + 1);
      const path = join(folder, nameFor(file, name, repeat));
      // "wx" never overwrites, and never follows a link.
      writing(path, () => writeFileSync(path, textOf(test, cached), { flag: 'wx' }));
    }
  }

  /** An earlier run's results would be read as this run's. Shards may share a folder, so each clears its own. */
  function clear(shardFiles: string[] | undefined): void {
    const own = shardFiles && new Set(shardFiles.map(tagOf));
    for (const name of readdirSync(folder)) {
      const tag = fileTagIn(name);
      if (tag && (own?.has(tag) ?? true)) rmSync(join(folder, name), { force: true });
    }
  }

  let runName = '';
  return {
    report(event) {
      if (event.type === 'run:start') {
        const { shard } = event;
        runName = shard ? `shard ${shard.index}` : '';
        writing(folder, () => clear(shard && [...listedFiles(event).map(fileLabel), runName]));
      } else if (event.type === 'file:end') save(fileLabel(event), withFileFindings(event), event.cached);
      else if (event.type === 'run:end') save(runName, casesOfRun(event));
    },
  };
}
