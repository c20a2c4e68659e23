import { firstWords } from '../../../statement/kind.js';

export interface Scanned {
  /** With each mark as a plain `?`, the one form that all drivers bind alike. */
  text: string;
  /** Which bind each mark takes. */
  order: number[];
  bindCount: number;
}

const TOKEN =
  /'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|\?\d*|[:@$]?[\w\u0080-\uffff][\w$\u0080-\uffff]*|\S/g;

export function refuse(code: 'SQL_SYNTAX' | 'SQL_BAD_INPUT', message: string): never {
  throw Object.assign(new Error(message), { code });
}

/** Finds what some drivers would pass over in silence: a second statement, and marks without a bind. */
export function scan(source: string): Scanned {
  const isTrigger = /^create (?:temp\w* )?trigger\b/.test(firstWords(source, {}, 3));
  const named = new Map<string, number>();
  const order: number[] = [];
  let bindCount = 0;
  let ended = false;
  let [beforeLast, last] = ['', ''];
  const text = source.replace(TOKEN, (token) => {
    if (token.startsWith('--') || token.startsWith('/*')) return token;
    if (token === ';') {
      // The statements in a trigger's body end in semicolons of their own.
      ended ||= isTrigger ? beforeLast === ';' && last.toLowerCase() === 'end' : last !== '';
      if (last === '' || ended) return ' ';
    } else if (ended) {
      refuse('SQL_SYNTAX', 'the text holds more than one statement');
    }
    [beforeLast, last] = [last, token];
    if (!/^(?:\?|[:@$].)/.test(token)) return token;
    const number = Number(/^[?$](\d+)$/.exec(token)?.[1] ?? named.get(token) ?? bindCount + 1);
    if (number < 1) refuse('SQL_SYNTAX', `marks are counted from 1, so there is no ${token}`);
    if (token !== '?') named.set(token, number);
    bindCount = Math.max(bindCount, number);
    order.push(number - 1);
    return '?';
  });
  if (last === '') refuse('SQL_BAD_INPUT', 'the text holds no statement');
  return { text, order, bindCount };
}
