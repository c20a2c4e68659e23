import { withLineFeeds } from '../characters.js';
import { refuseArgument, show, XmlError } from '../errors.js';
import { prefixOf } from '../names.js';
import { CDATA, COMMENT, INSTRUCTION, TEXT } from '../shapes.js';
import type { XmlCharacterData, XmlDocument, XmlInstruction, XmlText, XmlValue } from '../types.js';
import { link } from './links.js';
import { Node, share } from './node.js';
import { textOf } from './values.js';

abstract class CharacterData extends Node implements XmlCharacterData {
  declare content: string;

  constructor(owner: XmlDocument | null, data: XmlValue) {
    super();
    this.ownerDocument = owner;
    this.parentNode = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.content = this.accept(textOf(data));
  }

  /** Checks new data, and gives it as a reader will find it. */
  protected accept(data: string): string {
    return data;
  }

  get data(): string {
    return this.content;
  }

  set data(data: string) {
    this.content = this.accept(textOf(data));
  }

  override get nodeValue(): string {
    return this.content;
  }

  override set nodeValue(data: string | null) {
    this.data = data === null ? '' : data;
  }

  get length(): number {
    return this.content.length;
  }

  substringData(offset: number, count: number): string {
    if (!Number.isInteger(offset) || offset < 0 || offset > this.length) {
      refuseArgument('The offset', offset, `a whole number from 0 to ${this.length}`);
    }
    if (!(count >= 0)) refuseArgument('The count', count, '0 or more');
    return this.content.slice(offset, offset + count);
  }

  appendData(text: string): void {
    this.data += textOf(text);
  }

  insertData(offset: number, text: string): void {
    this.replaceData(offset, 0, text);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, '');
  }

  replaceData(offset: number, count: number, text: string): void {
    const end = offset + this.substringData(offset, count).length;
    this.data = this.content.slice(0, offset) + textOf(text) + this.content.slice(end);
  }
}

export class Text extends CharacterData implements XmlText {
  copy(owner: XmlDocument | null): Text {
    return new Text(owner, this.content);
  }

  splitText(offset: number): Text {
    const rest = this.copy(this.ownerDocument);
    rest.content = this.substringData(offset, Number.POSITIVE_INFINITY);
    this.content = this.content.slice(0, offset);
    if (this.parentNode !== null) link(this.parentNode, rest, this.nextSibling);
    return rest;
  }
}
share(Text, { nodeType: TEXT, nodeName: '#text' });

export class CDataSection extends Text {
  override copy(owner: XmlDocument | null): CDataSection {
    return new CDataSection(owner, this.content);
  }
}
share(CDataSection, { nodeType: CDATA, nodeName: '#cdata-section' });

// Comments and instructions have no character references, so a carriage return can't be kept in them.
export class Comment extends CharacterData {
  protected override accept(data: string): string {
    if (!data.includes('--') && !data.endsWith('-')) return withLineFeeds(data);
    throw new XmlError(
      'XML_INVALID_COMMENT',
      `The comment ${show(data)} holds "--" or ends in "-", which XML forbids. Put a space after the hyphen.`,
    );
  }

  copy(owner: XmlDocument | null): Comment {
    return new Comment(owner, this.content);
  }
}
share(Comment, { nodeType: COMMENT, nodeName: '#comment' });

export class Instruction extends CharacterData implements XmlInstruction {
  override readonly nodeName: string;

  constructor(owner: XmlDocument | null, target: string, data: string) {
    super(owner, data);
    if (prefixOf(target) !== null || target.toLowerCase() === 'xml') {
      throw new XmlError(
        'XML_INVALID_NAME',
        `An instruction cannot be called ${show(target)}. Choose a name that has no ":" and is not "xml"; ` +
          'the XML declaration is written for you.',
      );
    }
    this.nodeName = target;
  }

  protected override accept(data: string): string {
    if (!data.includes('?>')) return withLineFeeds(data).replace(/^[ \t\n]+/, '');
    throw new XmlError(
      'XML_INVALID_INSTRUCTION',
      `The instruction's data ${show(data)} holds "?>", which would end it. Remove that.`,
    );
  }

  get target(): string {
    return this.nodeName;
  }

  copy(owner: XmlDocument | null): Instruction {
    return new Instruction(owner, this.nodeName, this.content);
  }
}
share(Instruction, { nodeType: INSTRUCTION });
