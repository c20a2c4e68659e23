import { type Position, XmlError } from '../errors.js';

export function syntaxError(message: string): XmlError {
  return new XmlError('XML_SYNTAX', message);
}

/** Columns count characters, as editors do. */
function positionOf(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: text.slice(start, offset).replace(/[\udc00-\udfff]/g, '').length + 1 };
}

/** The same error with its place in the text. One that has a place already, or isn't ours, is given back. */
export function located(error: unknown, text: string, offset: number): unknown {
  if (!(error instanceof XmlError) || error.line !== undefined) return error;
  const at = positionOf(text, Math.max(offset, 0));
  return new XmlError(error.code, `Line ${at.line}, column ${at.column}: ${error.message}`, { at });
}
