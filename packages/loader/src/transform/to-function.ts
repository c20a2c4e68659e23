// An ES module becomes a generator, so that the linker decides what runs when. It hands over a way to bind its
// imports and a getter for each export, yields, and runs its body when it is resumed.

import type { Compiled, Export } from './compiled.js';
import { Editor } from './editor.js';
import type { Reference } from './scan.js';
import type { Settings } from './settings.js';
import type { Tree } from './tree.js';
import { COMMONJS_NAMES, openFunction } from './wrapper.js';

/** Is it the operand of `typeof`? */
export function isProbed({ parent }: Reference): boolean {
  return parent.type === 'UnaryExpression' && parent.operator === 'typeof';
}

/** An ES module has none of CommonJS's variables in Node. The project's own get most, unless they ask first. */
function hiddenNames({ scan }: Tree, { module, installed, likeTsc, typescript }: Settings): string[] {
  if (installed && !typescript) return COMMONJS_NAMES;
  if (!module) return [];
  const probed = likeTsc
    ? scan.references.filter((reference) => reference.global && isProbed(reference))
    : [];
  return ['module', 'exports', ...probed.map(({ node }) => node.name)];
}

/** Does it use `module.exports`, or a property of `exports`? */
export function usesCommonjsExports({ scan }: Tree): boolean {
  return scan.references.some(({ global, node, parent }) => {
    if (!global || parent.type !== 'MemberExpression' || parent.object !== node) return false;
    const { property } = parent;
    return (
      node.name === 'exports' || (node.name === 'module' && 'name' in property && property.name === 'exports')
    );
  });
}

/** Without types, oxc's metadata names every import, also one that a cycle has yet to define. That is `Object`. */
function guardMetadata(editor: Editor, tree: Tree, { grandparent }: Reference): void {
  if (grandparent?.type !== 'BinaryExpression' || grandparent.operator !== '===') return;
  if (grandparent.right.type !== 'Literal' || grandparent.right.value !== 'undefined') return;
  if (tree.scan.statementStarts.has(grandparent.start)) return;
  editor.text.prependRight(grandparent.start, '(()=>{try{return ');
  editor.text.appendLeft(grandparent.end, '}catch{return true}})()');
}

function removeStatements(editor: Editor, { program }: Tree): void {
  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration' || statement.type === 'ExportAllDeclaration') {
      editor.replace(statement);
    } else if (statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration') {
      if (statement.declaration) editor.unexport(statement, statement.declaration);
      else editor.replace(statement);
    }
  }
}

/** Rewrites an ES module for the linker. */
export function toFunction(tree: Tree, settings: Settings): Compiled {
  const { links, scan, prefix } = tree;
  const editor = new Editor(tree);
  for (const reference of scan.references) {
    const imported = links.imports.get(reference.node.name);
    if (!imported) continue;
    editor.redirect(reference, editor.read(imported));
    if (settings.decoratorMetadata && !settings.likeTsc && isProbed(reference))
      guardMetadata(editor, tree, reference);
  }
  removeStatements(editor, tree);

  const listed = [...links.exports];
  if (!settings.declaredOrder) listed.sort(([first], [second]) => (first < second ? -1 : 1));
  const exports = listed.map(([name, from]): Export => {
    if (typeof from === 'string') return [name];
    return from.name === undefined ? [name, from.request] : [name, from.request, from.name];
  });
  const getters = listed.map(([, from]) => `()=>${typeof from === 'string' ? from : editor.read(from)}`);
  const requests = links.requests.map(({ statement, ...request }) => request);
  const variables = requests.map((_request, index) => editor.variable(index));
  const cases = variables.map((variable, index) => `case ${index}:${variable}=n;break;`).join('');
  const async = scan.topLevelAwait !== undefined;
  const head = [
    openFunction(prefix, hiddenNames(tree, settings)),
    // In parentheses, V8 compiles it at once instead of parsing it twice.
    `"use strict";return(${async ? 'async ' : ''}function*(${prefix}open__){`,
    variables.length > 0 ? `var ${variables};` : '',
    `${prefix}open__((i,n)=>{switch(i){${cases}}},${getters});yield;`,
  ].join('');
  const exportsNothing = exports.length === 0 && !requests.some((request) => request.star);
  const mixed = !settings.module && !settings.installed && exportsNothing && usesCommonjsExports(tree);
  return { format: 'module', async, mixed, prefix, requests, exports, ...editor.finish(head, '})\n})') };
}
