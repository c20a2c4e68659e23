import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { loadFile, parse } from '../src/index.js';
import { xmllint, xmllintPath } from './support/judge.js';

const judged = needs(test, 'xmllint', xmllintPath);
const declared = (encoding, body) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${body}`;

const WITH_DOCTYPE = `<?xml version="1.0" standalone="yes"?>
<!DOCTYPE r [
  <!-- it's <!ENTITY hidden "no"> ]> -->
  <?note don't?>
  <!ELEMENT r (#PCDATA | b)*>
  <!ELEMENT b ((x, y?)+ | z*)>
  <!ENTITY sign "© &#38;#60;&name;">
  <!ENTITY name "Salt &amp; pepper">
  <!ENTITY name "the first one counts">
  <!ENTITY bold '<b title="&sign;">&sign;<![CDATA[&bold;]]></b>'>
  <!ENTITY % more "<!ENTITY lines 'a&#10;b'>"> %more;
  <!NOTATION png PUBLIC "image/png">
  <!ENTITY logo SYSTEM "logo.png" NDATA png>
  <!ATTLIST b size (s | m) "m" key ID #IMPLIED tags NMTOKENS "  é  b " xmlns:p CDATA #FIXED "urn:p">
]>
<r k="&lines; &#10;">&bold; &lines;<b key=" one " p:k="1"/></r>`;

test('a document reads the same however it was saved', () => {
  const body = '<a k="1\r\n2">é€\r\n“x”\r</a>\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const windows = Buffer.from(body.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94'), 'latin1');
  const forms = [
    [`\ufeff${body}`],
    [declared('UTF-16', body)],
    [Buffer.from(`\ufeff${declared('ISO-8859-1', body)}`)],
    [Buffer.from(declared('utf-16', body))],
    [new TextEncoder().encode(body).buffer],
    [utf16(`\ufeff${body}`)],
    [utf16(`\ufeff${body}`).swap16()],
    [utf16(declared('UTF-16', body))],
    [utf16(declared('UTF-16', body)).swap16()],
    [Buffer.concat([Buffer.from(declared('windows-1252', '')), windows])],
    [windows, { encoding: 'Windows-1252' }],
  ];
  for (const form of forms)
    assert.equal(parse(...form).documentElement.toString(), '<a k="1 2">é€\n“x”\n</a>');
});

test('a doctype can be read, not edited, and is written back', () => {
  const doc = parse(WITH_DOCTYPE);
  const { entities, notations } = doc.doctype;
  assert.deepEqual(
    [...entities].map((entity) => entity.nodeName),
    ['sign', 'name', 'bold', 'lines', 'logo'],
  );
  assert.equal(entities.getNamedItem('name').textContent, 'Salt &amp; pepper');
  assert.deepEqual(
    [entities[4].systemId, entities[4].notationName, notations[0].publicId],
    ['logo.png', 'png', 'image/png'],
  );
  assert.equal(doc.documentElement.textContent, '© <Salt & pepper&bold; a\nb');
  assert.equal(doc.getElementById('one'), doc.documentElement.lastChild);
  assert.throws(() => entities.removeNamedItem('name'), { code: 'XML_READ_ONLY' });
  assert.throws(() => Object.assign(entities[0], { textContent: 'x' }), { code: 'XML_READ_ONLY' });
  assert.ok(doc.toString().includes(`standalone="yes"?>${/<!DOCTYPE.*\n]>/s.exec(WITH_DOCTYPE)[0]}`));
  assert.equal(parse('<!DOCTYPE a PUBLIC "-//A//EN" "a.dtd"><a/>').doctype.systemId, 'a.dtd');
});

judged('entities and default attributes come out as in xmllint', () => {
  const source = WITH_DOCTYPE.replace(' standalone="yes"', '');
  const doc = parse(source);
  for (const input of [source, doc.toBytes({ encoding: 'ASCII' })]) {
    assert.equal(doc.toString({ format: 'canonical' }), xmllint(['--c14n', '-'], input).stdout);
  }
});

const BAD_SUBSETS = [
  '<!ELEMENT a (b|c,d)>',
  '<!ELEMENT a (b c)>',
  '<!ELEMENT a (#PCDATA|b)>',
  '<!ELEMENT a ((b)>',
  '<!ELEMENT a (b) *>',
  '<!ELEMENT a b>',
  '<!ATTLIST a k CDATA>',
  '<!ATTLIST a k CDATA "<">',
  '<!ENTITY e "&">',
  '<!ENTITY e "&#0;">',
  '<!ENTITY e "50%">',
  '<!ENTITY e>',
  '<!NOTATION n SYSTEM>',
  '<?xml x?>',
  'text',
];
const BAD = [
  ...BAD_SUBSETS.map((subset) => `<!DOCTYPE a [${subset}]><a/>`),
  '<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</b></a>',
  '<!DOCTYPE a [<!ENTITY e "</a><a>">]><a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY e "<b/>">]><a k="&e;"/>',
  '<!DOCTYPE a [<!ENTITY e "x">]><a/>&e;',
  ...[
    '',
    '<a>',
    '<a/><b/>',
    '<a/>x',
    '<a k=1/>',
    '<a k="1" k="2"/>',
    '<a>]]></a>',
    '<a>&#1;</a>',
    '<a>&constructor;</a>',
    '<a><!-- -- --></a>',
  ],
];

judged('what xmllint calls malformed is refused', () => {
  for (const xml of BAD) {
    assert.equal(xmllint(['--noout', '-'], xml).status > 0, true, xml);
    assert.throws(() => parse(xml), { code: 'XML_SYNTAX', line: 1 }, xml);
  }
});

test('an error gives its line, its column and its cause', () => {
  const cases = [
    ['<a>\r\n  <b></c>\r\n</a>', 'XML_SYNTAX', 2, 9, /does not match <b>/],
    ['<a>\n😀 salt & pepper\n<b/>\n</a>', 'XML_SYNTAX', 2, 8, /&amp;/],
    ['<a>\n<b u="?x&y=1"/>\n&lt;</a>', 'XML_SYNTAX', 2, 9, /&amp;/],
    ['<a><![CDATA[<!DOCTYPE & ]]>\nx & y\n</a>', 'XML_SYNTAX', 2, 3, /&amp;/],
    ['<a>\n&nbsp;</a>', 'XML_SYNTAX', 2, 6, /"&nbsp;" is not declared/],
    ['\n<?xml version="1.0"?><a/>', 'XML_SYNTAX', 2, 6, /start of the document/],
    ['basket.xml', 'XML_SYNTAX', 1, 1, /loadFile/],
    ['<!DOCTYPE a [\n <!ENTITY>\n]><a/>', 'XML_SYNTAX', 2, 2, /doctype/],
    ['<a>\n<p:b/></a>', 'XML_UNBOUND_PREFIX', 2, 6, /xmlns:p/],
    ['<a xmlns:p="u" xmlns:q="u" p:k="" q:k=""/>', 'XML_NAMESPACE', 1, 42, /same attribute/],
    ['<a>\n x\x1b</a>', 'XML_INVALID_CHARACTER', 2, 3, /U\+001B/],
    [Buffer.from(`<a>${'\n'.repeat(5000)}caf\xe9</a>`, 'latin1'), 'XML_ENCODING', 5001, 4, /Windows-1252/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]>\n<a>&e;</a>', 'XML_EXTERNAL_ENTITY', 2, 6, /never fetched/],
  ];
  for (const [input, code, line, column, message] of cases)
    assert.throws(() => parse(input), { code, line, column, message });
  assert.throws(() => parse(Buffer.from(declared('no-such', '<a/>'))), { code: 'XML_ENCODING' });
  assert.throws(() => parse(undefined), { code: 'XML_INVALID_ARGUMENT' });
});

test('a document past a limit is refused', () => {
  const layers = (count, body) => Array.from({ length: count }, (_, level) => body(level)).join('');
  const laughs = `<!ENTITY e0 "">${layers(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}`;
  const documents = [
    [`<!DOCTYPE a [${laughs}]><a>&e12;</a>`],
    [`<!DOCTYPE a [${laughs}]><a k="&e12;"/>`],
    [`<!DOCTYPE a [${laughs}<!ATTLIST a k CDATA "&e12;">]><a/>`],
    ['<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>'],
    ['<!DOCTYPE a [<!ENTITY % p "&#37;p;">%p;]><a/>'],
    [`<!DOCTYPE a [<!ATTLIST b k CDATA "${'x'.repeat(1e5)}">]><a>${'<b/>'.repeat(101)}</a>`],
    [`<a${layers(10_001, (n) => ` k${n}=""`)}/>`],
    ['<!DOCTYPE a [<!ENTITY e "four">]><a>&e;&e;</a>', { maxExpansion: 7 }],
    ['<a k="1"><b/></a>', { maxNodes: 2 }],
  ];
  for (const document of documents) assert.throws(() => parse(...document), { code: 'XML_LIMIT' });
  assert.equal(parse(documents.at(-2)[0], { maxExpansion: 8 }).documentElement.textContent, 'fourfour');
});

test('loadFile names the file in its errors', async () => {
  const folder = scratch({ 'bad.xml': '<a>\n</b>', 'huge.xml': '' });
  truncateSync(join(folder, 'huge.xml'), 2 ** 28 + 1);
  await assert.rejects(loadFile(join(folder, 'bad.xml')), {
    code: 'XML_SYNTAX',
    line: 2,
    message: /bad\.xml: Line 2/,
  });
  await assert.rejects(loadFile(join(folder, 'huge.xml')), { code: 'XML_LIMIT', message: /huge\.xml/ });
  await assert.rejects(loadFile(join(folder, 'none.xml')), { code: 'XML_READ_FAILED', message: /none\.xml/ });
});

test.run();
