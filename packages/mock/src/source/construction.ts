// Finds out, from a class's source, which fields its constructor and its initialisers would set.

import { isClassSource, isName, Tokens } from '@tapstack/assert/internal';
import { memoized } from '../process-state.js';
import { findDescriptor, getOwnPropertyDescriptor, prototypeChain, sourceOf } from '../reflection.js';

export interface Construction {
  fields: Set<string>;
  /** Fields that the class declares without a value. */
  declared: Set<string>;
  /** It also sets fields that the source doesn't name, as `Object.assign(this, options)` does. */
  open: boolean;
  /** It sets fields under computed keys, which may be symbols. */
  computed: boolean;
}

const ASSIGNS = /^(?:\?\?|\|\||[-+*/%&|^])?=$/;
const DEFINES_FIELD = /publicField|define_?property/i;
const DEFINES_MANY = /^(?:assign|defineProperties)$/;
/** Takes `this` without giving it fields: a binding, a keyed collection or a compiler's helper. */
const HARMLESS =
  /^(?:_.*|bind|call|apply|set|add|get|has|push|freeze|seal|setPrototypeOf|captureStackTrace|if)$/;

const isQuoted = (text: string): boolean => /^["']/.test(text);

function isUndefined(tokens: Tokens, at: number): boolean {
  const end = tokens.at(at) === 'void' ? at + 2 : tokens.at(at) === 'undefined' ? at + 1 : at;
  return end > at && (/^[;,)}]$/.test(tokens.at(end)) || tokens.startsLine(end));
}

function endOfExpression(tokens: Tokens, start: number): number {
  let at = tokens.after(start);
  while (at < tokens.length && !/^[;,)}]$/.test(tokens.at(at)) && !tokens.startsLine(at))
    at = tokens.after(at);
  return at;
}

/** Where a function that starts here ends. One that is only stored doesn't run during construction. */
function endOfFunction(tokens: Tokens, start: number): number | undefined {
  // esbuild wraps functions like this to keep their names.
  if (tokens.at(start) === '__name') return endOfFunction(tokens, start + 2);
  let at = tokens.at(start) === 'async' ? start + 1 : start;
  if (tokens.at(at) === 'function') {
    while (at < tokens.length && tokens.at(at) !== '{') at = tokens.after(at);
    return tokens.at(tokens.after(at)) === '.' ? undefined : tokens.partner(at);
  }
  at = tokens.after(at);
  return tokens.at(at) === '=>' ? endOfExpression(tokens, at + 1) - 1 : undefined;
}

/** Where the value starts in `define(this, "name", value)`, or in the descriptor that stands in its place. */
function startOfValue(tokens: Tokens, self: number): number {
  const start = self + 4;
  if (tokens.at(self - 3) !== '.' || tokens.at(start) !== '{') return start;
  for (let at = start + 1; at < tokens.partner(start); at = tokens.after(at)) {
    if (tokens.at(at) === 'value' && tokens.at(at + 1) === ':') return at + 2;
  }
  return start;
}

class Reader implements Construction {
  readonly fields = new Set<string>();
  readonly declared = new Set<string>();
  open = false;
  computed = false;
  readonly #prototype: object;
  readonly #followed = new Set<unknown>();
  /** The class being read, and which of its blocks have been. */
  #class = new Tokens('');
  readonly #blocks = new Set<number>();

  constructor(prototype: object) {
    this.#prototype = prototype;
  }

  readClass(source: string): void {
    const tokens = new Tokens(source);
    this.#class = tokens;
    this.#blocks.clear();
    if (!isClassSource(source)) {
      this.#readCode(tokens, 0, tokens.length);
      return;
    }
    for (const at of tokens.classBody()) this.#readInitialiser(tokens, at);
    const parameters = tokens.constructorParameters();
    if (parameters !== undefined) this.#readBlock(tokens, tokens.after(parameters));
  }

