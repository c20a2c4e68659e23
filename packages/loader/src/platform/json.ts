import { LoadError, placeAt } from './errors.js';

const { parse } = JSON;

export function parseJson(file: string, text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /position (\d+)/.exec(message)?.[1];
    const place = offset === undefined ? undefined : placeAt(file, text, Number(offset));
    throw new LoadError('LOAD_SYNTAX', `${file} is not valid JSON: ${message}`, place);
  }
}
