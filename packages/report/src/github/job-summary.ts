import type { Explain } from '../failure/explain.js';
import { rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import { firstIncidents, storyOf } from '../failure/story.js';
import type { Failed, Outcome } from '../ledger.js';
import { verdict } from '../results.js';
import { counted } from '../text/amounts.js';
import { escapeMarkup } from '../text/markup.js';
import { oneLine, printed, shortened } from '../text/visible.js';

/** GitHub drops a step's whole summary at 1 MiB, and the step may have more to add than this. */
const mostBytes = 500_000;
const longestBlock = 10_000;
const failuresOpen = 5;

/** Markdown is off inside a block of HTML, so escaping for HTML is all that a user's text needs. */
function preformatted(text: string): string {
  return `<pre>${escapeMarkup(shortened(text, longestBlock))}</pre>\n\n`;
}

function failureBlock(failed: Failed, open: boolean, explain: Explain): string {
  const { file, name, line, entries, output } = failed;
  const title = shortened(oneLine(file ? `${file} > ${name}` : name), 500);
  const incidents = firstIncidents(storyOf(entries).incidents, 5);
  return [
    `<details${open ? ' open' : ''}><summary><code>${escapeMarkup(title)}</code></summary>\n\n`,
    ...incidents.map((incident) => preformatted(plainText(incident, explain))),
    output ? `Output:\n\n${preformatted(printed(output))}` : '',
    file ? preformatted(oneLine(rerunCommand(file, line))) : '',
    '</details>\n\n',
  ].join('');
}

export function jobSummary({ summary, extent, failures, notes }: Outcome, explain: Explain): string {
  let text = `\n### ${summary.ok ? '✅' : '❌'} tapstack: ${verdict(summary)}\n\n${extent}.\n\n`;
  let room = mostBytes;
  const fits = (block: string): boolean => {
    room -= Buffer.byteLength(block);
    if (room >= 0) text += block;
    return room >= 0;
  };
  const firstLeftOut = failures.findIndex(
    (failed, at) => !fits(failureBlock(failed, at < failuresOpen, explain)),
  );
  if (firstLeftOut >= 0)
    text += `The log has ${counted(failures.length - firstLeftOut, 'more failure')}.\n\n`;
  for (const note of notes) fits(preformatted(printed(note)));
  return text;
}
