import type { PageAttempt, PageEntry, PageTest } from '../src/html/page-data.js';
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

type TestBody = Pick<PageTest, 'entries' | 'output' | 'rerun' | 'attempts'>;

function tryView({ entries, output }: PageAttempt, words: string[], size: number): Child[] {
  return [
    entries.length > 0 && paged(entries, size, (entry) => entryView(entry, words)),
    output && panel(['Output'], block('plain', output)),
  ];
}

/** A test's sentences and what it printed, try by try. */
export function entriesView(test: TestBody, words: string[], size = 200): Child[] {
  const tries = [...(test.attempts ?? []), test];
  const views = tries.flatMap((each, at) => [
    tries.length > 1 && make('p', 'when', make('b', '', `Try ${at + 1} of ${tries.length}`)),
    ...tryView(each, words, size),
  ]);
  return [...views, test.rerun && rerunView(test.rerun)];
}

function failedPart(attempt: PageAttempt): PageAttempt {
  const entries: PageEntry[] = [];
  let notes: PageEntry[] = [];
  let when: PageEntry | undefined;
  for (const entry of attempt.entries) {
    if (entry.kind === 'when') when = entry;
    else if (entry.kind === 'note') notes.push(entry);
    else if (entry.kind === 'fail') {
      entries.push(...(when ? [when] : []), ...notes.slice(-3), entry);
      [when, notes] = [undefined, []];
    }
  }
  return { output: attempt.output, entries: [...entries, ...notes.slice(-3)] };
}

/** Without the checks that passed, and the contexts in which nothing failed. A failed test shows its last try. */
export function whatFailed(test: PageTest): TestBody {
  if (test.status === 'failed') return { ...failedPart(test), rerun: test.rerun };
  return {
    entries: [{ kind: 'pass', text: 'It passed.' }],
    attempts: test.attempts?.map(failedPart),
    rerun: test.rerun,
  };
}
