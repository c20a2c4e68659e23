import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { needs } from '../../../scripts/testing/needs.js';
import { scratch } from '../../../scripts/testing/scratch.js';
import { parse } from '../src/index.js';
import { meaning, xmllint, xmllintPath } from './support/judge.js';
import { randomDocuments } from './support/trees.js';

const judged = needs(test, 'xmllint', xmllintPath);
const documents = randomDocuments(Number(process.env.XML_TREES ?? 80), 8);
const ENCODINGS = ['UTF-8', 'UTF-16', 'ISO-8859-1', 'ASCII'];
const LAYOUTS = ['compact', 'basic', 'full'];

function withoutLayout(node) {
  if (!node.children || node.attributes.some((one) => one.endsWith('space=preserve'))) return node;
  const others = node.children.filter((child) => typeof child !== 'string');
  const mixed = node.children.some((child) => typeof child === 'string' && /[^ \t\r\n]/.test(child));
  return mixed || others.length === 0 ? node : { ...node, children: others.map(withoutLayout) };
}

test('random trees read back the same in every encoding', () => {
  for (const doc of documents) {
    for (const encoding of ENCODINGS)
      assert.deepEqual(meaning(parse(doc.toBytes({ encoding }))), meaning(doc));
    assert.deepEqual(meaning(parse(doc.toString({ format: 'canonical' }))), meaning(doc));
    assert.equal(doc.cloneNode(true).toString(), doc.toString());
  }
});

test('a layout changes only the white space between elements, and only once', () => {
  for (const doc of documents) {
    for (const format of LAYOUTS) {
      const read = parse(doc.toString({ format }));
      assert.deepEqual(withoutLayout(meaning(read)), withoutLayout(meaning(doc)));
      assert.equal(read.toString({ format }), doc.toString({ format }));
    }
  }
});

test('an element that is written alone keeps its namespaces', () => {
  for (const doc of documents) {
    for (const inner of [...doc.getElementsByTagName('*')].slice(1, 5)) {
      assert.deepEqual(meaning(parse(inner.toString()).documentElement), meaning(inner));
    }
  }
});

judged('xmllint reads every format and encoding, and its canonical form is ours', () => {
  const files = {};
  let wanted = '';
  for (const doc of documents) {
    for (const format of ['none', ...LAYOUTS]) {
      const canonical = (format === 'none' ? doc : parse(doc.toString({ format }))).toString({
        format: 'canonical',
      });
      for (const encoding of ENCODINGS) {
        files[`${Object.keys(files).length}.xml`] = doc.toBytes({ format, encoding });
        wanted += canonical;
      }
    }
  }
  const folder = scratch(files);
  const { status, stdout, stderr } = xmllint([
    '--c14n',
    ...Object.keys(files).map((name) => join(folder, name)),
  ]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.deepEqual(stdout.split('>'), wanted.split('>'));
});

test.run();
