import { LoadError, placeAt } from './errors.js';

const { parse } = JSON;

export function parseJson(file: string, text: string, code: 'LOAD_SYNTAX' | 'LOAD_BAD_CONFIG'): unknown {
  try {
    return parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /position (\d+)/.exec(message)?.[1];
    const place = offset === undefined ? undefined : placeAt(file, text, Number(offset));
    throw new LoadError(code, `${file} is not valid JSON: ${message}`, place);
  }
}

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = new RegExp(`${STRING}|//.*|/\\*[^]*?\\*/`, 'g');
const LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g');

/** Blanks out comments and trailing commas, so that positions stay as they are. */
export function withoutComments(text: string): string {
  const blank = (found: string): string => (found[0] === '"' ? found : found.replace(/[^\n]/g, ' '));
  return text.replace(COMMENT, blank).replace(LAST_COMMA, blank);
}
