import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { createDocument, element, loadFile, parse } from '../src/index.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

test('each format lays a document out in its way', () => {
  const doc = parse('<r z="1" a="2"> <a><b/></a><!--c--></r>');
  const written = (format, more?) => doc.toString({ format, ...more }).replace(DECLARATION, '@');
  assert.equal(written('none'), '@<r z="1" a="2"> <a><b/></a><!--c--></r>');
  assert.equal(written('compact'), '@<r z="1" a="2"><a><b/></a><!--c--></r>');
  assert.equal(written('basic'), '@\n<r z="1" a="2">\n<a>\n<b/>\n</a>\n<!--c-->\n</r>\n');
  assert.equal(written('full'), '@\n<r z="1" a="2">\n  <a>\n    <b/>\n  </a>\n  <!--c-->\n</r>\n');
  assert.equal(
    written('full', { indent: '\t', newline: '\r\n', declaration: false }),
    '<r z="1" a="2">\r\n\t<a>\r\n\t\t<b/>\r\n\t</a>\r\n\t<!--c-->\r\n</r>\r\n',
  );
  assert.equal(written('canonical'), '<r a="2" z="1"> <a><b></b></a><!--c--></r>');
});

test('mixed content and preserved space stay as they are', () => {
  for (const xml of [
    '<p><b><i/> <i/></b>text</p>',
    '<p xml:space="preserve"> <b><i/></b></p>',
    '<p> </p>',
    '<p><![CDATA[ ]]><b/></p>',
    '<p>\xa0<b/></p>',
  ]) {
    assert.equal(parse(xml).documentElement.toString({ format: 'full' }), xml);
  }
});

test('text is escaped, also where it looks like an entity', () => {
  const doc = createDocument(element('a', { k: '"\t\n\r&lt;' }, '&amp;\r<]]>'));
  doc.documentElement.appendChild(doc.createCDATASection('x]]>y'));
  assert.equal(
    doc.documentElement.toString(),
    '<a k="&quot;&#x9;&#xA;&#xD;&amp;lt;">&amp;amp;&#xD;&lt;]]&gt;<![CDATA[x]]]]><![CDATA[>y]]></a>',
  );
});

test('a forbidden character is refused with its place, or replaced', () => {
  const root = element('r', element('i'), element('i', { k: 'ab\x1b' }, '\ud800😀\uffff'));
  assert.throws(() => root.toString(), {
    code: 'XML_INVALID_CHARACTER',
    message: /U\+001B, found at offset 2 of \/r\/i\[2\]\/@k/,
  });
  assert.equal(root.toString({ invalid: 'replace' }), '<r><i/><i k="ab\ufffd">\ufffd😀\ufffd</i></r>');
  const doc = createDocument();
  for (const node of [
    doc.createComment('\0'),
    doc.createCDATASection('\0'),
    doc.createProcessingInstruction('p', '\0'),
  ]) {
    assert.throws(() => element('a', node).toString(), { code: 'XML_INVALID_CHARACTER' });
  }
});

test('namespaces are declared where needed and not repeated', () => {
  const doc = createDocument();
  const root = doc.appendChild(doc.createElementNS('urn:d', 'r'));
  root.appendChild(doc.createElementNS('urn:d', 'same')).setAttribute('xmlns', 'urn:d');
  root.appendChild(doc.createElementNS(null, 'none'));
  const prefixed = root.appendChild(doc.createElementNS('urn:p', 'p:a'));
  prefixed.setAttributeNS('urn:other', 'p:k', 1);
  prefixed.appendChild(element('p:b', element('c')));
  assert.equal(
    root.toString(),
    '<r xmlns="urn:d"><same/><none xmlns=""/><p:a xmlns:p="urn:p" xmlns:ns1="urn:other" ns1:k="1"><p:b><c/></p:b></p:a></r>',
  );
  assert.equal(root.getElementsByTagName('c')[0].namespaceURI, 'urn:d');
  assert.equal(
    element('s:a', { 'xmlns:s': 'urn:s' }, element('s:b')).firstChild.toString(),
    '<s:b xmlns:s="urn:s"/>',
  );
  const inner = parse('<a xmlns:u="urn:u" xml:lang="en"><b/></a>').documentElement.firstChild;
  assert.deepEqual(
    [inner.toString(), inner.toString({ format: 'canonical' })],
    ['<b/>', '<b xmlns:u="urn:u" xml:lang="en"></b>'],
  );
});

