import { relative, resolve, sep } from 'node:path';
import type { FileResult, Summary } from '@tapstack/contracts';
import { type FileIdentity, listedFiles } from '@tapstack/inlined/file-identity';
import { repositoryRoot } from '@tapstack/inlined/repository-root';
import { createSpool } from '@tapstack/inlined/spool';
import { casesOfRun } from '../cases.js';
import { explainer } from '../failure/explain.js';
import { parent } from '../junit/markup.js';
import { countCases, type SuiteSettings, seconds, suiteText, type Tally } from '../junit/suite.js';
import type { Format } from '../output/output.js';
import { inPieces } from '../output/pieces.js';
import { inRunOrder } from '../results.js';
import { oneLine } from '../text/visible.js';

interface Suite extends FileIdentity {
  pieces: (() => string)[];
}

/** Paths start at the top of the repository, or two packages of a monorepo would have the same ones. */
function settingsFor(root: string, startedAt: string, strict: boolean): SuiteSettings {
  const top = repositoryRoot(root);
  const pathOf = (file: string): string =>
    top === resolve(root) ? file : relative(top, resolve(root, file)).replaceAll(sep, '/');
  return { timestamp: oneLine(startedAt), pathOf, strict, explain: explainer(root) };
}

function junit(strict: boolean): Format {
  return (output) => {
    // The totals come first in the document, so the suites wait for the end of the run.
    const spool = createSpool();
    const suites: Suite[] = [];
    const total: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };
    let files: FileIdentity[] = [];
    let settings = settingsFor('.', '', strict);

    function addSuite(result: FileResult): void {
      const suite: Suite = { file: result.file, project: result.project, pieces: [] };
      const pieces = inPieces((piece) => suite.pieces.push(spool(piece)));
      for (const text of suiteText(result, countCases(result, total), settings)) pieces.write(text);
      pieces.flush();
      suites.push(suite);
    }

    function* suiteTexts(): Generator<string> {
      for (const { pieces } of inRunOrder(files, suites)) for (const piece of pieces) yield piece();
    }

    function writeDocument(summary: Summary): void {
      const tests = casesOfRun(summary);
      if (tests.length > 0) addSuite({ file: '', ms: 0, tests, entries: [] });
      const attributes = {
        name: 'tapstack',
        ...total,
        time: seconds(summary.ms),
        timestamp: settings.timestamp,
      };
      const omitted = strict && { skipped: undefined, timestamp: undefined };
      output.write('<?xml version="1.0" encoding="UTF-8"?>\n');
      for (const text of parent(0, 'testsuites', { ...attributes, ...omitted }, suiteTexts()))
        output.write(text);
    }

    return (event) => {
      if (event.type === 'run:start') {
        files = listedFiles(event);
        settings = settingsFor(event.root, event.startedAt, strict);
      } else if (event.type === 'file:end') addSuite(event);
      else if (event.type === 'run:end') writeDocument(event);
    };
  };
}

export const format = junit(false);
export const strictFormat = junit(true);
