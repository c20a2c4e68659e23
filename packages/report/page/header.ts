import type { PageRun } from '../src/html/page-data.js';
import { button, make } from './dom.js';

function themeSwitch(): HTMLElement {
  const root = document.documentElement;
  let dark = matchMedia('(prefers-color-scheme: dark)').matches;
  const label = (): string => (dark ? 'Light' : 'Dark');
  const toggle = button('quiet', label(), () => {
    dark = !dark;
    root.style.colorScheme = dark ? 'dark' : 'light';
    toggle.textContent = label();
  });
  toggle.title = 'Switch between light and dark';
  return toggle;
}

/** Adds to the header what only a script can: the reader's own time, the shares, the theme switch. */
export function completeHeader(run: PageRun): void {
  const started = new Date(run.startedAt);
  if (!Number.isNaN(started.getTime())) {
    const time = started.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    document.querySelector('.facts')?.append(' ', make('span', '', time));
  }
  const shares = (['failed', 'skipped', 'passed'] as const).map((status) => {
    const share = make('span', status);
    share.style.flexGrow = String(run[status]);
    return run[status] > 0 && share;
  });
  document.querySelector('header')?.append(make('div', 'shares', shares));
  document.querySelector('.brand')?.append(themeSwitch());
}
