// Works out which namespace declarations a start tag needs, and the prefixes of its attributes.
import { unboundPrefix, XML_NAMESPACE, XMLNS_NAMESPACE } from '../names.js';
import { bindingsAt, bindingsOf, checkDistinct, declaredPrefix, type Scope } from '../scope.js';
import { type Attribute, isTag, type Linked, type Tag } from '../shapes.js';

export interface WrittenAttribute {
  name: string;
  value: string;
  namespace: string;
  localName: string;
  /** What an error points at. */
  node: Linked;
}

/** What an element that is written without its ancestors takes over from them. */
export interface Inherited {
  bindings: Map<string, string>;
  attributes: Attribute[];
}

export function inheritedBy(tag: Tag, canonical: boolean): Inherited | undefined {
  if (!isTag(tag.parentNode)) return undefined;
  const bindings = bindingsAt(tag.parentNode);
  const attributes = new Map<string, Attribute>();
  if (canonical) {
    for (let at: Linked | null = tag.parentNode; isTag(at); at = at.parentNode) {
      for (const one of at.attributeList) {
        const applies = one.namespace === XML_NAMESPACE && !tag.hasAttribute(one.name);
        if (applies && !attributes.has(one.name)) attributes.set(one.name, one);
      }
    }
  } else if (!tag.loose) {
    // A node that knows its namespace declares it where it stands.
    for (const prefix of bindings.keys())
      if (prefix !== '' || (!tag.firstChild && tag.prefix)) bindings.delete(prefix);
  }
  return { bindings, attributes: [...attributes.values()] };
}

function prefixFor(uri: string, scope: Scope): string {
  for (const [prefix, bound] of scope.bindings) if (bound === uri && prefix !== '') return prefix;
  let number = 1;
  while (scope.bindings.has(`ns${number}`)) number++;
  return `ns${number}`;
}

/** The attributes to write, with declarations added or dropped. It binds in `scope` what it declares. */
export function attributesToWrite(tag: Tag, scope: Scope, inherited?: Inherited): WrittenAttribute[] {
  const declarations = new Map<string, WrittenAttribute>();
  function declare(prefix: string, value: string): void {
    if (scope.get(prefix) === value) return;
    scope.bind(prefix, value);
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    declarations.set(prefix, { name, value, namespace: XMLNS_NAMESPACE, localName: prefix, node: tag });
  }
  function namespaceOf(node: Tag | Attribute): string {
    if (node.prefix === null || node.namespace !== undefined) return node.namespace ?? '';
    const uri = scope.get(node.prefix);
    if (!uri) throw unboundPrefix(node.nodeName, node.prefix);
    return uri;
  }

  for (const [prefix, uri] of new Map([...(inherited?.bindings ?? []), ...bindingsOf(tag)]))
    declare(prefix, uri);
  namespaceOf(tag);
  if (tag.loose) checkDistinct(tag, namespaceOf);

  const written: WrittenAttribute[] = [];
  for (const node of [...tag.attributeList, ...(inherited?.attributes ?? [])]) {
    const declared = declaredPrefix(node);
    if (declared !== undefined) {
      // It stays in its place among the attributes, unless it says nothing new.
      const declaration = declarations.get(declared);
      if (declaration) written.push({ ...declaration, node });
      declarations.delete(declared);
      continue;
    }
    const namespace = namespaceOf(node);
    const { localName, value } = node;
    let { name } = node;
    if (namespace && (node.prefix === null || scope.get(node.prefix) !== namespace)) {
      const prefix = prefixFor(namespace, scope);
      declare(prefix, namespace);
      name = `${prefix}:${localName}`;
    }
    written.push({ name, value, namespace, localName, node });
  }
  return [...declarations.values(), ...written];
}

/** By code point, which is the order of UTF-8 bytes and not of UTF-16 units. */
function compareText(one: string, other: string): number {
  return one === other ? 0 : Buffer.compare(Buffer.from(one), Buffer.from(other));
}

export function canonicalOrder(one: WrittenAttribute, other: WrittenAttribute): number {
  return (
    Number(other.namespace === XMLNS_NAMESPACE) - Number(one.namespace === XMLNS_NAMESPACE) ||
    compareText(one.namespace, other.namespace) ||
    compareText(one.localName, other.localName)
  );
}
