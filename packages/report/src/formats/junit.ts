import type { Summary } from '@tapstack/contracts';
import { createDocument, element } from '@tapstack/xml';
import { casesOfRun } from '../cases.js';
import { explainer } from '../failure/explain.js';
import { type Suite, seconds, suiteOf, type Tally } from '../junit/suite.js';
import type { Format } from '../output/output.js';
import { inRunOrder } from '../results.js';
import { oneLine } from '../text/visible.js';

export const format: Format = (output) => {
  const suites: Suite[] = [];
  let run = { files: [] as string[], timestamp: '', explain: explainer('.') };

  function writeDocument(summary: Summary): void {
    const { files, timestamp, explain } = run;
    const all = inRunOrder(files, suites);
    const tests = casesOfRun(summary);
    if (tests.length > 0) all.push(suiteOf({ file: '', ms: 0, tests, entries: [] }, timestamp, explain));
    const sum = (key: keyof Tally): number => all.reduce((total, { tally }) => total + tally[key], 0);
    const totals = {
      tests: sum('tests'),
      failures: sum('failures'),
      errors: sum('errors'),
      skipped: sum('skipped'),
    };
    const attributes = { name: 'tapstack', ...totals, time: seconds(summary.ms), timestamp };
    const root = element(
      'testsuites',
      attributes,
      all.map((suite) => suite.element),
    );
    output.write(createDocument(root).toString({ format: 'full' }));
  }

  return (event) => {
    if (event.type === 'run:start') {
      run = { files: event.files, timestamp: oneLine(event.startedAt), explain: explainer(event.root) };
    } else if (event.type === 'file:end') suites.push(suiteOf(event, run.timestamp, run.explain));
    else if (event.type === 'run:end') writeDocument(event);
  };
};
