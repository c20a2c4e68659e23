import { type Syntax, skipSpace, tokenize } from './tokens.js';

const WORD = /\w+/y;
/** What may stand between a statement's first words. `{` starts an ODBC escape, as in `{call p}`. */
const PUNCTUATION = new Set('(;{');

/** The statement's first words in lower case, joined by spaces, with comments left out. */
export function firstWords(text: string, syntax: Syntax = {}, count = 1): string {
  const words: string[] = [];
  for (let at = 0; words.length < count; ) {
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0];
    if (word) words.push(word.toLowerCase());
    const next = word
      ? WORD.lastIndex
      : PUNCTUATION.has(text.charAt(at))
        ? at + 1
        : skipSpace(text, at, syntax);
    if (next === at) break;
    at = next;
  }
  return words.join(' ');
}

/** Whether a statement surely only reads. It can't see what a called function does. */
export function isRead(text: string, syntax?: Syntax): boolean {
  const word = firstWords(text, syntax);
  if (word === 'select') return !/\binto\b/i.test(text);
  if (word === 'with' || word === 'explain') return !/\b(?:into|update|delete|create)\b/i.test(text);
  return word === 'values' || word === 'show' || word === 'table';
}

const WRITING =
  /^(?:insert|update|delete|replace|merge|load|create|alter|drop|truncate|rename|grant|revoke)$/;

/** Whether a statement surely writes, or locks rows for writing. */
export function isWrite(text: string, syntax?: Syntax): boolean {
  const word = firstWords(text, syntax);
  if (word !== 'with' && word !== 'select') return WRITING.test(word);
  return tokenize(text, syntax).some(
    (token, at, all) => /^(?:insert|update|delete)$/i.test(token.text) && all[at + 1]?.text !== '(',
  );
}

/** Whether a statement runs a procedure or a block of statements. */
export function isCall(text: string, syntax?: Syntax): boolean {
  return /^(?:call|exec|execute|begin|declare)$/.test(firstWords(text, syntax));
}

const CONTROL_WORDS = new Set(['begin', 'start', 'commit', 'end', 'abort', 'rollback']);
/** Any other `begin` starts a block, as in PL/SQL and T-SQL. */
const BEGIN =
  /^begin(?:$| (?:work|tran|transaction|distributed|deferred|immediate|exclusive|isolation|read|deferrable|not deferrable)\b)/;
const OTHERS =
  /^(?:start transaction\b|commit\b|abort\b|end(?:$| (?:work|transaction|and)\b)|rollback\b(?! (?:\w+ )?to\b))/;

/** Whether a statement begins or ends a whole transaction. */
export function controlsTransaction(text: string, syntax?: Syntax): boolean {
  if (!CONTROL_WORDS.has(firstWords(text, syntax))) return false;
  const words = firstWords(text, syntax, 3);
  return BEGIN.test(words) || OTHERS.test(words);
}
