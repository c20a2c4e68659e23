import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Entry } from '@tapstack/contracts';
import { fileLabel } from '@tapstack/inlined/file-identity';
import type { Explain } from '../failure/explain.js';
import { firstIncidents, type Incident, incidentsOf } from '../failure/incidents.js';
import { parsePlace, rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import type { Failed, Outcome, PlacedFinding } from '../outcome.js';
import { oneLine, printed, shortened } from '../text/visible.js';

const failuresPerTest = 5;
/** GitHub shows no more annotations of a job than this. The job summary has the rest. */
const mostFindings = 50;
/** GitHub cuts a message at 4,096 characters, and a title at 255. */
const longestMessage = 3500;
const longestTitle = 250;

function encoded(text: string, special: RegExp): string {
  return text.replaceAll('##[', '##\u200b[').replace(special, encodeURIComponent);
}

/** The path by which GitHub knows a file, or nothing if it isn't one of the repository's. */
export function inRepository(root: string, path: string): string | undefined {
  const parts = relative(process.env.GITHUB_WORKSPACE || root, resolve(root, path)).split(sep);
  const foreign = parts[0] === '..' || parts.includes('node_modules') || isAbsolute(parts.join(sep));
  return foreign ? undefined : parts.join('/');
}

/** Where an annotation goes: to `text`, a place, if that is in the repository, or else to the test's line. */
function locationOf(text: string | undefined, test: { file: string; line?: number }, root: string) {
  const place = parsePlace(text);
  const file = place && inRepository(root, place.path);
  if (file) return { file, line: place.line, col: place.column };
  return test.file ? { file: inRepository(root, test.file), line: test.line } : {};
}

export function command(
  level: 'error' | 'warning' | 'notice',
  location: object,
  title: string,
  message: string,
): string {
  const properties = Object.entries({ ...location, title: shortened(oneLine(title), longestTitle) })
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${encoded(oneLine(String(value)), /[%:,]/g)}`);
  return `::${level} ${properties.join(',')}::${encoded(message, /[%\n]/g)}\n`;
}

function noticeOf(finding: PlacedFinding, root: string): string {
  const { code, place, project, test, file, message } = finding;
  const title = `${code}: ${fileLabel({ file: test ?? file, project })}`;
  return command(
    'notice',
    locationOf(place, finding, root),
    title,
    shortened(printed(message), longestMessage),
  );
}

/** Failures are errors, the earlier failures of flaky tests are warnings, and findings are notices. */
export function* annotations(
  { root, failures, flaky, findings }: Outcome,
  explain: Explain,
): Generator<string> {
  function annotation(level: 'error' | 'warning', test: Failed, incident: Incident): string {
    const name = fileLabel({ file: test.name, project: test.project });
    const rerun = test.file && `\n\nRerun: ${oneLine(rerunCommand(test, test.line))}`;
    const message = shortened(plainText(incident, explain), longestMessage) + rerun;
    const location = locationOf(incident.failure.detail?.place, test, root);
    return command(level, location, level === 'warning' ? `Flaky: ${name}` : name, message);
  }
  const shown = (entries: Entry[]): Incident[] =>
    firstIncidents(incidentsOf(entries).incidents, failuresPerTest);

  // GitHub shows only the first few, so every test's first failure comes before any test's second.
  for (const [from, to] of [[0, 1], [1]]) {
    for (const test of failures) {
      for (const incident of shown(test.entries).slice(from, to)) yield annotation('error', test, incident);
    }
  }
  for (const test of flaky) {
    for (const incident of shown(test.attempts.flatMap(({ entries }) => entries)))
      yield annotation('warning', test, incident);
  }
  for (const finding of findings.slice(0, mostFindings)) yield noticeOf(finding, root);
}
