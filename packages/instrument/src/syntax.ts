import { languageOf, library } from '@tapstack/loader/internal';
import type * as Ast from 'oxc-parser';

export const TYPE_WRAPPER =
  /^TS(?:AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion|InstantiationExpression)$/;
/** The rest of TypeScript's nodes hold nothing that runs. */
export const RUNS = /^TS(?:ModuleDeclaration|ModuleBlock|ParameterProperty|ExportAssignment)$/;

/** A script's syntax tree, or the message of its first error. With `module` it is not tried as CommonJS. */
export function parse(
  file: string,
  source: string,
  { module = false, preserveParens = false } = {},
): Ast.ParseResult | string {
  const parseAs = (sourceType: Ast.ParserOptions['sourceType']): Ast.ParseResult =>
    library('oxc-parser').parseSync(file, source, { lang: languageOf(file), sourceType, preserveParens });
  let parsed = parseAs(module ? 'module' : 'unambiguous');
  const [error] = parsed.errors;
  if (error && !module) parsed = parseAs('commonjs');
  return error && parsed.errors.length > 0 ? error.message : parsed;
}
