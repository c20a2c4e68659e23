import { isRecord } from '@tapstack/inlined/is-record';
import { LoadError, placeAt } from '../platform/errors.js';
import { library } from '../platform/libraries.js';

const { parse } = JSON;

/** An error for a `package.json` or a tsconfig, with the line of `offset` in its text. */
export function badConfig(file: string, text: string, offset: number, problem: string): LoadError {
  const place = placeAt(file, text, Math.max(0, offset));
  return new LoadError('LOAD_BAD_CONFIG', `${place} ${problem}`, place);
}

/** V8 gives no position for most mistakes in JSON, so a second parser finds it. */
function notJson(file: string, text: string, allowsComments: boolean): LoadError {
  const jsonc = library('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  jsonc.parse(text, errors, { disallowComments: !allowsComments, allowTrailingComma: allowsComments });
  const [first] = errors;
  const reason = first
    ? jsonc
        .printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
    : 'unexpected character';
  return badConfig(file, text, first?.offset ?? 0, `is not valid JSON: ${reason}. Fix the file.`);
}

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = new RegExp(`${STRING}|//.*|/\\*[^]*?\\*/|[^\\S \\n]`, 'g');
const LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g');

/** Blanks out comments, trailing commas and unusual spaces, all of which TypeScript allows. */
function toPlainJson(text: string): string {
  const blank = (found: string): string => (found[0] === '"' ? found : ' ');
  return text.replace(COMMENT, blank).replace(LAST_COMMA, blank).trim() || '{}';
}

/** The object in a `package.json`, or in a tsconfig, which may have comments and may be empty. */
export function parseConfig(file: string, text: string, allowsComments: boolean): Record<string, unknown> {
  let data: unknown;
  try {
    data = parse(allowsComments ? toPlainJson(text) : text);
  } catch {
    throw notJson(file, text, allowsComments);
  }
  if (isRecord(data)) return data;
  throw badConfig(file, text, text.search(/\S/), 'must hold an object. Fix the file.');
}
