import type { FileResult } from '@tapstack/contracts';
import { type FileIdentity, fileKey, fileLabel, listedFiles } from '@tapstack/inlined/file-identity';
import { createSpool } from '@tapstack/inlined/spool';
import { casesOfRun } from '../cases.js';
import { explainer } from '../failure/explain.js';
import { outputBudget } from '../html/output-budget.js';
import type { PageRun } from '../html/page-data.js';
import { pageFile } from '../html/page-file.js';
import { shell } from '../html/shell.js';
import { type Outcome, outcomeCollector } from '../outcome.js';
import type { Format } from '../output/output.js';
import { inRunOrder } from '../results.js';
import { safeJson } from '../text/safe-json.js';
import { oneLine, printed } from '../text/visible.js';

function dataBlock(kind: 'run' | 'file', value: unknown): string {
  return `<script type="application/json" data-kind="${kind}">${safeJson(value)}</script>\n`;
}

export const format: Format = (output) => {
  const collect = outcomeCollector();
  const spool = createSpool();
  const budget = outputBudget();
  const blocks: (FileIdentity & { text: () => string })[] = [];
  let start = { files: [] as FileIdentity[], startedAt: '' };
  let explain = explainer('.');

  const fileBlock = (result: FileResult): string => dataBlock('file', pageFile(result, explain, budget));

  function writePage(outcome: Outcome): void {
    const { passed, failed, skipped } = outcome.summary;
    const ended = new Set(blocks.map(fileKey));
    const unfinished = start.files
      .filter((file) => !ended.has(fileKey(file)))
      .map((file) => oneLine(fileLabel(file)));
    const notes = outcome.notes.map(printed);
    const findings = outcome.findings.map(({ code, message, place, project, test = '' }) => ({
      code: oneLine(code),
      message: printed(message),
      place: oneLine(fileLabel({ file: place, project })),
      test: oneLine(test),
    }));
    const run: PageRun = { passed, failed, skipped, startedAt: start.startedAt, notes, findings, unfinished };
    const tests = casesOfRun(outcome.summary);
    const { before, after } = shell(outcome);
    output.write(before + dataBlock('run', run));
    if (tests.length > 0) output.write(fileBlock({ file: '', ms: 0, tests, entries: [] }));
    for (const { text } of inRunOrder(start.files, blocks)) output.write(text());
    output.write(after);
  }

  return (event) => {
    if (event.type === 'run:start') {
      start = { files: listedFiles(event), startedAt: event.startedAt };
      explain = explainer(event.root);
    } else if (event.type === 'file:end') {
      blocks.push({ file: event.file, project: event.project, text: spool(fileBlock(event)) });
    }
    const outcome = collect(event);
    if (outcome) writePage(outcome);
  };
};
