export type Child = Node | string | false | undefined;

/** Makes an element. A string always becomes a text node: nothing on this page is parsed as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

export function button(className: string, content: Child | Child[], onClick: () => void): HTMLButtonElement {
  const element = make('button', className, content);
  element.addEventListener('click', onClick);
  return element;
}

/** A status as a shape with a name, so that colour isn't all that tells it. */
export function statusMark(status: 'passed' | 'failed' | 'skipped' | 'todo'): HTMLElement {
  const mark = make('span', `mark ${status === 'todo' ? 'skipped' : status}`);
  mark.setAttribute('role', 'img');
  mark.setAttribute('aria-label', status);
  return mark;
}

/** Text that keeps its lines, and that the keyboard can scroll. */
export function block(className: string, ...children: (Child | Child[])[]): HTMLElement {
  const element = make('pre', className, ...children);
  element.tabIndex = 0;
  return element;
}

/** A row that unfolds. Its content is built when it first opens, which keeps a large report quick. */
export function fold(
  className: string,
  head: Child[],
  content: () => Child[],
  open = false,
): HTMLDetailsElement {
  const summary = make('summary', '', head);
  const details = make('details', className, summary);
  const fill = (): void => {
    if (details.childElementCount === 1) details.append(make('div', 'inside', content()));
  };
  summary.addEventListener('click', fill);
  if (open) summary.click();
  details.open = open;
  return details;
}

/** Shows `size` items, and a button for the next ones. */
export function paged<Item>(items: Item[], size: number, show: (item: Item) => HTMLElement): HTMLElement {
  const list = make('div', 'list');
  const addFrom = (first: number): HTMLElement | undefined => {
    const added = items.slice(first, first + size).map(show);
    list.append(...added);
    const left = items.length - first - size;
    if (left > 0) {
      const more = button('more', left > size ? `Show ${size} more of ${left}` : `Show ${left} more`, () => {
        more.remove();
        const next = addFrom(first + size);
        const target = next?.querySelector('summary') ?? next;
        if (target && target.tabIndex < 0) target.tabIndex = -1;
        target?.focus({ preventScroll: true });
      });
      list.append(more);
    }
    return added[0];
  };
  addFrom(0);
  return list;
}
