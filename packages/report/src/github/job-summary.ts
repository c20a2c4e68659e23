import { fileLabel } from '@tapstack/inlined/file-identity';
import type { Explain } from '../failure/explain.js';
import { firstIncidents, incidentsOf } from '../failure/incidents.js';
import { rerunCommand } from '../failure/place.js';
import { plainText } from '../failure/plain.js';
import type { Failed, Outcome, PlacedFinding } from '../outcome.js';
import { verdict } from '../results.js';
import { counted } from '../text/counted.js';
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

function testBlock(
  test: Failed,
  tries: Pick<Failed, 'entries' | 'output'>[],
  open: boolean,
  explain: Explain,
): string {
  const title = shortened(oneLine(test.file ? `${fileLabel(test)} > ${test.name}` : test.name), 500);
  return [
    `<details${open ? ' open' : ''}><summary><code>${escapeMarkup(title)}</code></summary>\n\n`,
    ...tries.flatMap(({ entries, output }) => [
      ...firstIncidents(incidentsOf(entries).incidents, 5).map((incident) =>
        preformatted(plainText(incident, explain)),
      ),
      output ? `Output:\n\n${preformatted(printed(output))}` : '',
    ]),
    test.file ? preformatted(oneLine(rerunCommand(test, test.line))) : '',
    '</details>\n\n',
  ].join('');
}

function findingRow({ place, project, test = '', message }: PlacedFinding): string {
  const cell = (text: string): string => `<td>${escapeMarkup(shortened(oneLine(text), 500))}</td>`;
  return `<tr>${[fileLabel({ file: place, project }), test, message].map(cell).join('')}</tr>\n`;
}

export function jobSummary(outcome: Outcome, explain: Explain): string {
  const { summary, extent, caveats, failures, flaky, findings, notes } = outcome;
  let text = `\n### ${summary.ok ? '✅' : '❌'} tapstack: ${verdict(summary)}\n\n${extent}.${caveats && ` ${caveats}.`}\n\n`;
  let room = mostBytes;

  /** Adds a block for each item while there is room, and gives the sentence for those left out. */
  function addAll<Item>(items: Item[], noun: string, blockOf: (item: Item, at: number) => string): string {
    for (const [at, item] of items.entries()) {
      const block = blockOf(item, at);
      room -= Buffer.byteLength(block);
      if (room < 0) return `The log has ${counted(items.length - at, `more ${noun}`)}.\n\n`;
      text += block;
    }
    return '';
  }
  const add = (more: string): void => {
    text += more;
  };

  add(addAll(failures, 'failure', (test, at) => testBlock(test, [test], at < failuresOpen, explain)));
  if (flaky.length > 0) add('#### Flaky tests\n\n');
  add(addAll(flaky, 'flaky test', (test) => testBlock(test, test.attempts, false, explain)));
  add(addAll(notes, 'note', (note) => preformatted(printed(note))));
  if (findings.length > 0) {
    add('#### What the suite hides\n\nThese change no verdict. `--strict` makes them failures.\n\n');
    add(`<details><summary>${counted(findings.length, 'finding')}</summary>\n\n<table>\n`);
    const leftOut = addAll(findings, 'finding', findingRow);
    add(`</table>\n\n${leftOut}</details>\n\n`);
  }
  return text;
}
