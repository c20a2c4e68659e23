import { MAX_INDENT_LEVELS } from '../limits.js';
import { Scope } from '../scope.js';
import {
  ATTRIBUTE,
  CDATA,
  COMMENT,
  DOCTYPE,
  type Doctype,
  INSTRUCTION,
  type Linked,
  type Tag,
  TEXT,
} from '../shapes.js';
import { Escaper } from './escape.js';
import { type Settings, settingsOf } from './settings.js';
import { attributesToWrite, canonicalOrder, type Heritage } from './start-tag.js';

const CHUNK = 16_384;
const MOST_PIECES = 1000;

interface Pieces {
  start: string;
  end: string;
  attribute: string;
}

/** Writes tags and text. Where line breaks go is up to its caller. */
export class Markup {
  readonly settings: Settings;
  readonly #escape: Escaper;
  readonly #scope = new Scope();
  readonly #breaks: string[] = [];
  readonly #pieces = new Map<string, Pieces>();
  #chunks: string[] = [];
  #out = '';
  /** The last start tag still lacks its `>`, because it may become `/>`. */
  #tagOpen = false;

  constructor(settings: Settings) {
    this.settings = settings;
    this.#escape = new Escaper(settings);
  }

  /** Whether enough has gathered to be worth a write. */
  get full(): boolean {
    return this.#chunks.length > 3 || this.#out.length > 4 * CHUNK;
  }

  take(): string {
    const text = this.#chunks.join('') + this.#out;
    this.#chunks = [];
    this.#out = '';
    return text;
  }

  /** Undoes all that `step` wrote if it throws. */
  attempt(step: () => void): void {
    const [chunks, out, tagOpen, depth] = [this.#chunks.length, this.#out, this.#tagOpen, this.#scope.depth];
    try {
      step();
    } catch (error) {
      this.#chunks.length = chunks;
      this.#out = out;
      this.#tagOpen = tagOpen;
      while (this.#scope.depth > depth) this.#scope.leave();
      throw error;
    }
  }

  raw(text: string): void {
    if (text === '') return;
    if (this.#tagOpen) this.#out += '>';
    this.#out += text;
    this.#tagOpen = false;
  }

  declaration(standalone?: string): void {
    const { declaration, encoding, newline } = this.settings;
    const rest = standalone ? ` standalone="${standalone}"` : '';
    if (declaration) this.raw(`<?xml version="1.0" encoding="${encoding.name}"${rest}?>${newline}`);
  }

  lineBreak(depth: number): void {
    const level = Math.min(depth, MAX_INDENT_LEVELS);
    this.#breaks[level] ??= this.settings.newline + this.settings.indent.repeat(level);
    this.raw(this.#breaks[level]);
  }

  /** Whether the tag can be written just as it stands, which most can. */
  #isPlain(tag: Tag): boolean {
    if (tag.pairs === null || tag.prefix !== null || this.settings.canonical) return false;
    return tag.namespace === undefined || (tag.namespace ?? '') === this.#scope.get('');
  }

  /** Joining short strings copies them, so the markup around a name is put together once. */
  #piecesOf(name: string, node: Linked): Pieces {
    let pieces = this.#pieces.get(name);
    if (pieces === undefined) {
      this.#escape.name(name, node);
      pieces = { start: `<${name}`, end: `</${name}>`, attribute: ` ${name}="` };
      if (this.#pieces.size < MOST_PIECES) this.#pieces.set(name, pieces);
    }
    return pieces;
  }

  start(tag: Tag, heritage?: Heritage): void {
    const escaper = this.#escape;
    let text = (this.#tagOpen ? `${this.#out}>` : this.#out) + this.#piecesOf(tag.nodeName, tag).start;
    this.#scope.enter();
    if (heritage === undefined && this.#isPlain(tag)) {
      const pairs = tag.pairs as string[];
      for (let at = 0; at < pairs.length; at += 2) {
        const name = pairs[at] as string;
        text += this.#piecesOf(name, tag).attribute;
        text += escaper.attribute(pairs[at + 1] as string, tag, name);
        text += '"';
      }
    } else {
      const attributes = attributesToWrite(tag, this.#scope, heritage);
      if (this.settings.canonical) attributes.sort(canonicalOrder);
      for (const { name, value, node } of attributes) {
        text += ` ${escaper.name(name, node)}="${escaper.attribute(value, node)}"`;
      }
    }
    this.#out = text;
    this.#tagOpen = true;
  }

  end(tag: Tag): void {
    if (!this.#tagOpen) this.#out += this.#piecesOf(tag.nodeName, tag).end;
    else this.#out += this.settings.canonical ? `></${tag.nodeName}>` : '/>';
    this.#tagOpen = false;
    this.#scope.leave();
    if (this.#out.length > CHUNK) {
      // Reading a character makes V8 flatten the string, so its many small pieces die young.
      this.#out.charCodeAt(0);
      this.#chunks.push(this.#out);
      this.#out = '';
    }
  }

  leaf(node: Linked): void {
    const escaper = this.#escape;
    const { canonical } = this.settings;
    const type = node.nodeType;
    const data = node.nodeValue ?? '';
    if (type === TEXT || (type === CDATA && canonical)) this.raw(escaper.text(data, node));
    else if (type === CDATA) this.raw(escaper.cdata(data, node));
    else if (type === COMMENT) this.raw(`<!--${escaper.verbatim(data, node)}-->`);
    else if (type === INSTRUCTION) {
      this.raw(`<?${escaper.name(node.nodeName, node)}${data && ` ${escaper.verbatim(data, node)}`}?>`);
    } else if (type === DOCTYPE) {
      (node as Linked & Doctype).parts.forEach((part, position) => {
        this.raw(position % 2 === 1 ? escaper.literal(part) : escaper.name(part, node));
      });
    } else if (type === ATTRIBUTE) {
      this.raw(`${escaper.name(node.nodeName, node)}="${escaper.attribute(data, node)}"`);
    } else this.raw(node.nodeName);
  }
}

// Keeps the shape, and so the optimised code, alive between two writes, as Document's specimen does for nodes.
Object.defineProperty(Markup, 'specimen', { value: new Markup(settingsOf({}, 'document')) });
