import { appendFileSync } from 'node:fs';
import { explainer } from '../failure/explain.js';
import { annotations } from '../github/annotations.js';
import { jobSummary } from '../github/job-summary.js';
import { outcomeCollector } from '../outcome.js';
import { writing } from '../output/file.js';
import type { Format } from '../output/output.js';

export const format: Format = (output) => {
  const collect = outcomeCollector();
  return (event) => {
    const outcome = collect(event);
    if (!outcome) return;
    const explain = explainer(outcome.root);
    for (const line of annotations(outcome, explain)) output.write(line);
    const path = process.env.GITHUB_STEP_SUMMARY;
    if (path) writing(path, () => appendFileSync(path, jobSummary(outcome, explain)));
  };
};
