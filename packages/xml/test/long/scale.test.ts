import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'uvu';
import { needs } from '../../../../scripts/testing/needs.js';
import * as built from '../../dist/index.js';
import { xmllintPath } from '../support/judge.js';

const { createDocument, element, parse } = built;

needs(
  test,
  'xmllint',
  xmllintPath,
)('1 GB streams through a 32 MB heap, and xmllint reads it all', () => {
  const script = `
    import { createWriter, element } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
    const out = createWriter(process.stdout, { format: 'full' });
    const text = 'Salt & pepper. '.padEnd(1000, 'x');
    let peak = 0;
    out.open('rows');
    for (let id = 0; id < 1_050_000; id++) {
      await out.write(element('row', { id }, text));
      if (id % 10_000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    await out.end();
    console.error(JSON.stringify({ bytes: process.stdout.bytesWritten, peak }));`;
  const pipeline = '"$0" --max-old-space-size=32 --input-type=module -e "$1" | xmllint --stream --noout -';
  const { status, stderr } = spawnSync('sh', ['-c', pipeline, process.execPath, script], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  const { bytes, peak } = JSON.parse(stderr);
  assert.ok(bytes > 2 ** 30, `${bytes} bytes were written`);
  assert.ok(peak < 200 * 2 ** 20, `the process grew to ${peak} bytes`);
});

// If an edit cost more among many siblings, these would take hours and not a second or two.
test('500,000 siblings are inserted, read and removed', () => {
  const root = createDocument(element('r')).documentElement;
  const middle = root.appendChild(element('middle'));
  for (let count = 0; count < 250_000; count++) {
    root.insertBefore(element('a'), middle);
    root.appendChild(element('b'));
  }
  assert.equal(parse(root.toString()).documentElement.childNodes[250_000].nodeName, 'middle');
  while (middle.previousSibling) root.removeChild(middle.previousSibling);
  while (root.childNodes.length > 1) root.removeChild(root.childNodes[0]);
  assert.equal(root.toString(), '<r><b/></r>');
});

// Each would take many minutes if a list were built again after each edit.
test('loops that read a list and edit the tree get through 50,000 elements', () => {
  const count = 50_000;
  const lists = [
    (root) => root.getElementsByTagName('item'),
    (root) => root.ownerDocument.getElementsByTagNameNS('urn:d', 'item'),
    (root) => root.children,
    (root) => root.childNodes,
  ];
  const loops = [
    [(list, at) => list[at].appendChild(element('child')), '<item><child/></item>'],
    [(list, at) => list[at].parentNode.replaceChild(element('item', 'new'), list[at]), '<item>new</item>'],
    [(list) => list[0].remove(), ''],
    [(list) => list[list.length >> 1].remove(), ''],
  ];
  for (const listOf of lists) {
    for (const [edit, wanted] of loops) {
      const items = Array.from({ length: count }, () => element('item'));
      const root = createDocument(element('r', { xmlns: 'urn:d' }, items)).documentElement;
      for (let at = 0; at < count; at++) edit(listOf(root), at);
      assert.ok(root.toString() === `<r xmlns="urn:d"${wanted ? `>${wanted.repeat(count)}</r>` : '/>'}`);
    }
  }
});

test('70 million characters that need escapes are written, and too many are refused', () => {
  assert.equal(element('r', {}, '<'.repeat(70e6)).toString().length, 280e6 + 7);
  assert.equal(element('r', `é${'<'.repeat(3e6)}`).toString().length, 12e6 + 8);
  assert.throws(() => element('r', { a: '"'.repeat(100e6) }).toString(), { code: 'XML_LIMIT' });
});

test('200,000 levels with prefixes are built from either end', () => {
  const depth = 200_000;
  let inner = element('p:a');
  for (let level = 1; level < depth; level++) inner = element('p:a', inner);
  const upwards = createDocument(element('r', { 'xmlns:p': 'urn:p' }, inner));
  const downwards = createDocument(element('r', { 'xmlns:p': 'urn:p' }));
  let at = downwards.documentElement;
  for (let level = 0; level < depth; level++) at = at.appendChild(downwards.createElement('p:a'));
  assert.ok(upwards.toString() === downwards.toString());
  assert.equal(parse(upwards.toString()).getElementsByTagNameNS('urn:p', 'a').length, depth);
});

test('an error after a huge section is still told with its place', () => {
  const huge = 'x😀'.repeat(1e7);
  assert.throws(() => parse(`<a><![CDATA[${huge}]]>\n</b>`), { code: 'XML_SYNTAX', line: 2 });
  assert.throws(() => parse(`<!DOCTYPE a [<!--${huge}-->]><a/>`), { code: 'XML_LIMIT', line: 1 });
});

test("the CommonJS build and the ESM build take each other's nodes", () => {
  const required = createRequire(import.meta.url)('../../dist/index.cjs');
  assert.equal(element('a', required.parse('<b k="1"/>').documentElement).toString(), '<a><b k="1"/></a>');
});

test.run();
