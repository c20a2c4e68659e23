import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Explain } from '../failure/explain.js';
import { parsePlace, rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import { firstIncidents, type Incident, storyOf } from '../failure/story.js';
import type { Failed } from '../ledger.js';
import { oneLine, shortened } from '../text/visible.js';

const failuresPerTest = 5;
/** GitHub cuts a message at 4,096 characters, and a title at 255. */
const longestMessage = 3500;
const longestTitle = 250;

function encoded(text: string, special: RegExp): string {
  return text.replaceAll('##[', '##\u200b[').replace(special, encodeURIComponent);
}

/** The path by which GitHub knows a file, or nothing if it isn't one of the repository's. */
function inRepository(root: string, path: string): string | undefined {
  const parts = relative(process.env.GITHUB_WORKSPACE || root, resolve(root, path)).split(sep);
  const foreign = parts[0] === '..' || parts.includes('node_modules') || isAbsolute(parts.join(sep));
  return foreign ? undefined : parts.join('/');
}

function whereabouts(failed: Failed, { failure }: Incident, root: string) {
  const place = parsePlace(failure.detail?.place);
  const file = place && inRepository(root, place.path);
  if (file) return { file, line: place.line, col: place.column };
  return failed.file ? { file: inRepository(root, failed.file), line: failed.line } : {};
}

function annotation(failed: Failed, incident: Incident, root: string, explain: Explain): string {
  const title = shortened(oneLine(failed.name), longestTitle);
  const properties = Object.entries({ ...whereabouts(failed, incident, root), title })
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${encoded(oneLine(String(value)), /[%:,]/g)}`);
  const rerun = failed.file && `\n\nRerun: ${oneLine(rerunCommand(failed.file, failed.line))}`;
  const message = shortened(plainText(incident, explain), longestMessage) + rerun;
  return `::error ${properties.join(',')}::${encoded(message, /[%\n]/g)}\n`;
}

/** GitHub shows only the first few, so every test's first failure comes before any test's second. */
export function annotations(failures: Failed[], root: string, explain: Explain): string[] {
  const perTest = failures.map((failed) =>
    firstIncidents(storyOf(failed.entries).incidents, failuresPerTest).map((incident) =>
      annotation(failed, incident, root, explain),
    ),
  );
  return [...perTest.flatMap((lines) => lines.slice(0, 1)), ...perTest.flatMap((lines) => lines.slice(1))];
}