  #readInitialiser(tokens: Tokens, at: number): void {
    const [before, name] = [tokens.at(at - 1), tokens.at(at)];
    const startsMember =
      /^[{;}]$/.test(before) || (tokens.startsLine(at) && !/^(?:static|\.|=>?)$/.test(before));
    const sign = tokens.after(at);
    if (startsMember && isName(name) && /^[;}]$/.test(tokens.at(sign))) this.declared.add(name);
    if (!startsMember || tokens.at(sign) !== '=' || isUndefined(tokens, sign + 1)) return;
    if (name === '[') this.computed = true;
    else if (isName(name)) this.fields.add(name);
    else if (isQuoted(name)) this.fields.add(name.slice(1, -1));
    this.#readCode(tokens, sign, endOfExpression(tokens, sign + 1));
  }

  #readBlock(tokens: Tokens, brace: number): void {
    if (this.#blocks.has(brace)) return;
    this.#blocks.add(brace);
    this.#readCode(tokens, brace, tokens.partner(brace));
  }

  #readCode(tokens: Tokens, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const text = tokens.at(at);
      if (text === '=') at = endOfFunction(tokens, at + 1) ?? at;
      else if (text !== 'this' && text !== '_this') continue;
      else if (tokens.at(at + 1) === '.') this.#readMember(tokens, tokens.at(at + 2), at + 3);
      else if (tokens.at(at + 1) === '[') this.#readComputed(tokens, at + 1);
      else if (tokens.at(at - 1) === '(') at = this.#readHandOver(tokens, at);
    }
  }

  #readMember(tokens: Tokens, name: string, next: number): void {
    const member = findDescriptor(this.#prototype, name);
    if (tokens.at(next) === '(') {
      if (name.startsWith('#')) this.#followPrivate(name);
      else this.#follow(member?.value);
    } else if (ASSIGNS.test(tokens.at(next)) && !name.startsWith('#') && !isUndefined(tokens, next + 1)) {
      // Where the prototype has the name, as with a method bound to its instance, a mock can do without.
      if (member) this.#follow(member.set);
      else this.fields.add(name);
    }
  }

  #readComputed(tokens: Tokens, bracket: number): void {
    const [key, next] = [tokens.at(bracket + 1), tokens.after(bracket)];
    if (isQuoted(key) && next === bracket + 3) {
      this.#readMember(tokens, key.slice(1, -1), next);
    } else if (ASSIGNS.test(tokens.at(next))) {
      this.computed = true;
      // By custom, a name like kState holds a symbol.
      this.open ||= !/^(?:k[A-Z]|Symbol$)/.test(key);
    }
  }

  /** Reads a call whose first argument is `this`, and gives the position to go on from. */
  #readHandOver(tokens: Tokens, at: number): number {
    const [callee, key] = [tokens.at(at - 2), tokens.at(at + 2)];
    if (DEFINES_FIELD.test(callee)) {
      const value = startOfValue(tokens, at);
      if (!isQuoted(key) || tokens.at(at + 3) !== ',' || isUndefined(tokens, value)) return at;
      this.fields.add(key.slice(1, -1));
      return endOfFunction(tokens, value) ?? at;
    }
    if (DEFINES_MANY.test(callee)) this.open = true;
    else if (isName(callee) && !HARMLESS.test(callee) && tokens.at(at - 3) !== 'new')
      this.#addNeverAssigned(tokens);
    return at;
  }

  /** What the class reads but never sets must come from the function that it handed itself to. */
  #addNeverAssigned(tokens: Tokens): void {
    const read = new Set<string>();
    const assigned = new Set<string>();
    for (let at = 0; at < tokens.length; at++) {
      if (tokens.at(at) !== 'this' || tokens.at(at + 1) !== '.') continue;
      (/^(?:\?\?|\|\|)?=$/.test(tokens.at(at + 3)) ? assigned : read).add(tokens.at(at + 2));
    }
    for (const name of read) {
      if (isName(name) && !assigned.has(name) && !findDescriptor(this.#prototype, name))
        this.fields.add(name);
    }
  }

  #follow(method: unknown): void {
    if (typeof method !== 'function' || this.#followed.has(method)) return;
    this.#followed.add(method);
    const tokens = new Tokens(sourceOf(method));
    this.#readCode(tokens, 0, tokens.length);
  }

  #followPrivate(name: string): void {
    const tokens = this.#class;
    for (const at of tokens.classBody()) {
      const declares = tokens.at(at) === name && tokens.at(at + 1) === '(' && tokens.at(at - 1) !== '.';
      if (declares) this.#readBlock(tokens, tokens.after(at + 1));
    }
  }
}

/** The classes that an instance with this prototype belongs to, nearest first. */
export function classesOf(prototype: object): object[] {
  return prototypeChain(prototype)
    .map((holder) => getOwnPropertyDescriptor(holder, 'constructor')?.value)
    .filter((value) => typeof value === 'function');
}

function read(prototype: object): Construction {
  const reader = new Reader(prototype);
  for (const Class of classesOf(prototype)) reader.readClass(sourceOf(Class));
  const { fields, declared, open, computed } = reader;
  return { fields, declared, open, computed };
}

export const constructionOf = memoized('construction', read);
