const NOISE = /[\s(;]+|(?:--|#).*|\/\*[\s\S]*?\*\//y;
const WORD = /\w+/y;

/** The statement's first words in lower case, joined by spaces, with comments left out. */
export function firstWords(text: string, count = 1): string {
  const words: string[] = [];
  let at = 0;
  while (words.length < count) {
    WORD.lastIndex = NOISE.lastIndex = at;
    const word = WORD.exec(text);
    if (word) words.push(word[0].toLowerCase());
    else if (!NOISE.test(text)) break;
    at = word ? WORD.lastIndex : NOISE.lastIndex;
  }
  return words.join(' ');
}

/** Errs towards "no". It can't see what a called function does. */
export function isRead(text: string): boolean {
  const word = firstWords(text);
  if (word === 'select') return !/\binto\b/i.test(text);
  if (word === 'with' || word === 'explain') return !/\b(?:into|update|delete|create)\b/i.test(text);
  return word === 'values' || word === 'show' || word === 'table';
}

const CONTROL_WORDS = new Set(['begin', 'start', 'commit', 'end', 'abort', 'rollback']);

/** Does it begin or end a whole transaction? */
export function controlsTransaction(text: string): boolean {
  if (!CONTROL_WORDS.has(firstWords(text))) return false;
  return !/^(?:rollback (?:\w+ )?to\b|begin not atomic|start (?!transaction))/.test(firstWords(text, 3));
}
