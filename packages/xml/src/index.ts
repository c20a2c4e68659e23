export { createDocument } from './dom/document.js';
export type { XmlAttributes, XmlContent } from './element.js';
export { element } from './element.js';
export type { XmlErrorCode } from './errors.js';
export { XmlError } from './errors.js';
export type { ReadOptions, WriteOptions } from './options.js';
export { loadFile, parse } from './read/parse.js';
export type {
  XmlAttribute,
  XmlCharacterData,
  XmlDocument,
  XmlDocumentType,
  XmlElement,
  XmlEntity,
  XmlInstruction,
  XmlNamedNodeMap,
  XmlNode,
  XmlNodeList,
  XmlParent,
  XmlText,
  XmlValue,
} from './types.js';
export type { XmlWriter } from './writer.js';
export { createWriter } from './writer.js';
