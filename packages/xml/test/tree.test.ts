import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { test } from 'uvu';
import xpath from 'xpath';
import { createDocument, element, parse } from '../src/index.js';

const names = (list) => [...list].map((node) => node.nodeName).join(' ');

test('element() takes attributes, text, lists and gaps', () => {
  const made = element('a', { n: 0, no: false, gone: undefined }, 'x', 0, [element('b', 'y'), [null]], false);
  assert.equal(made.toString(), '<a n="0" no="false">x0<b>y</b></a>');
  assert.equal(createDocument(made).documentElement.lastChild.ownerDocument.nodeType, made.DOCUMENT_NODE);
  assert.equal(element('c', made.cloneNode(true).childNodes).toString(), '<c>x0<b>y</b></c>');
  assert.equal(inspect(made.childNodes), '[ [the #text node "x"], [the #text node "0"], [<b>] ]');
});

test('each misuse is refused with a code, and the tree is unchanged', () => {
  const doc = parse('<!DOCTYPE r><r k="1" xmlns:p="urn:p"><a><b/></a><!--c--><?p d?></r>');
  const root = doc.documentElement;
  const [a, comment, instruction] = root.childNodes;
  const before = doc.toString();
  const refusals = {
    XML_HIERARCHY: [
      () => doc.appendChild(a),
      () => doc.appendChild(doc.createTextNode('x')),
      () => doc.insertBefore(root, doc.doctype),
      () => a.appendChild(a),
      () => a.firstChild.appendChild(a.firstChild),
      () => a.firstChild.appendChild(root),
      () => a.replaceChild(root, a.firstChild),
      () => a.appendChild(createDocument()),
      () => a.appendChild(doc.doctype),
      () => comment.appendChild(a),
    ],
    XML_NOT_FOUND: [
      () => root.removeChild(a.firstChild),
      () => root.insertBefore(comment, a.firstChild),
      () => a.removeAttributeNode(root.attributes[0]),
      () => a.attributes.removeNamedItem('k'),
    ],
    XML_INVALID_NAME: [
      ...['', '1a', 'a b', 'a>', 'a:b:c', ':a', 'a\n', undefined].map(
        (name) => () => doc.createElement(name),
      ),
      () => a.setAttribute('x="y"', 1),
      () => doc.createProcessingInstruction('XML', ''),
    ],
    XML_UNBOUND_PREFIX: [
      () => a.appendChild(element('p:fine', element('q:b'))),
      () => a.appendChild(element('b', { 'q:c': 1 }).cloneNode()),
      () => a.setAttribute('q:c', 1),
      () => a.setAttributeNS(null, 'p:c', 1),
      () => doc.createElementNS(null, 'p:a'),
      () => element('q:a').toString(),
    ],
    XML_NAMESPACE: [
      () => doc.createElementNS('urn:a', 'a').setAttribute('xmlns', 'urn:other'),
      () => a.setAttribute('xmlns:xml', 'urn:other'),
      () => root.setAttribute('xmlns:p', ''),
      () => doc.createElement('xmlns:a'),
      () => a.setAttributeNS('urn:other', 'xmlns', 'x'),
      () => a.setAttributeNS('urn:other', 'xml:a', 'x'),
      () => a.appendChild(element('b', { 'xmlns:q': 'urn:p', 'p:x': 1, 'q:x': 2 })),
    ],
    XML_INVALID_COMMENT: [() => doc.createComment('a--b'), () => comment.appendData('-')],
    XML_INVALID_INSTRUCTION: [
      () => doc.createProcessingInstruction('p', '?>'),
      () => instruction.insertData(0, '?>'),
    ],
    XML_ATTRIBUTE_IN_USE: [() => a.appendChild(root.attributes[0])],
    XML_INVALID_ARGUMENT: [
      () => a.appendChild('text'),
      () => a.setAttribute('x', undefined),
      () => root.setAttribute('k', {}),
      () => Object.assign(a, { textContent: undefined }),
      () => element('a', new Date()),
      () => element('a', {}, Promise.resolve()),
      () => comment.deleteData(9, 1),
      () => doc.importNode(doc),
    ],
    XML_READ_ONLY: [
      () => Object.assign(doc.doctype, { name: 'x' }),
      () => Object.assign(root.childNodes, [a]),
    ],
  };
  for (const [code, attempts] of Object.entries(refusals)) {
    for (const attempt of attempts) {
      assert.throws(attempt, { code }, `${attempt} should give ${code}`);
      assert.equal(doc.toString(), before);
    }
  }
});

test('any series of edits leaves the children as it would leave an array', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('insert', 'replace', 'remove'), fc.nat(5), fc.nat(5)), {
    maxLength: 30,
  });
  const holds = (steps) => {
    const parent = element('r');
    const pool = [...'abcdef'].map((name) => element(name));
    const [children, found] = [parent.childNodes, parent.getElementsByTagName('*')];
    let model = [];
    for (const [edit, which, where] of steps) {
      const [node, other] = [pool[which], model[where] ?? null];
      const put = (...nodes) => model.flatMap((one) => (one === other ? nodes : one === node ? [] : one));
      if (edit === 'insert') {
        parent.insertBefore(node, other);
        model = other ? put(...new Set([node, other])) : [...put(), node];
      } else if (other && edit === 'replace') {
        parent.replaceChild(node, other);
        model = put(node);
      } else if (other) {
        parent.removeChild(other);
        model = model.filter((one) => one !== other);
      }
      assert.equal(names(Array.prototype.slice.call(children)), names(model));
      assert.equal(names(found), names(model));
      assert.ok(model.every((one, index) => one.previousSibling === (model[index - 1] ?? null)));
    }
  };
  fc.assert(fc.property(edits, holds), { seed: 8 });
});

