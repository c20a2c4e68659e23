// tapstack stacks/own-stack --reporter ./stacks/own-stack/checklist-reporter.ts
import type { Reporter } from '@tapstack/contracts';

/** Prints each test's sentences as a Markdown checklist. */
const checklist: Reporter = {
  report(event) {
    if (event.type === 'run:end') console.log(`${event.passed} passed, ${event.failed} failed`);
    if (event.type !== 'file:end') return;
    for (const { name, entries } of [...event.tests, { name: event.file, entries: event.entries }]) {
      if (entries.length > 0) console.log(`## ${name}`);
      for (const entry of entries) {
        if ('message' in entry)
          console.log(`- [${entry.kind === 'check' && entry.ok ? 'x' : ' '}] ${entry.message}`);
      }
    }
  },
};

export default checklist;
