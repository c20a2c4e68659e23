import type { OxcError } from 'oxc-transform';
import { LoadError, placeAt } from '../platform/errors.js';
import { originalPosition } from '../stack/source-map.js';
import type { JavaScript } from './compiled.js';

export function firstError<Item extends { severity: string }>(errors: Item[]): Item | undefined {
  return errors.find((error) => error.severity === 'Error');
}

export function syntaxError(file: string, message: string, place: string | undefined): LoadError {
  return new LoadError('LOAD_SYNTAX', `Syntax error in ${place ?? file}: ${message}`, place);
}

/** oxc counts bytes. Of several labels, the last in the text is where the mistake shows. */
function offsetOf(error: OxcError, text: string): number {
  const bytes = Math.max(0, ...error.labels.map((label) => label.start));
  return Buffer.from(text).toString('utf8', 0, bytes).length;
}

export function fromOxc(file: string, source: string, error: OxcError): LoadError {
  const message = error.helpMessage
    ? `${error.message.replace(/\.$/, '')}. ${error.helpMessage}`
    : error.message;
  return syntaxError(file, message, placeAt(file, source, offsetOf(error, source)));
}

/** Node puts the place, the line's text and a caret in front of the stack. */
export function fromV8(file: string, maps: string[], { message, stack = '' }: Error): LoadError {
  const [, line, indent = ''] = /^.*:(\d+)\n.*\n([ \t]*)/.exec(stack) ?? [];
  const at = line === undefined ? undefined : originalPosition(maps, Number(line), indent.length + 1);
  return syntaxError(file, message, at && `${file}:${at.line}:${at.column}`);
}

/** The position in the source of an offset in the code that was made from it. */
export function positionIn({ code, maps }: JavaScript, offset: number): { line: number; column: number } {
  const [line = 1, column = 1] = placeAt('', code, offset).slice(1).split(':').map(Number);
  return originalPosition(maps, line, column) ?? { line, column };
}
