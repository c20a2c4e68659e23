import { Text } from './dom/character-data.js';
import { childrenOf } from './dom/children.js';
import { describe } from './dom/insert.js';
import { nodeOf } from './dom/values.js';
import { isAttributes, tagWith, type XmlAttributes } from './element.js';
import { refuseArgument, XmlError } from './errors.js';
import type { WriteOptions } from './options.js';
import {
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  INSTRUCTION,
  isTag,
  isText,
  type Linked,
  type Tag,
  TEXT,
} from './shapes.js';
import type { XmlNode, XmlValue } from './types.js';
import { Markup } from './write/markup.js';
import { OutputStream } from './write/output-stream.js';
import { encode, settingsOf } from './write/settings.js';
import { hasElementContent, preservesSpace, writeTree } from './write/tree.js';

/**
 * Writes one document piece by piece. A step that is refused throws at once and writes nothing. Each step
 * gives a promise of the stream being ready for more: await it now and then to keep memory flat.
 */
export interface XmlWriter {
  /** Starts an element. */
  open(name: string, attributes?: XmlAttributes): Promise<void>;
  /** Under a format that lays elements out, an element's text has to start before its first child. */
  text(text: XmlValue): Promise<void>;
  /** Ends the element that was opened last. */
  close(): Promise<void>;
  /** Writes a node and all within it. */
  write(node: XmlNode): Promise<void>;
  /** Closes the elements that are open, ends the stream, and resolves when all has been written. */
  end(): Promise<void>;
}

/** Where the writer stands: in an open element, or at the top of the document. */
interface Level {
  tag: Tag | null;
  depth: number;
  outer: Level | null;
  /** Whether children go on lines of their own. Text, or `xml:space`, turns that off. */
  reflow: boolean;
  hasChildren: boolean;
  /** How far the document has come. A doctype needs `prolog`, and a root anything before `root`. */
  stage: 'prolog' | 'doctype' | 'root';
}

function refuse(node: Linked, why: string): never {
  throw new XmlError('XML_HIERARCHY', `Cannot write ${describe(node)} here: ${why}.`);
}

/** Starts a document in a stream, for XML that is larger than memory. */
export function createWriter(
  stream: NodeJS.WritableStream | WritableStream<Uint8Array>,
  options: WriteOptions = {},
): XmlWriter {
  const settings = settingsOf(options, 'bytes');
  const markup = new Markup(settings);
  const output = new OutputStream(stream);
  let level: Level = {
    tag: null,
    depth: 0,
    outer: null,
    reflow: settings.reflow,
    hasChildren: false,
    stage: 'prolog',
  };
  let atStart = true;
  let ended: Promise<void> | undefined;
  markup.declaration();

  function takeBytes(): Uint8Array {
    const bytes = encode(markup.take(), settings.encoding, atStart);
    atStart = false;
    return bytes;
  }

  function step(action: () => void): Promise<void> {
    if (ended) throw new XmlError('XML_WRITER_ENDED', 'The writer was used after end(). Call end() last.');
    const { reflow, hasChildren, stage } = level;
    try {
      markup.attempt(action);
    } catch (error) {
      Object.assign(level, { reflow, hasChildren, stage });
      if (!(error instanceof RangeError)) throw error;
      throw new XmlError(
        'XML_LIMIT',
        'With its escapes, one text is longer than a string can be. Write it in parts.',
        { cause: error },
      );
    }
    if (markup.full) output.write(takeBytes());
    return output.ready;
  }

  function beginText(node: Linked): void {
    if (level.tag === null) refuse(node, 'text belongs inside the root element');
    if (level.reflow && level.hasChildren && settings.newline) {
      throw new XmlError(
        'XML_MIXED_CONTENT',
        `Text came after a child of ${describe(level.tag)}, which is already on a line of its own. ` +
          'Call text("") right after open() to keep the element as it is.',
      );
    }
    level.reflow = false;
  }

  function beginChild(node: Linked): void {
    if (level.tag !== null) {
      if (level.reflow) markup.lineBreak(level.depth);
    } else {
      if (isTag(node) && level.stage === 'root') refuse(node, 'the document already has its root');
      if (level.hasChildren) markup.raw(settings.canonical ? '\n' : settings.newline);
      if (isTag(node)) level.stage = 'root';
    }
    level.hasChildren = true;
  }

  function write(node: Linked): void {
    const type = node.nodeType;
    if (type === FRAGMENT || type === DOCUMENT) {
      const laidOut = level.reflow && hasElementContent(node);
      const nodes = childrenOf(node);
      if (!laidOut && level.tag !== null && nodes.some(isText)) beginText(node);
      for (const child of nodes) if (!(laidOut && child.nodeType === TEXT)) write(child);
      return;
    }
    if (type === DOCTYPE) {
      if (level.stage !== 'prolog') refuse(node, 'there is one doctype, before the root');
      level.stage = 'doctype';
      if (settings.canonical) return;
    } else if (!isTag(node) && !isText(node) && type !== COMMENT && type !== INSTRUCTION) {
      refuse(node, 'give attributes to open()');
    }
    if (isText(node)) beginText(node);
    else beginChild(node);
    writeTree(markup, node, level.depth, level.reflow);
  }

  function open(name: string, attributes: XmlAttributes): void {
    if (!isAttributes(attributes))
      refuseArgument(`The attributes of "${name}"`, attributes, 'an object of values');
    const tag = tagWith(name, attributes);
    // A link upwards only, so that errors can tell the path and nothing written is kept.
    tag.parentNode = level.tag;
    beginChild(tag);
    markup.start(tag);
    const reflow = level.reflow && !preservesSpace(tag);
    level = { tag, depth: level.depth + 1, outer: level, reflow, hasChildren: false, stage: 'root' };
  }

  function close(): void {
    const { tag, outer, reflow, hasChildren } = level;
    if (tag === null || outer === null) {
      throw new XmlError('XML_HIERARCHY', 'close() found no open element. Call it once for each open().');
    }
    if (reflow && hasChildren) markup.lineBreak(outer.depth);
    markup.end(tag);
    level = outer;
  }

  return {
    open: (name, attributes = {}) => step(() => open(name, attributes)),
    text: (text) => step(() => write(Object.assign(new Text(null, text), { parentNode: level.tag }))),
    close: () => step(close),
    write: (node) => step(() => write(nodeOf(node))),
    end() {
      if (ended) return ended;
      if (level.stage !== 'root')
        throw new XmlError('XML_NO_ROOT', 'The document has no root element. Write one before end().');
      while (level.tag !== null) close();
      markup.raw(settings.newline);
      ended = output.end(takeBytes());
      return ended;
    },
  };
}
