import fc from 'fast-check';
import { createDocument } from '../../src/index.js';

const PIECES = [
  'a',
  ' ',
  '\n',
  '\r',
  '\r\n',
  '\t',
  '&',
  '&amp;',
  '&#65;',
  '<',
  '>',
  '"',
  "'",
  ']]>',
  ']',
  'é',
  '€',
  '\x85',
  '\u2028',
  '😀',
  '\ufeff',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(''));
const remark = fc.constantFrom('', 'a', ' <b> &c; ', '- x', 'x\r\ny', '? >');
const local = fc.constantFrom('a', 'b', 'c.d', '_e-1');
const prefix = fc.constantFrom('', 'p:', 'q:', 'ns1:');
const uri = fc.constantFrom('urn:one', 'urn:two', 'http://example.com/three');
const name = fc.oneof(
  fc.record({ name: local }),
  fc.record({ name: local, uri: fc.constant(null) }),
  fc.record({ name: fc.tuple(prefix, local).map((parts) => parts.join('')), uri }),
);
const attribute = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(name, text) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.record({ name: fc.constantFrom('xmlns', 'xmlns:p', 'xmlns:q') }), uri),
  },
  { weight: 1, arbitrary: fc.constant([{ name: 'xml:space' }, 'preserve']) },
);
const { element } = fc.letrec((tie) => ({
  element: fc.record({
    tag: name,
    attributes: fc.array(attribute, { maxLength: 4 }),
    children: fc.array(tie('node'), { maxLength: 5 }),
  }),
  node: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.record({ createTextNode: fc.constantFrom(' ', '\n  ', '') }),
    { weight: 6, arbitrary: tie('element') },
    fc.record({ createTextNode: text }),
    fc.record({ createCDATASection: text }),
    fc.record({ createComment: remark }),
    fc.record({ instruction: remark }),
  ),
}));

function build(doc, plan) {
  if ('instruction' in plan) return doc.createProcessingInstruction('pi', plan.instruction);
  if (!plan.tag) return Object.entries(plan).map(([method, data]) => doc[method](data))[0];
  const { tag } = plan;
  const node = 'uri' in tag ? doc.createElementNS(tag.uri, tag.name) : doc.createElement(tag.name);
  for (const [key, value] of plan.attributes) {
    const contradicts = 'uri' in tag && key.name === (node.prefix ? `xmlns:${node.prefix}` : 'xmlns');
    if ('uri' in key) node.setAttributeNS(key.uri, key.name, value);
    else if (!contradicts) node.setAttribute(key.name, value);
  }
  for (const child of plan.children) node.appendChild(build(doc, child));
  return node;
}

export function randomDocuments(count, seed) {
  return fc.sample(fc.tuple(element, fc.boolean()), { numRuns: count, seed }).map(([plan, framed]) => {
    const doc = createDocument();
    if (framed) doc.appendChild(doc.createProcessingInstruction('before', 'x'));
    doc.appendChild(build(doc, plan));
    if (framed) doc.appendChild(doc.createComment('after'));
    return doc;
  });
}
