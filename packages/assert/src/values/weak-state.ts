// Finds the state that a class keeps for its instances in WeakMaps, as code did before it had #private fields.
import { types } from '../builtins.js';
import { isClassSource, Tokens } from '../source/tokens.js';
import { capturedVariables } from './private-members.js';

/** The maps that a class keys by its instances, with the names of their variables. */
export type InstanceMaps = [name: string, map: Pick<WeakMap<object, unknown>, 'has' | 'get'>][];

/** `secrets.get(this)`, and `secretsOf(this)` for a function that is no keyword or compiler's helper. */
const KEYED_BY_THIS = /([\w$#]*)\.(?:get|set)\(this\s*[,)]/g;
const GIVEN_THIS = /(?<![.\w$])(?!(?:if|while|switch|return|typeof|super|_assertThis\w*)\()([\w$]+)\(this\)/g;
const KEYED_BY_ANY = /([\w$]+)\.(?:get|set)\(/g;

const namesIn = (source: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(source.matchAll(pattern), ([, name]) => name as string)),
];

const isMap = (value: unknown): boolean => types.isWeakMap(value) || types.isMap(value);

function findMaps(type: object, direct: string[], helpers: string[]): InstanceMaps {
  const variables = capturedVariables(type, [...direct, ...helpers]);
  for (const helper of helpers.map((name) => variables.get(name))) {
    if (typeof helper !== 'function') continue;
    const names = namesIn(Function.prototype.toString.call(helper), KEYED_BY_ANY);
    if (names.length > 0)
      for (const [name, value] of capturedVariables(helper, names)) variables.set(name, value);
  }
  return [...variables].filter(([, value]) => isMap(value)) as InstanceMaps;
}

/** The code of a class's constructor, without comments and with one space between tokens. */
function constructorCode(source: string): string {
  const tokens = new Tokens(source);
  const parameters = isClassSource(source) ? tokens.constructorParameters() : 0;
  if (parameters === undefined) return '';
  const end = parameters === 0 ? tokens.length : tokens.partner(tokens.after(parameters));
  const code = tokens.slice(parameters).slice(0, end - parameters);
  return code.map(({ text }) => text).join(' ');
}

/** The maps that a class's source keys by `this`, directly or through a helper. Undefined if one is out of reach. */
export function instanceMapsOf(type: object, source: string): InstanceMaps | undefined {
  const [direct, helpers] = [namesIn(source, KEYED_BY_THIS), namesIn(source, GIVEN_THIS)];
  if (direct.length + helpers.length === 0) return [];
  let maps: InstanceMaps = [];
  try {
    maps = findMaps(type, direct, helpers);
  } catch {
    // The process may not use the inspector, so every map is out of reach.
  }
  const needed = direct.length > 0 ? namesIn(constructorCode(source), /(\S+) \. set \( this ,/g) : [];
  return needed.every((name) => maps.some(([found]) => found === name)) ? maps : undefined;
}

/** Whether a class uses `this` as a key, or its constructor passes `this` to other code that may keep state for it. */
export function passesThis(source: string): boolean {
  if (source.search(KEYED_BY_THIS) !== -1) return true;
  const isPassed = source.search(GIVEN_THIS) !== -1 || source.includes(')(this)');
  return isPassed && constructorCode(source).includes('( this )');
}
