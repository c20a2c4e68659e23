import type { Watch } from '@tapstack/runner/internal';
import { print } from './print.js';

export const KEYS = 'a: all   f: failed   t: filter   u: update   q: quit';

function isPattern(text: string): boolean {
  try {
    return new RegExp(text) instanceof RegExp;
  } catch {
    return false;
  }
}

/** Reads single keys from the terminal. Gives the function that hands the terminal back. */
export function listenForKeys(
  current: () => Watch | undefined,
  quit: () => void,
  onFilter: (grep?: string) => void,
): () => void {
  const { stdin } = process;
  /** The filter that is being typed. */
  let typed: string | undefined;

  function type(text: string, key: string): void {
    if (key === '\r' || key === '\n') {
      typed = undefined;
      print('\n');
      // What is no regular expression was meant as plain text.
      const grep = (isPattern(text) ? text : text.replace(/[^\w\s]/g, '\\$&')) || undefined;
      onFilter(grep);
      current()?.filter(grep);
    } else if (key === '\x1b') {
      typed = undefined;
      print('\r\x1b[K');
    } else if (key === '\x7f' || key === '\b') {
      typed = [...text].slice(0, -1).join('');
      if (text) print('\b \b');
    } else if (key >= ' ') {
      typed = text + key;
      print(key);
    }
  }

  function press(key: string): void {
    if (key === '\x03') process.emit('SIGINT');
    else if (typed !== undefined) type(typed, key);
    else if (key === 'q' || key === '\x04') quit();
    else if (key === 'a' || key === '\r') current()?.runAll();
    else if (key === 'f') current()?.runFailed();
    else if (key === 'u') current()?.update();
    else if (key === 't' || key === '/') {
      typed = '';
      print('Filter by name (empty for none): ');
    }
  }

  // An arrow key comes as an escape sequence whose letters are not meant as keys.
  const onData = (text: string): void => {
    if (text.length === 1 || !text.startsWith('\x1b')) for (const key of text) press(key);
  };
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.setEncoding('utf8').on('data', onData);
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.off('data', onData).pause();
  };
}
