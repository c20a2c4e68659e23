import type { FileResult } from '@tapstack/contracts';
import { casesOfRun } from '../cases.js';
import { explainer } from '../failure/explain.js';
import type { PageRun } from '../html/page-data.js';
import { pageFile } from '../html/page-file.js';
import { shell } from '../html/shell.js';
import { type Outcome, openLedger } from '../ledger.js';
import type { Format } from '../output/output.js';
import { inRunOrder } from '../results.js';
import { inertJson } from '../text/inert-json.js';
import { oneLine, printed } from '../text/visible.js';

function dataBlock(kind: 'run' | 'file', value: unknown): string {
  return `<script type="application/json" data-kind="${kind}">${inertJson(value)}</script>\n`;
}

export const format: Format = (output) => {
  const ledger = openLedger();
  const blocks: { file: string; text: string }[] = [];
  let start = { files: [] as string[], startedAt: '' };
  let explain = explainer('.');

  const fileBlock = (result: FileResult): string => dataBlock('file', pageFile(result, explain));

  function writePage(outcome: Outcome): void {
    const { passed, failed, skipped } = outcome.summary;
    const ended = new Set(blocks.map(({ file }) => file));
    const unfinished = start.files.filter((file) => !ended.has(file)).map(oneLine);
    const notes = outcome.notes.map(printed);
    const run: PageRun = { passed, failed, skipped, startedAt: start.startedAt, notes, unfinished };
    const tests = casesOfRun(outcome.summary);
    const { before, after } = shell(outcome);
    output.write(before + dataBlock('run', run));
    if (tests.length > 0) output.write(fileBlock({ file: '', ms: 0, tests, entries: [] }));
    for (const { text } of inRunOrder(start.files, blocks)) output.write(text);
    output.write(after);
  }

  return (event) => {
    if (event.type === 'run:start') {
      start = event;
      explain = explainer(event.root);
    } else if (event.type === 'file:end') blocks.push({ file: event.file, text: fileBlock(event) });
    const outcome = ledger(event);
    if (outcome) writePage(outcome);
  };
};
