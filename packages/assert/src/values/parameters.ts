import { unpatched } from './marks.js';

const token =
  /\s+|\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|(?<=[=(,:[!&|?;{]\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/|[\w$#\u0080-\uffff]+|=>|\.\.\.|[\s\S]/g;

/** The words and signs of some source code, each with how many brackets are open around it. */
function tokensOf(source: string): { text: string; depth: number }[] {
  let depth = 0;
  return (source.match(token) ?? [])
    .filter((text) => !/^(\s|\/[/*])/.test(text))
    .map((text) => ({
      text,
      depth: /^[([{]$/.test(text) ? depth++ : /^[)\]}]$/.test(text) ? --depth : depth,
    }));
}

/** The names that a function, or a class's constructor, gives its parameters. Destructured ones have none. */
export function parameterNames(callable: unknown): string[] {
  const tokens = tokensOf(Function.prototype.toString.call(unpatched(callable)));
  const isClass = tokens[0]?.text === 'class' && tokens[1]?.text !== '(';
  const start = tokens.findIndex(({ text, depth }, at) =>
    isClass
      ? text === '(' && depth === 1 && tokens[at - 1]?.text === 'constructor' && tokens[at - 2]?.text !== '.'
      : depth === 0 && (text === '(' || text === '=>'),
  );
  const opening = tokens[start];
  if (!opening) {
    const parent = Object.getPrototypeOf(callable);
    return isClass && parent !== Function.prototype ? parameterNames(parent) : [];
  }
  if (opening.text === '=>') return [tokens[start - 1]?.text ?? ''];
  const end = tokens.findIndex(({ depth }, at) => at > start && depth === opening.depth);
  const list = tokens
    .slice(start + 1, end)
    .filter(({ text, depth }) => depth === opening.depth + 1 && text !== '...');
  return list
    .filter(({ text }, at) => (at === 0 || list[at - 1]?.text === ',') && !/^[[{]/.test(text))
    .map(({ text }) => text);
}
