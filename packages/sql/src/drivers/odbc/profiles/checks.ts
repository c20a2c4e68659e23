// ODBC drivers run a second statement, or hang on it, and some send a statement whose marks have no binds.
import { badInput, SqlError } from '../../../errors.js';
import { topLevel } from '../../../statement/names.js';
import type { Token } from '../../../statement/tokens.js';

export function checkMarks(tokens: Token[], binds: unknown[]): void {
  const marks = tokens.filter(({ text }) => text === '?').length;
  if (marks !== binds.length)
    throw badInput(
      `The statement has ${marks} marks and ${binds.length} binds. Through ODBC, each mark is a "?".`,
    );
}

/** `hasBody` tells a statement that holds others, such as a procedure's definition. */
export function checkSingle(tokens: Token[], hasBody: boolean): void {
  const outer = topLevel(tokens);
  const end = outer.findIndex(({ text }, at) => text === ';' && at > 0);
  if (!hasBody && end > 0 && outer.slice(end).some(({ text }) => text !== ';'))
    throw new SqlError('SQL_SYNTAX', 'The text holds more than one statement. Send one at a time.');
}

/** The text without its closing semicolon and comments, so that it can stand in parentheses. */
export function bodyOf(text: string, tokens: Token[]): string {
  const last = tokens.findLast((token) => token.text !== ';');
  return last ? text.slice(0, last.start + last.text.length) : text;
}
