import { checkOptions } from '@tapstack/inlined/check-options';
import { show, XmlError } from './errors.js';

/** How a node is written. */
export interface WriteOptions {
  /**
   * `none` (the default) adds nothing, `compact` removes the white space between elements, `basic` puts line
   * breaks there, `full` also indents, and `canonical` is Canonical XML 1.0 with comments.
   */
  format?: 'none' | 'compact' | 'basic' | 'full' | 'canonical' | undefined;
  /** For `full`: spaces and tabs, or a number of spaces. The default is 2. */
  indent?: string | number | undefined;
  /** For `basic` and `full`. The default is `\n`. */
  newline?: '\n' | '\r\n' | undefined;
  /** The default is UTF-8. What the encoding lacks is written as character references. */
  encoding?: 'UTF-8' | 'UTF-16' | 'ISO-8859-1' | 'ASCII' | undefined;
  /** What becomes of a character that XML forbids: an error (the default), or U+FFFD. */
  invalid?: 'refuse' | 'replace' | undefined;
  /** Whether to start with `<?xml …?>`. Documents, bytes and files do by default. */
  declaration?: boolean | undefined;
}

/** How a document is read. */
export interface ReadOptions {
  /** The encoding of bytes that have no byte-order mark, in place of the one that they declare. */
  encoding?: string | undefined;
  /** How many nodes the document may have, attributes included. The default is 5,000,000. */
  maxNodes?: number | undefined;
  /** How many characters entities and default attributes may add. The default is 10,000,000. */
  maxExpansion?: number | undefined;
}

export function checkOptionNames(options: object, names: string[]): void {
  checkOptions('This call', options, names, {
    error: (message) => new XmlError('XML_INVALID_ARGUMENT', message),
    show,
  });
}