test('the bytes follow the declared encoding', () => {
  const bytes = (encoding) => Buffer.from(element('a', 'é€😀').toBytes({ encoding })).toString('latin1');
  assert.equal(bytes('ISO-8859-1'), '<?xml version="1.0" encoding="ISO-8859-1"?><a>é&#x20AC;&#x1F600;</a>');
  assert.equal(bytes('ASCII'), '<?xml version="1.0" encoding="US-ASCII"?><a>&#xE9;&#x20AC;&#x1F600;</a>');
  assert.match(bytes('UTF-16'), /^\xff\xfe<\0\?\0/);
  const comment = element('a', createDocument().createComment('é'));
  assert.throws(() => comment.toString({ encoding: 'ASCII' }), { code: 'XML_UNENCODABLE' });
  assert.equal(comment.toString({ encoding: 'ASCII', invalid: 'replace' }), '<a><!--?--></a>');
  assert.throws(() => element('é').toString({ encoding: 'ASCII', invalid: 'replace' }), {
    code: 'XML_UNENCODABLE',
  });
});

test('bad options and an empty document are refused', () => {
  for (const options of [
    'full',
    { pretty: true },
    { format: 'nice' },
    { indent: 'x' },
    { newline: '<' },
    { encoding: 'EBCDIC' },
    { invalid: 'drop' },
    { format: 'canonical', encoding: 'ASCII' },
    { encoding: 'ISO-8859-1', declaration: false },
  ]) {
    assert.throws(() => element('a').toBytes(options), { code: 'XML_INVALID_ARGUMENT' });
  }
  assert.throws(() => createDocument().toString(), { code: 'XML_NO_ROOT' });
});

test('saveFile replaces a file whole, through a link, and keeps its mode', async () => {
  const folder = scratch({ 'real.xml': 'old' });
  const [real, link] = [join(folder, 'real.xml'), join(folder, 'link.xml')];
  chmodSync(real, 0o640);
  symlinkSync(real, link);
  await assert.rejects(element('a', '\0').saveFile(link), { code: 'XML_INVALID_CHARACTER' });
  assert.equal(readFileSync(real, 'utf8'), 'old');
  await Promise.all(
    [...'xyz'].map((letter) => element('a', letter.repeat(1e5)).saveFile(link, { encoding: 'UTF-16' })),
  );
  assert.match((await loadFile(real)).documentElement.textContent, /^(.)\1{99999}$/);
  assert.deepEqual([statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()], [0o640, true]);
  for (const path of [join(folder, 'missing', 'a.xml'), folder]) {
    await assert.rejects(
      element('a').saveFile(path),
      (error) => error.code === 'XML_WRITE_FAILED' && error.message.includes(path),
    );
  }
  assert.deepEqual(readdirSync(folder).sort(), ['link.xml', 'real.xml']);
});

test('a long text is escaped alike wherever its slices end', () => {
  const doc = createDocument();
  for (const shift of [1, 2, 3, 4, 5, 6, 7]) {
    const text = `${'x'.repeat(65_536 - shift)}]]>😀\r\n<é`;
    const root = element('r', { a: text }, text, doc.createCDATASection(text));
    const read = parse(root.toBytes({ encoding: 'ASCII' })).documentElement;
    assert.ok(read.getAttribute('a') === text && read.textContent === text + text);
  }
  assert.throws(() => element('r', `${'x'.repeat(70_000)}\0`).toString(), /offset 70000/);
});

test.run();
