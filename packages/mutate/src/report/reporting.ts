import { duration } from '@tapstack/inlined/duration';
import { suggestion } from '@tapstack/inlined/nearest';
import { palette, safeJson, standardOutput, writing } from '@tapstack/report/internal';
import { MutationError } from '../problems/errors.js';
import { annotations } from './github.js';
import { htmlPage } from './html.js';
import { type Progress, showProgress } from './progress.js';
import type { Report } from './schema.js';
import { mutantsOf, scoreOf, scoreText, tallyOf } from './score.js';
import { terminalText } from './terminal.js';

const { mkdirSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { dirname, resolve } = process.getBuiltinModule('node:path');

const NAMES = ['pretty', 'json', 'html', 'github'];
const DEFAULT_PAGE = 'mutation-report.html';
const WIDEST_LOG = 160;

interface Choice {
  name: string;
  /** Undefined for standard output. */
  path: string | undefined;
}

export interface Reporting {
  /** Starts to show the progress of a run, and to time it. */
  start(): Progress;
  /** Writes the reports. Resolves to why the score fails the run, if it does. */
  finish(report: Report, root: string, threshold: number | undefined): Promise<string | undefined>;
}

function readChoice(text: string): Choice {
  const [name = '', ...rest] = text.split('=');
  const path = rest.length > 0 ? rest.join('=') : name === 'html' ? DEFAULT_PAGE : undefined;
  if (!NAMES.includes(name))
    throw new MutationError('BAD_REPORTER', `Mutants have no reporter "${name}". ${suggestion(name, NAMES)}`);
  if (path === '')
    throw new MutationError('BAD_REPORTER', `The reporter "${text}" needs a path after the =.`);
  return { name, path: path && resolve(path) };
}

function chooseReporters(texts: readonly string[]): Choice[] {
  const choices = texts.map(readChoice);
  const twice = choices.find(
    ({ path }, at) => path && choices.findIndex((other) => other.path === path) < at,
  );
  if (twice)
    throw new MutationError(
      'BAD_REPORTER',
      `Two reporters would write to ${twice.path}. Give each its own path.`,
    );
  const has = (name: string): boolean => choices.some((choice) => choice.name === name && !choice.path);
  if (has('json')) return choices;
  if (process.env.GITHUB_ACTIONS === 'true' && !has('github'))
    choices.push({ name: 'github', path: undefined });
  return has('pretty') ? choices : [...choices, { name: 'pretty', path: undefined }];
}

function shortfall(report: Report, threshold: number | undefined): string | undefined {
  const score = scoreOf(tallyOf(mutantsOf(report)));
  // A shard's score says little, so it leaves the threshold to `merge`.
  if (threshold === undefined || score === undefined || score >= threshold || report.config.shard)
    return undefined;
  return `The mutation score of ${scoreText(score)} is below the threshold of ${threshold}%.`;
}

/** @param texts Each is `name` or `name=path`, as after `--reporter`. */
export function openReporting(texts: readonly string[]): Reporting {
  const choices = chooseReporters(texts);
  // Now, and not after a long run.
  for (const { path } of choices)
    if (path) writing(path, () => mkdirSync(dirname(path), { recursive: true }));
  const { colour, terminal } = standardOutput({ commands: false });
  let began: number | undefined;

  function textOf({ name, path }: Choice, report: Report, root: string): string {
    if (name === 'json') return `${safeJson(report)}\n`;
    if (name === 'html') return htmlPage(report);
    if (name === 'github') return annotations(report, root);
    const columns = path || !terminal ? WIDEST_LOG : terminal.columns;
    const took = began === undefined ? undefined : duration(Date.now() - began);
    return terminalText(report, took, { paint: palette(colour && !path), columns });
  }

  return {
    start() {
      began = Date.now();
      return showProgress(terminal, palette(colour));
    },
    async finish(report, root, threshold) {
      // What is printed comes first, so that it isn't lost if a file can't be written.
      for (const choice of choices.toSorted((a, b) => Number(Boolean(a.path)) - Number(Boolean(b.path)))) {
        const { name, path } = choice;
        const text = textOf(choice, report, root);
        if (path) writing(path, () => writeFileSync(path, text));
        else await standardOutput({ commands: name === 'github' }).send(text);
      }
      return shortfall(report, threshold);
    },
  };
}
