// Here, '' is both the prefix of the default namespace and the name of no namespace.
import { XmlError } from './errors.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from './names.js';
import { type Attribute, isTag, type Linked, type Tag } from './shapes.js';

/** The bindings of prefixes during a walk through nested elements. */
export class Scope {
  readonly bindings = new Map([['xml', XML_NAMESPACE]]);
  readonly #undo: { depth: number; prefix: string; before: string | undefined }[] = [];
  depth = 0;

  get(prefix: string): string {
    return this.bindings.get(prefix) ?? '';
  }

  bind(prefix: string, uri: string): void {
    this.#undo.push({ depth: this.depth, prefix, before: this.bindings.get(prefix) });
    this.bindings.set(prefix, uri);
  }

  enter(): void {
    this.depth++;
  }

  leave(): void {
    const undo = this.#undo;
    while (undo.length > 0 && undo.at(-1)?.depth === this.depth) {
      const { prefix, before } = undo.pop() as (typeof undo)[number];
      if (before === undefined) this.bindings.delete(prefix);
      else this.bindings.set(prefix, before);
    }
    this.depth--;
  }
}

/** The prefix that an `xmlns` attribute declares. */
export function declaredPrefix(attribute: Attribute): string | undefined {
  if (attribute.namespace !== XMLNS_NAMESPACE) return undefined;
  return attribute.prefix === null ? '' : attribute.localName;
}

/** What an element binds, by declaring it or by using it. Of two for one prefix, the later counts. */
export function bindingsOf(tag: Tag): [prefix: string, uri: string][] {
  const used: [string, string][] = [];
  const declared: [string, string][] = [];
  for (const attribute of tag.nodes ?? []) {
    const prefix = declaredPrefix(attribute);
    if (prefix !== undefined) declared.push([prefix, attribute.value]);
    else if (attribute.prefix !== null && attribute.namespace)
      used.push([attribute.prefix, attribute.namespace]);
  }
  if (tag.namespace !== undefined) declared.push([tag.prefix ?? '', tag.namespace ?? '']);
  return used.length === 0 ? declared : [...used.reverse(), ...declared];
}

export function lookUp(node: Linked | null, prefix: string): string | null {
  if (prefix === 'xml') return XML_NAMESPACE;
  for (let at = node; at !== null; at = at.parentNode) {
    const binding = isTag(at) && bindingsOf(at).findLast(([bound]) => bound === prefix);
    if (binding) return binding[1] || null;
  }
  return null;
}

/** All that is bound at a node. */
export function bindingsAt(node: Linked | null): Map<string, string> {
  const bindings = new Map<string, string>();
  for (let at = node; at !== null; at = at.parentNode) {
    if (!isTag(at)) continue;
    for (const [prefix, uri] of bindingsOf(at).reverse())
      if (!bindings.has(prefix)) bindings.set(prefix, uri);
  }
  return bindings;
}

/** Refuses two attributes whose prefixes differ but stand for one namespace. */
export function checkDistinct(
  tag: Tag,
  namespaceOf: (attribute: Attribute) => string | null | undefined,
): void {
  if (tag.nodes === null || tag.nodes.length < 2) return;
  const seen = new Map<string, string>();
  for (const attribute of tag.attributeList) {
    const namespace = namespaceOf(attribute);
    if (!namespace) continue;
    const key = `${attribute.localName} ${namespace}`;
    const twin = seen.get(key);
    if (twin !== undefined) {
      throw new XmlError(
        'XML_NAMESPACE',
        `"${twin}" and "${attribute.name}" of <${tag.nodeName}> are the same attribute, since both are in ` +
          `the namespace "${namespace}". Remove one.`,
      );
    }
    seen.set(key, attribute.name);
  }
}
