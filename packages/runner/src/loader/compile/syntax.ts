import { Script } from 'node:vm';
import type { OxcError } from 'oxc-transform';
import { LoadError, placeAt } from '../errors.js';

export function parses(script: string): boolean {
  try {
    new Script(script);
    return true;
  } catch {
    return false;
  }
}

export function firstError(errors: OxcError[]): OxcError | undefined {
  return errors.find((error) => error.severity === 'Error');
}

export function syntaxError(file: string, message: string, place: string | undefined): LoadError {
  return new LoadError('LOAD_SYNTAX', `Syntax error in ${place ?? file}: ${message}`, place);
}

/** oxc counts bytes. Of several labels, the last in the text is where the mistake shows. */
export function offsetOf(error: OxcError, text: string): number {
  const bytes = Math.max(0, ...error.labels.map((label) => label.start));
  return Buffer.from(text).toString('utf8', 0, bytes).length;
}

export function fromOxc(file: string, source: string, error: OxcError): LoadError {
  const message = error.helpMessage
    ? `${error.message.replace(/\.$/, '')}. ${error.helpMessage}`
    : error.message;
  return syntaxError(file, message, placeAt(file, source, offsetOf(error, source)));
}
