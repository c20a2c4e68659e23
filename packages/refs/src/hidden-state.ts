/** Compilers turn `#private` into these helpers, and people write the last form by hand. */
const SIDE_TABLE = /\b_+(?:private(?:Add|Get|Set)|class_?private)|\.(?:get|set)\(this\s*[,)]/i;

/** What the source of an instance's classes tells about state that its keys don't show. */
export interface ClassFacts {
  source: string;
  /** Why the instance can't be copied key by key, if so. */
  hidden: string | undefined;
}

export function sourceOf(fn: unknown): string {
  return typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
}

export function isNative(source: string): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(source);
}

function privateMember(source: string): string | undefined {
  const statics = [
    ...source.matchAll(/\bstatic\s*(?:(?:async|get|set|accessor)\s*)?\*?\s*(#[\p{ID_Continue}$]+)/gu),
  ];
  const used = [...source.matchAll(/[\p{ID_Continue}$)\]]\s*\??\.(#[\p{ID_Start}$_][\p{ID_Continue}$]*)/gu)];
  return used.find(([, name]) => !statics.some(([, other]) => other === name))?.[1];
}

/** Reads the classes from `prototype` up to `known`, the built-in one that the copier can make. */
export function readClasses(prototype: object | null, known: object): ClassFacts {
  const facts: ClassFacts = { source: '', hidden: undefined };
  for (let at = prototype; at && at !== known && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const Class = Object.getOwnPropertyDescriptor(at, 'constructor')?.value;
    const source = sourceOf(Class);
    const member = privateMember(source);
    // Generators and iterators have prototypes with a tag and no class.
    const tag = !source && Object.getOwnPropertyDescriptor(at, Symbol.toStringTag)?.value;
    if (isNative(source) || tag) facts.hidden ??= `is a built-in ${tag || Class.name}, whose state is hidden`;
    else if (member) facts.hidden ??= `has the private member ${member} of ${Class.name}`;
    else if (SIDE_TABLE.test(source))
      facts.hidden ??= `keeps private state of ${Class.name} outside the instance`;
    facts.source += source;
  }
  return facts;
}
