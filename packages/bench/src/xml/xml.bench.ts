import assert from 'node:assert/strict';
import { Writable } from 'node:stream';
import { createDocument, createWriter, element, parse, type XmlDocument } from '@tapstack/xml';
import { race, showFigures, showGoal } from '../measure.js';
import { installPeers } from '../peers.js';

interface Xmldom {
  DOMImplementation: new () => { createDocument(namespace: null, name: null): XmlDocument };
  DOMParser: new () => { parseFromString(text: string, type: string): unknown };
}

interface Builder {
  ele(name: string, attributes?: object): Builder;
  txt(text: string): Builder;
  end(): string;
}

const ELEMENTS = 50_000;
const peers = installPeers('xml', { '@xmldom/xmldom': '0.9.12', xmlbuilder2: '4.1.0' });
const xmldom = await peers.load<Xmldom>('@xmldom/xmldom');
const { create } = await peers.load<{ create(text?: string): Builder }>('xmlbuilder2');

const textOf = (id: number): string => (id % 10 === 0 ? `Salt & pepper ${id}` : `Item ${id}`);

/** The same calls serve both DOMs. */
function throughDom(doc: XmlDocument): string {
  const root = doc.appendChild(doc.createElement('basket'));
  for (let id = 0; id < ELEMENTS; id++) {
    const item = root.appendChild(doc.createElement('item'));
    item.setAttribute('id', `${id}`);
    item.setAttribute('colour', 'red');
    item.appendChild(doc.createTextNode(textOf(id)));
  }
  return doc.toString();
}

const builders = {
  '@tapstack/xml': () => throughDom(createDocument()),
  '@tapstack/xml, element()': () => {
    const items = Array.from({ length: ELEMENTS }, (_, id) =>
      element('item', { id, colour: 'red' }, textOf(id)),
    );
    return createDocument(element('basket', items)).toString();
  },
  '@xmldom/xmldom': () => throughDom(new xmldom.DOMImplementation().createDocument(null, null)),
  xmlbuilder2: () => {
    const root = create().ele('basket');
    for (let id = 0; id < ELEMENTS; id++) root.ele('item', { id: `${id}`, colour: 'red' }).txt(textOf(id));
    return root.end();
  },
};

const xml = builders['@xmldom/xmldom']();
for (const [name, build] of Object.entries(builders)) {
  assert.ok(build().replace(/^<\?xml.*?>/, '') === xml, `${name} writes other XML than its peers`);
}

// Turning the text into bytes makes each contender pay for joining its pieces.
const timed = Object.entries(builders).map(([name, build]) => [name, () => Buffer.from(build())]);
const built = await race(Object.fromEntries(timed) as typeof builders, 7);
showFigures('Build and serialise 50,000 elements, each with two attributes and text', built, 'ms');
showGoal(
  'share of the faster peer',
  built['@tapstack/xml'] / Math.min(built['@xmldom/xmldom'], built.xmlbuilder2),
  { atMost: 0.18 },
);

const readers = {
  '@tapstack/xml': () => parse(xml),
  '@xmldom/xmldom': () => new xmldom.DOMParser().parseFromString(xml, 'text/xml'),
};
showFigures('Parse that document', await race(readers, 5), 'ms');

function editsAmong(siblings: number): () => void {
  const root = element(
    'basket',
    Array.from({ length: siblings }, () => element('item')),
  );
  const middle = root.childNodes.item(siblings >> 1);
  const item = element('new');
  return () => {
    for (let count = 0; count < 500_000; count++) root.removeChild(root.insertBefore(item, middle));
  };
}

async function streamGigabyte(): Promise<void> {
  let bytes = 0;
  let peak = 0;
  const sink = new Writable({
    write(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      peak = Math.max(peak, process.memoryUsage.rss());
      setImmediate(done);
    },
  });
  globalThis.gc?.();
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  const out = createWriter(sink);
  const text = 'Salt & pepper. '.padEnd(200, 'x');
  out.open('rows');
  for (let id = 0; bytes < 2 ** 30; id++) await out.write(element('row', { id }, text));
  await out.end();
  showFigures('Stream 1 GiB', { '@tapstack/xml': (performance.now() - start) / 1000 }, 's');
  console.log(`  the process grew by ${Math.max(0, Math.round((peak - before) / 2 ** 20))} MiB`);
}

await streamGigabyte();
const edits = await race({ 'among 5 siblings': editsAmong(5), 'among 500,000': editsAmong(500_000) }, 5);
showFigures('Insert and remove a node 500,000 times', edits, 'ms');
