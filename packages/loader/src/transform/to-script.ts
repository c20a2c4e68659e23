import type { Compiled } from './compiled.js';
import { Editor } from './editor.js';
import type { Settings } from './settings.js';
import type { Tree } from './tree.js';
import { openFunction } from './wrapper.js';

/** The facts about a module that has no `import` or `export` statements left. */
export function commonjsFacts(prefix: string): Omit<Compiled, 'code' | 'maps'> {
  return { format: 'commonjs', async: false, mixed: false, prefix, requests: [], exports: [] };
}

/** Wraps CommonJS, in which only `import()` changes. */
export function toScript(tree: Tree, { strict }: Settings): Compiled {
  const head = openFunction(tree.prefix) + (strict ? '"use strict";' : '');
  return { ...commonjsFacts(tree.prefix), ...new Editor(tree).finish(head, '})') };
}
