import type { FileResult, Reporter } from '@tapstack/contracts';
import type { RunOptions } from '@tapstack/runner';
import { type Pool, supervise } from '@tapstack/runner/internal';
import { complain, print, visible } from './print.js';
import { statusOf } from './status.js';

function linesOf({ file, tests }: FileResult): [place: string, kind: string, name: string][] {
  return tests.map(({ line, kind, groups, name, tags }) => [
    visible(`${file}:${line}`),
    kind,
    visible([...groups, name].join(' > ') + tags.map((tag) => ` #${tag}`).join('')),
  ]);
}

/** Loads the files and prints their tests. No test, hook or `startup` runs. */
export async function list(options: RunOptions, pool: Pool, nodeArgs: string[]): Promise<number> {
  const results: FileResult[] = [];
  const collect: Reporter = { report: (event) => void (event.type === 'file:end' && results.push(event)) };
  const summary = await supervise(
    { ...options, reporters: [collect], startup: undefined, shutdown: undefined, profile: false },
    { mode: 'list', pool, nodeArgs },
  );
  results.sort((a, b) => (a.file < b.file ? -1 : 1));
  const rows = results.flatMap(linesOf);
  const [placeWidth, kindWidth] = [0, 1].map((column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  await print(
    rows
      .map(
        ([place, kind, name]) =>
          `${place.padEnd(placeWidth ?? 0)}  ${kind.padEnd(kindWidth ?? 0)}  ${name}\n`,
      )
      .join(''),
  );
  for (const { file, entries } of results) {
    for (const entry of entries) {
      if (entry.kind === 'error') await complain(visible(`${entry.detail?.place ?? file}: ${entry.message}`));
    }
  }
  for (const { message } of summary.problems) await complain(message);
  return statusOf(summary);
}
