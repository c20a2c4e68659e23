import assert from 'node:assert/strict';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { test } from 'uvu';
import { scratch } from '../../../scripts/testing/scratch.js';
import { createWriter, element, parse } from '../src/index.js';
import { randomDocuments } from './support/trees.js';

async function written(options, steps) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      setImmediate(done);
    },
  });
  const out = createWriter(stream, options);
  await steps(out, stream);
  await out.end();
  return Buffer.concat(chunks);
}

test('a streamed document equals one that is written whole', async () => {
  const item = () => element('p:item', { k: 'é' }, element('b', 'x & y'));
  const tree = element(
    'r',
    { 'xmlns:p': 'urn:p' },
    element('list', item(), item()),
    element('t', 'a', item()),
    element('e'),
  );
  const all = [
    {},
    { format: 'full' },
    { format: 'basic', encoding: 'UTF-16' },
    { format: 'compact', encoding: 'ASCII' },
    { format: 'canonical' },
  ];
  for (const options of all) {
    const bytes = await written(options, (out) => {
      out.open('r', { 'xmlns:p': 'urn:p' });
      out.open('list');
      out.write(item());
      out.write(item());
      out.close();
      out.open('t');
      out.text('a');
      out.write(item());
      out.close();
      out.open('e');
    });
    assert.deepEqual(bytes, tree.toBytes(options));
    for (const doc of [...randomDocuments(10, 3), parse('<!DOCTYPE a><!--c--><a/>')]) {
      assert.deepEqual(await written(options, (out) => out.write(doc)), doc.toBytes(options));
    }
  }
});

test('a refused step writes nothing, and the document can go on', async () => {
  const bytes = await written({ format: 'full', declaration: false }, (out) => {
    const refused = (code, step) => assert.throws(step, { code });
    refused('XML_HIERARCHY', () => out.text('x'));
    refused('XML_HIERARCHY', () => out.close());
    refused('XML_UNBOUND_PREFIX', () => out.open('p:r'));
    refused('XML_NO_ROOT', () => out.end());
    out.open('r');
    refused('XML_INVALID_NAME', () => out.open('a b'));
    refused('XML_INVALID_CHARACTER', () =>
      out.write(element('a', { 'xmlns:p': 'urn:p' }, element('b', 'é'.repeat(1e5), 'x'.repeat(1e6)), '\0')),
    );
    refused('XML_UNBOUND_PREFIX', () => out.open('p:a'));
    assert.throws(() => out.text('\0'), /\/r\/text\(\)/);
    out.write(element('a'));
    refused('XML_MIXED_CONTENT', () => out.text('late'));
    out.open('p');
    out.text('');
    out.write(element('b'));
    out.text('fine');
    out.close();
    out.close();
    refused('XML_HIERARCHY', () => out.open('second'));
    out.end();
    refused('XML_WRITER_ENDED', () => out.open('late'));
  });
  assert.equal(String(bytes), '<r>\n  <a/>\n  <p><b/>fine</p>\n</r>\n');
});

test('awaiting keeps little waiting in a slow stream, and UTF-16 has one mark', async () => {
  const bytes = await written({ encoding: 'UTF-16' }, async (out, stream) => {
    out.open('r');
    for (let count = 0; count < 2000; count++) {
      await out.text('😀'.repeat(250));
      assert.ok(stream.writableLength < 300_000);
    }
  });
  assert.equal(parse(bytes).documentElement.textContent, '😀'.repeat(500_000));
});

test('a web stream is taken too', async () => {
  const chunks = [];
  const out = createWriter(new WritableStream({ write: (chunk) => void chunks.push(chunk) }), {
    declaration: false,
  });
  out.open('a');
  await out.end();
  assert.equal(String(Buffer.concat(chunks)), '<a/>');
});

test('a stream that fails or closes early rejects the waiting step and end()', async () => {
  const stuck = new Writable({ write: () => setImmediate(() => stuck.destroy()) });
  for (const open of [() => stuck, () => createWriteStream(join(scratch(), 'missing', 'a.xml'))]) {
    const out = createWriter(open());
    out.open('r');
    await assert.rejects(out.text('x'.repeat(1e5)), { code: 'XML_WRITE_FAILED' });
    out.text('not awaited');
    await assert.rejects(out.end(), { code: 'XML_WRITE_FAILED' });
  }
  assert.throws(() => createWriter('a.xml'), { code: 'XML_INVALID_ARGUMENT' });
});

test.run();
