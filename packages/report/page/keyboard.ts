/** The rows that can be seen, from top to bottom. */
function rows(): HTMLElement[] {
  const all = document.querySelectorAll<HTMLElement>('summary, .more');
  return [...all].filter(
    (row) => !(row.closest('summary')?.parentElement ?? row).parentElement?.closest('details:not([open])'),
  );
}

function moveFrom(row: HTMLElement, key: string): boolean {
  const details = row.tagName === 'SUMMARY' ? (row.parentElement as HTMLDetailsElement) : undefined;
  if (details && key === (details.open ? 'ArrowLeft' : 'ArrowRight')) {
    row.click();
    return true;
  }
  const all = rows();
  const at = all.indexOf(row);
  const targets: Record<string, HTMLElement | null | undefined> = {
    ArrowDown: all[at + 1],
    ArrowUp: all[at - 1] ?? document.querySelector('input'),
    ArrowRight: details?.querySelector<HTMLElement>('.inside summary'),
    ArrowLeft: (details ?? row).parentElement?.closest('details')?.querySelector('summary'),
    Home: all[0],
    End: all.at(-1),
  };
  targets[key]?.focus();
  return Boolean(targets[key]);
}

/** `/` goes to the search, Escape empties it, and the arrows walk and fold the rows. */
export function listenToKeys(search: HTMLInputElement, clear: () => void): void {
  function handle(key: string, target: HTMLElement): boolean {
    if (key === 'Escape') clear();
    else if (target === search && (key === 'ArrowDown' || key === 'Enter')) rows()[0]?.focus();
    else if (target !== search && key === '/') {
      search.focus();
      search.select();
    } else return target.matches('summary, .more') && moveFrom(target, key);
    return true;
  }
  document.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (handle(event.key, event.target as HTMLElement)) event.preventDefault();
  });
}
