import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { test } from 'uvu';
import { createDocument, element, parse } from '../src/index.js';

const childrenOf = (node) => {
  const nodes = [];
  for (let child = node.firstChild; child; child = child.nextSibling) nodes.push(child);
  return nodes;
};
const isElement = (node) => node.nodeType === 1;
const elementsIn = (node) =>
  childrenOf(node).flatMap((child) => (isElement(child) ? [child, ...elementsIn(child)] : []));
const same = (list, nodes) => list.length === nodes.length && nodes.every((node, at) => list[at] === node);

/** Each kind of list, with what a plain walk says that it holds. */
const kinds = [
  [(top) => top.childNodes, childrenOf],
  [(top) => top.getElementsByTagName('*'), elementsIn],
  [(top) => top.getElementsByTagName('a'), (top) => elementsIn(top).filter((tag) => tag.tagName === 'a')],
  ...['urn:x', 'urn:p'].map((uri) => [
    (top) => top.getElementsByTagNameNS(uri, '*'),
    (top) => elementsIn(top).filter((tag) => tag.namespaceURI === uri),
  ]),
];

const edits = [
  (one) => one.appendChild(element('a', element('b'), 'text')),
  (one) => one.appendChild(element('b', element('p:a'))),
  (one) => one.parentNode?.insertBefore(element('a'), one),
  (one) => one.insertBefore(one.ownerDocument.createTextNode('text'), one.firstChild),
  (one) => one.remove(),
  (one) => one.firstChild?.remove(),
  (one, other) => one.appendChild(other),
  (one, other) => one.parentNode?.replaceChild(other, one),
  (one) => one.setAttribute('xmlns', 'urn:x'),
  (one) => one.setAttribute('xmlns', 'urn:y'),
  (one) => one.setAttribute('xmlns:p', 'urn:x'),
  (one) => one.setAttributeNS('urn:p', 'p:k', 'v'),
  (one) => one.removeAttribute('xmlns'),
];

test('after any edits, every list holds what a walk finds, and `children` what it held when taken', () => {
  const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(200), fc.nat(200), fc.nat(2));
  const property = fc.property(fc.array(step, { minLength: 40, maxLength: 40 }), (steps) => {
    const doc = parse(`<r xmlns:p="urn:p">${'<a><b/></a> <p:b/>'.repeat(6)}</r>`);
    const root = doc.documentElement;
    const built = root.appendChild(
      element(
        'b',
        Array.from({ length: 20 }, (_, at) => element(at % 2 ? 'a' : 'b')),
      ),
    );
    const tags = [root, built, root, built, ...elementsIn(root)];
    const lists = [doc, root, built].flatMap((top) =>
      kinds.map(([listOf, walk]) => [listOf(top), () => walk(top)]),
    );
    const taken = [];
    for (const [edit, one, other, reads] of steps) {
      try {
        // Often the same few, so that edits follow each other in one place.
        const pick = (number) => tags[number < 80 ? number % 4 : number % tags.length];
        const result = edits[edit](pick(one), pick(other));
        if (result?.nodeType === 1) tags.push(result);
      } catch (error) {
        if (!/^XML_(HIERARCHY|UNBOUND_PREFIX|NAMESPACE)$/.test(error.code)) throw error;
      }
      if (reads === 0) continue;
      for (const [list, walk] of lists) assert.ok(same(list, walk()));
      for (const top of [root, built]) {
        const wanted = childrenOf(top).filter(isElement);
        assert.ok(same(top.children, wanted));
        taken.push([top.children, wanted]);
      }
    }
    for (const [children, wanted] of taken) assert.ok(same(children, wanted));
  });
  fc.assert(property, { seed: 5, numRuns: 30 });
});

test("a long `children` is an array of the caller's own", () => {
  const root = createDocument(
    element(
      'r',
      Array.from({ length: 40 }, (_, at) => element(`e${at}`)),
    ),
  ).documentElement;
  const wanted = childrenOf(root);
  assert.ok(Array.isArray(root.children));
  assert.ok(same(root.children.reverse(), wanted.toReversed()) && same([...root.children], wanted));
  assert.ok(same(Object.freeze(root.children), wanted) && same([].concat(root.children), wanted));
  assert.deepEqual(Object.keys(root.children), Object.keys(wanted));
  assert.equal(inspect(root.children), inspect(wanted));
});

test.run();
