import type { PageEntry, PageTest } from '../src/html/page-data.js';
import { block, button, type Child, make, paged, statusMark } from './dom.js';
import { failureDetail, panel } from './failure.js';
import { highlighted } from './search.js';

function entryView(entry: PageEntry, words: string[]): HTMLElement {
  const text = make('span', 'text', highlighted(entry.kind === 'fail' ? entry.message : entry.text, words));
  if (entry.kind === 'when') return make('p', 'when', make('b', '', 'When '), text);
  if (entry.kind === 'note') return make('p', 'sentence note', make('span', 'mark'), text);
  if (entry.kind !== 'fail') return make('p', 'sentence', statusMark('passed'), text);
  const code = entry.code && make('span', 'tag', entry.code);
  return make(
    'div',
    'incident',
    make('p', 'sentence', statusMark('failed'), text, code),
    make('div', 'detail', failureDetail(entry)),
  );
}

function rerunView(command: string): HTMLElement {
  const code = make('code', '', command);
  const copy = button('quiet', 'Copy', async () => {
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = 'Copied';
    } catch {
      // A page served without TLS has no clipboard.
      getSelection()?.selectAllChildren(code);
      copy.textContent = 'Selected';
    }
    setTimeout(() => copy.replaceChildren('Copy'), 1500);
  });
  return make('p', 'rerun', make('span', '', 'Rerun'), code, copy);
}

type Story = Pick<PageTest, 'entries' | 'output' | 'rerun'>;

/** A test's sentences, and what it printed. */
export function storyView({ entries, output, rerun }: Story, words: string[], size = 200): Child[] {
  return [
    entries.length > 0 && paged(entries, size, (entry) => entryView(entry, words)),
    output && panel(['Output'], block('plain', output)),
    rerun && rerunView(rerun),
  ];
}

/** Without the checks that passed, and the contexts in which nothing failed. */
export function whatFailed(test: PageTest): Story {
  const entries: PageEntry[] = [];
  let notes: PageEntry[] = [];
  let when: PageEntry | undefined;
  for (const entry of test.entries) {
    if (entry.kind === 'when') when = entry;
    else if (entry.kind === 'note') notes.push(entry);
    else if (entry.kind === 'fail') {
      entries.push(...(when ? [when] : []), ...notes.slice(-3), entry);
      [when, notes] = [undefined, []];
    }
  }
  return { ...test, entries: [...entries, ...notes.slice(-3)] };
}
