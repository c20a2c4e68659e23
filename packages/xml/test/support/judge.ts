import { spawnSync } from 'node:child_process';
import { findProgram } from '../../../../scripts/testing/needs.js';

export const xmllintPath = findProgram('xmllint');

export function xmllint(args, input?) {
  return spawnSync('xmllint', ['--nonet', ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** What a reader must find again: names by namespace, and text however it was split. */
export function meaning(node) {
  if (node.nodeType === 7 || node.nodeType === 8) return { [node.nodeName]: node.data };
  const children = [];
  for (const child of node.childNodes) {
    if (child.nodeType !== 3 && child.nodeType !== 4) children.push(meaning(child));
    else if (typeof children.at(-1) === 'string') children[children.length - 1] += child.data;
    else if (child.data !== '') children.push(child.data);
  }
  const attributes = [...(node.attributes ?? [])]
    .filter(({ name }) => !/^xmlns(:|$)/.test(name))
    .map(({ namespaceURI, localName, value }) => `{${namespaceURI}}${localName}=${value}`);
  return { name: `{${node.namespaceURI}}${node.nodeName}`, attributes: attributes.sort(), children };
}
