import type { PageFinding } from '../src/html/page-data.js';
import { make, paged } from './dom.js';
import { highlighted } from './search.js';

export function matchingFindings(findings: PageFinding[], words: string[]): PageFinding[] {
  return findings.filter((finding) => {
    const text = Object.values(finding).join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

export function findingsView(findings: PageFinding[], words: string[]): HTMLElement {
  const rows = paged(findings, 10, ({ code, message, place, test }) =>
    make(
      'div',
      'finding',
      make('p', 'sentence', make('span', 'text', highlighted(message, words)), make('span', 'tag', code)),
      make('p', 'group', make('code', '', highlighted(place, words)), ' ', highlighted(test, words)),
    ),
  );
  const advice = make(
    'p',
    'finding group',
    'These change no verdict. ',
    make('code', '', '--strict'),
    ' makes them failures.',
  );
  return make('div', 'card', advice, rows);
}
