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
import { type AsciiEscapes, ATTRIBUTE_ESCAPES, Escaper, TEXT_ESCAPES } from './escape.js';
import { type Settings, settingsOf } from './settings.js';
import { attributesToWrite, canonicalOrder, type Inherited } from './start-tag.js';
import { TextBuffer } from './text-buffer.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const SLASH = 0x2f;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;

/** Writes tags and text. Where line breaks go is up to its caller. */
export class Markup {
  readonly settings: Settings;
  readonly #escape: Escaper;
  readonly #scope = new Scope();
  readonly #breaks: string[] = [];
  readonly #out = new TextBuffer();
  /** The last start tag still lacks its `>`, because it may become `/>`. */
  #tagOpen = false;

  constructor(settings: Settings) {
    this.settings = settings;
    this.#escape = new Escaper(settings);
  }

  /** Whether enough has gathered to be worth a write. */
  get full(): boolean {
    return this.#out.isFull;
  }

  take(): string {
    return this.#out.take();
  }

  /** Undoes all that `step` wrote if it throws. */
  attempt(step: () => void): void {
    const [mark, tagOpen, depth] = [this.#out.mark(), this.#tagOpen, this.#scope.depth];
    try {
      step();
    } catch (error) {
      this.#out.reset(mark);
      this.#tagOpen = tagOpen;
      while (this.#scope.depth > depth) this.#scope.leave();
      throw error;
    }
  }

  #closeStartTag(): void {
    if (this.#tagOpen) this.#out.addCode(GREATER);
    this.#tagOpen = false;
  }

  raw(text: string): void {
    if (text === '') return;
    this.#closeStartTag();
    this.#out.add(text);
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
    if (tag.nodes !== null || tag.prefix !== null || this.settings.canonical) return false;
    return tag.namespace === undefined || (tag.namespace ?? '') === this.#scope.get('');
  }

  #name(name: string, node: Linked): void {
    if (!this.#out.addAscii(name)) this.#out.add(this.#escape.name(name, node));
  }

  /** The quick ways to write a value. A long one that needs no escape is copied faster by Node. */
  #addAscii(text: string, escapes: AsciiEscapes): boolean {
    if (this.#out.addAscii(text, escapes)) return true;
    return this.#escape.isSpecial(text) && this.#out.addLongAscii(text, escapes);
  }

  /** `node` is the attribute's own, or else its element. */
  #attribute(name: string, value: string, node: Linked, isOwnNode: boolean): void {
    const out = this.#out;
    out.addCode(SPACE);
    this.#name(name, node);
    out.addCode(EQUALS);
    out.addCode(QUOTE);
    if (!this.#addAscii(value, ATTRIBUTE_ESCAPES))
      out.add(this.#escape.attribute(value, node, isOwnNode ? undefined : name));
    out.addCode(QUOTE);
  }

  start(tag: Tag, inherited?: Inherited): void {
    this.#closeStartTag();
    this.#out.addCode(LESS);
    this.#name(tag.nodeName, tag);
    this.#scope.enter();
    if (inherited === undefined && this.#isPlain(tag)) {
      if (tag.firstName !== '') this.#attribute(tag.firstName, tag.firstValue, tag, false);
      if (tag.secondName !== '') this.#attribute(tag.secondName, tag.secondValue, tag, false);
      const pairs = tag.morePairs;
      for (let at = 0; pairs !== null && at < pairs.length; at += 2)
        this.#attribute(pairs[at] as string, pairs[at + 1] as string, tag, false);
    } else {
      const attributes = attributesToWrite(tag, this.#scope, inherited);
      if (this.settings.canonical) attributes.sort(canonicalOrder);
      for (const { name, value, node } of attributes) this.#attribute(name, value, node, true);
    }
    this.#tagOpen = true;
  }

  end(tag: Tag): void {
    const out = this.#out;
    if (this.#tagOpen && !this.settings.canonical) out.addCode(SLASH);
    else {
      this.#closeStartTag();
      out.addCode(LESS);
      out.addCode(SLASH);
      out.add(tag.nodeName);
    }
    out.addCode(GREATER);
    this.#tagOpen = false;
    this.#scope.leave();
  }

  #text(text: string, node: Linked): void {
    if (text === '') return;
    this.#closeStartTag();
    if (!this.#addAscii(text, TEXT_ESCAPES)) this.#out.add(this.#escape.text(text, node));
  }

  leaf(node: Linked): void {
    const escaper = this.#escape;
    const { canonical } = this.settings;
    const type = node.nodeType;
    const data = node.nodeValue ?? '';
    if (type === TEXT || (type === CDATA && canonical)) this.#text(data, node);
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

// V8 drops a class's optimised code when its last instance is collected, so one is kept.
Object.defineProperty(Markup, 'specimen', { value: new Markup(settingsOf({}, 'document')) });
