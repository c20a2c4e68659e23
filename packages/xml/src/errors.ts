/** The `code` of an error that this package throws. */
export type XmlErrorCode =
  | 'XML_ATTRIBUTE_IN_USE'
  | 'XML_ENCODING'
  | 'XML_EXTERNAL_ENTITY'
  | 'XML_HIERARCHY'
  | 'XML_INVALID_ARGUMENT'
  | 'XML_INVALID_CHARACTER'
  | 'XML_INVALID_COMMENT'
  | 'XML_INVALID_INSTRUCTION'
  | 'XML_INVALID_NAME'
  | 'XML_LIMIT'
  | 'XML_MIXED_CONTENT'
  | 'XML_NAMESPACE'
  | 'XML_NOT_FOUND'
  | 'XML_NO_ROOT'
  | 'XML_READ_FAILED'
  | 'XML_READ_ONLY'
  | 'XML_SYNTAX'
  | 'XML_UNBOUND_PREFIX'
  | 'XML_UNENCODABLE'
  | 'XML_WRITER_ENDED'
  | 'XML_WRITE_FAILED';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** What this package throws. Tell errors apart by their `code`. */
export class XmlError extends Error {
  override readonly name = 'XmlError';
  readonly code: XmlErrorCode;
  /** Where reading stopped, counted from 1. */
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: XmlErrorCode, message: string, options: ErrorOptions & { at?: Position } = {}) {
    super(message, options);
    this.code = code;
    Object.assign(this, options.at);
  }
}

/** A value as a message shows it: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object (${value.constructor?.name ?? 'without a prototype'})`;
}

export function refuseArgument(what: string, value: unknown, wanted: string): never {
  throw new XmlError('XML_INVALID_ARGUMENT', `${what} is ${show(value)}. Use ${wanted}.`);
}
