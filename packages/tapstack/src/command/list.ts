import type { FileResult, Reporter } from '@tapstack/contracts';
import { fileLabel } from '@tapstack/inlined/file-identity';
import type { RunOptions } from '@tapstack/runner';
import { type Extras, supervise } from '@tapstack/runner/internal';
import { complain, print, visible } from './print.js';
import { statusOf } from './status.js';

function linesOf({ file, project, tests }: FileResult): [place: string, kind: string, name: string][] {
  return tests.map(({ line, kind, groups, name, tags }) => [
    visible(`${fileLabel({ file, project })}:${line}`),
    kind,
    visible([...groups, name].join(' > ') + tags.map((tag) => ` #${tag}`).join('')),
  ]);
}

/** Loads the files and prints their tests. No test, hook or `startup` runs. */
export async function list(options: RunOptions, extras: Extras): Promise<number> {
  const results: FileResult[] = [];
  const collect: Reporter = { report: (event) => void (event.type === 'file:end' && results.push(event)) };
  const summary = await supervise(
    { ...options, reporters: [collect], profile: false },
    { ...extras, mode: 'list' },
  );
  results.sort((a, b) => (fileLabel(a) < fileLabel(b) ? -1 : 1));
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