test('fragments, attribute nodes, text and copies behave as in the DOM', () => {
  const doc = parse('<r><z/></r>');
  const root = doc.documentElement;
  const fragment = doc.createDocumentFragment();
  fragment.appendChild(element('a'));
  const text = fragment.appendChild(doc.createTextNode('one two'));
  root.insertBefore(fragment, root.firstChild);
  root.appendChild(doc.createAttribute('k')).value = 'v';
  assert.equal(text.splitText(3).data, ' two');
  assert.deepEqual([names(root.childNodes), fragment.firstChild], ['a #text #text z', null]);
  root.normalize();
  assert.deepEqual(
    [names(root.childNodes), names(root.children), root.textContent],
    ['a #text z', 'a z', 'one two'],
  );

  const other = createDocument();
  const copy = other.appendChild(other.importNode(root, true));
  root.textContent = '<gone>';
  assert.equal(root.toString(), '<r k="v">&lt;gone&gt;</r>');
  assert.equal(copy.toString(), '<r k="v"><a/>one two<z/></r>');
  assert.equal(copy.lastChild.ownerDocument, other);
  assert.equal(copy.cloneNode().toString(), '<r k="v"/>');
  other.replaceChild(copy.lastChild, copy);
  assert.equal(other.documentElement.tagName, 'z');
});

test('a search sees a change deep below it', () => {
  const doc = parse('<r xmlns="urn:d" xmlns:p="urn:p"><a><p:a/></a></r>');
  const [plain, byName] = [doc.getElementsByTagNameNS('urn:d', 'a'), doc.getElementsByTagName('p:a')];
  assert.deepEqual([plain.length, byName.length], [1, 1]);
  byName[0].appendChild(element('a', element('p:a')));
  assert.deepEqual([plain.length, byName.length, doc.getElementsByTagNameNS('*', 'a').length], [2, 2, 4]);
});

test('xmlns on a parsed element moves it and its content, as on a built one', () => {
  const parsed = parse('<r><a><p:b xmlns:p="urn:p"><c/></p:b></a><d xmlns="urn:d"><e/></d></r>');
  const inner = element('p:b', { 'xmlns:p': 'urn:p' }, element('c'));
  const built = createDocument(
    element('r', element('a', inner), element('d', { xmlns: 'urn:d' }, element('e'))),
  );
  for (const doc of [parsed, built]) doc.documentElement.appendChild(doc.createElementNS(null, 'pinned'));
  for (const uri of ['urn:x', 'urn:y']) {
    for (const doc of [parsed, built]) {
      doc.documentElement.setAttribute('xmlns', uri);
      assert.equal([...doc.getElementsByTagNameNS(uri, '*')].map((tag) => tag.tagName).join(), 'r,a,c');
      assert.equal(
        doc.documentElement.toString(),
        `<r xmlns="${uri}"><a><p:b xmlns:p="urn:p"><c/></p:b></a><d xmlns="urn:d"><e/></d><pinned xmlns=""/></r>`,
      );
    }
  }
});

test('any number of attributes keep their order and values through edits and copies', () => {
  for (let count = 0; count < 8; count++) {
    const names = Array.from({ length: count }, (_, at) => `a${at}`);
    const tag = element('r', Object.fromEntries(names.map((name) => [name, 'old'])));
    const copy = tag.cloneNode();
    for (const name of names.toReversed()) tag.setAttribute(name, name);
    assert.equal(tag.toString(), `<r${names.map((name) => ` ${name}="${name}"`).join('')}/>`);
    assert.deepEqual(
      [...names, '', 'b'].map((name) => copy.getAttribute(name)),
      [...names.map(() => 'old'), null, null],
    );
    assert.deepEqual(
      [tag.hasAttributes(), [...tag.attributes].map(({ value }) => value)],
      [count > 0, names],
    );
  }
});

test('the xpath package finds nodes in document order', () => {
  const doc = parse(
    '<r xmlns:p="urn:p" xml:lang="en"><i n="1">a</i><p:i n="2"/><!--c--><i n="3"><i n="4" xml:id="x"/></i><?t d?></r>',
  );
  const values = (path) =>
    xpath
      .useNamespaces({ q: 'urn:p' })(path, doc)
      .map((node) => node.nodeValue);
  assert.deepEqual(values('//i/@n | //q:i/@n'), ['1', '2', '3', '4']);
  assert.deepEqual(values('//processing-instruction("t") | //comment() | //text()'), ['a', 'c', 'd']);
  assert.deepEqual(values('id("x")/preceding::*[lang("en")]/@n[. < 3]'), ['1', '2']);
  assert.deepEqual(values('/r/namespace::p'), ['urn:p']);
  assert.equal(xpath.select('sum(//@n)', doc), 10);
  assert.equal(xpath.select('string(/a/b)', createDocument(element('a', element('b', 'x')))), 'x');
});

test('depth does not overflow the stack', () => {
  const depth = 30_000;
  const doc = createDocument();
  let at = doc;
  for (let level = 0; level < depth; level++) at = at.appendChild(doc.createElement('a'));
  at.textContent = 'x';
  const read = parse(doc.cloneNode(true).toString({ format: 'full' }));
  read.normalize();
  assert.equal(read.getElementsByTagNameNS(null, 'a').length, depth);
  assert.equal(read.toString({ format: 'compact' }), doc.toString());
  assert.equal(doc.documentElement.textContent, 'x');
});

test.run();
