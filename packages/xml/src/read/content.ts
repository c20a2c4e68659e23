// Drives saxes, which checks all but the doctype and the namespaces.
import { lazyRequire } from '@tapstack/inlined/lazy-require';
import type * as Saxes from 'saxes';
import { CDataSection, Comment, Instruction } from '../dom/character-data.js';
import { DocumentType } from '../dom/doctype.js';
import type { Document } from '../dom/document.js';
import { XmlError } from '../errors.js';
import { Builder } from './builder.js';
import { DoctypeReader } from './doctype.js';
import { bareAmpersand, Entities, findBareAmpersand, PREDEFINED } from './entities.js';
import { located, syntaxError } from './faults.js';

// saxes takes an entity for plain text, so a reference goes through it as a name between two of these,
// which no document can hold, and is expanded afterwards.
const MARK = '\uffff';

type Parser = Saxes.SaxesParser<Saxes.SaxesOptions & { xmlns: false }>;

type Slot = 'openTag' | 'closeTag' | 'text' | 'cdata' | 'comment' | 'pi' | 'error' | 'doctype';

interface Reading {
  builder: Builder;
  entities: Entities;
  saxes: typeof Saxes;
}

function expandAttributes({ entities }: Reading, values: Record<string, string>): void {
  for (const [name, value] of Object.entries(values)) {
    values[name] = value
      .split(MARK)
      .map((piece, index) =>
        index % 2 === 0 ? piece : entities.attributeValue(entities.textOf(piece), true),
      )
      .join('');
  }
}

function addText(reading: Reading, text: string): void {
  for (const [index, piece] of text.split(MARK).entries()) {
    const content = index % 2 === 0 ? piece : reading.entities.textOf(piece);
    if (index % 2 === 0 || !/[<&]/.test(content)) reading.builder.text(content);
    // A carriage return in there came from a reference, and must not be taken for a line's end.
    else createParser(reading, piece).write(content.replaceAll('\r', '&#13;')).close();
  }
}

function explain({ message }: Error, open: string, entity: string | undefined): XmlError {
  const where = entity === undefined ? '' : ` in the entity "&${entity};"`;
  const what = message.replace(/\.$/, '').slice(0, 200);
  if (what === 'unexpected close tag')
    return syntaxError(`An end tag${where} does not match <${open}>. Close that first.`);
  return syntaxError(`The XML${where} is not well formed: ${what}. Correct it there.`);
}

/** A parser for the document, or for the content of one entity. */
function createParser(reading: Reading, entity?: string): Parser {
  const { builder, entities, saxes } = reading;
  const { document } = builder;
  const fragment = entity !== undefined;
  const parser: Parser = new saxes.SaxesParser({
    xmlns: false,
    position: false,
    fragment,
    defaultXMLVersion: '1.0',
    forceXMLVersion: true,
  });
  // `on()` adds each handler under a computed name, and so many of those make V8 slow down every field of
  // the parser. Fields that exist already are safe.
  const slots = parser as unknown as Record<`${Slot}Handler`, undefined>;
  slots.openTagHandler = slots.closeTagHandler = slots.textHandler = slots.cdataHandler = undefined;
  slots.commentHandler = slots.piHandler = slots.errorHandler = slots.doctypeHandler = undefined;
  let marked = false;
  let closed = '';

  parser.ENTITIES = new Proxy(
    {},
    {
      get(_none, name: string) {
        if (PREDEFINED.has(name)) return PREDEFINED.get(name);
        if (!fragment) entities.countExpansion(name);
        marked = true;
        return MARK + name + MARK;
      },
    },
  );
  parser.on('opentag', ({ name, attributes }) => {
    if (marked) expandAttributes(reading, attributes);
    builder.open(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    closed = name;
    builder.close();
  });
  parser.on('text', (text) => (marked ? addText(reading, text) : builder.text(text)));
  parser.on('cdata', (text) => builder.add(new CDataSection(document, text)));
  parser.on('comment', (text) => builder.add(new Comment(document, text)));
  parser.on('processinginstruction', ({ target, body }) =>
    builder.add(new Instruction(document, target, body)),
  );
  parser.on('error', (error) => {
    throw explain(error, closed, entity);
  });
  return parser;
}

/** Reads a document whose lines end in line feeds and whose characters are all allowed. */
export function readDocument(text: string, maxNodes: number, maxExpansion: number): Document {
  const saxes = lazyRequire<typeof Saxes>(import.meta.url, 'saxes');
  const entities = new Entities(maxExpansion);
  const builder = new Builder(entities, maxNodes);
  const parser = createParser({ builder, entities, saxes });
  let contentStart = 0;
  let end: number | undefined;

  parser.on('doctype', (body) => {
    const doctype = `<!DOCTYPE${body}>`;
    const reader = new DoctypeReader(doctype, entities);
    contentStart = parser.position;
    try {
      const declarations = reader.read();
      builder.add(new DocumentType(builder.document, declarations));
      builder.declaredAttributes = declarations.attributes;
    } catch (cause) {
      // The patterns of the grammar run out of stack on megabytes.
      const tooLong = 'A declaration in the doctype is too long to read. Shorten it.';
      const error = cause instanceof RangeError ? new XmlError('XML_LIMIT', tooLong) : cause;
      throw located(error, text, contentStart - doctype.length + reader.offset);
    }
  });
  try {
    parser.write(text);
    builder.document.standalone = parser.xmlDecl.standalone;
    end = text.length;
    parser.close();
    return builder.document;
  } catch (error) {
    // saxes reads from a bare "&" on to the next ";", and so complains far from the mistake.
    const stop = end ?? parser.position;
    const { code, line } = error as XmlError;
    const bare = code === 'XML_SYNTAX' && !line ? findBareAmpersand(text.slice(contentStart, stop)) : -1;
    if (bare !== -1 && contentStart + bare < stop - 1)
      throw located(bareAmpersand(), text, contentStart + bare);
    throw located(error, text, end ?? stop - 1);
  }
}
