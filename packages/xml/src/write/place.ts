import {
  ATTRIBUTE,
  type Attribute,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  INSTRUCTION,
  isText,
  type Linked,
} from '../shapes.js';

const LONGEST = 20;

function testOf(node: Linked): string {
  if (isText(node)) return 'text()';
  if (node.nodeType === COMMENT) return 'comment()';
  if (node.nodeType === DOCTYPE) return '!DOCTYPE';
  if (node.nodeType === INSTRUCTION) return `processing-instruction("${node.nodeName}")`;
  return node.nodeType === ATTRIBUTE ? `@${node.nodeName}` : node.nodeName;
}

function stepOf(node: Linked): string {
  const test = testOf(node);
  let position = 1;
  for (let at = node.previousSibling; at !== null; at = at.previousSibling)
    if (testOf(at) === test) position++;
  return position === 1 ? test : `${test}[${position}]`;
}

/** A path to the node for a message, such as `/basket/item[2]/@colour`. */
export function placeOf(node: Linked): string {
  const steps: string[] = [];
  let at: Linked | null | undefined = node;
  while (at && at.nodeType !== DOCUMENT && at.nodeType !== FRAGMENT) {
    if (steps.length === LONGEST) return `…/${steps.join('/')}`;
    steps.unshift(stepOf(at));
    at = at.parentNode ?? (at as Attribute).ownerElement;
  }
  return `/${steps.join('/')}`;
}
