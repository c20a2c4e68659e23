// Writes a DOM node as HTML that loses none of its content. Equality compares this text, and snapshots store it.

/** The parts of a node that are read. Any DOM that follows the standard has them. */
export interface DomNode {
  nodeType: number;
  nodeName: string;
  nodeValue: string | null;
  childNodes: ArrayLike<DomNode>;
  getRootNode(): DomNode & { activeElement?: unknown };
}

interface DomElement extends DomNode {
  localName: string;
  prefix: string | null;
  namespaceURI: string | null;
  attributes: ArrayLike<{ name: string; value: string }>;
  shadowRoot?: DomNode | null;
  content?: DomNode;
  /** The state of a form control. */
  [property: string]: unknown;
}

const [ELEMENT, ATTRIBUTE, TEXT, CDATA, INSTRUCTION, COMMENT, DOCTYPE] = [1, 2, 3, 4, 7, 8, 10];
const XHTML = 'http://www.w3.org/1999/xhtml';
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const entity = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
const escapeText = (text: string): string => text.replace(/[&<>\n\r\t\u00a0]/g, entity);
const attribute = (name: string, value: unknown): string =>
  ` ${name}="${escapeText(String(value)).replaceAll('"', entity)}"`;

/** A text on a line of its own. It is quoted if the line's edges would hide a part of it. */
function textLine(text: string): string {
  return /^[\s"]|\s$|^$|[\n\r\t]/.test(text)
    ? JSON.stringify(text.replace(/[&<>\u00a0]/g, entity))
    : escapeText(text);
}

/** What a user or a script has changed in a form control, which its attributes don't show. */
function controlState(element: DomElement): string {
  const { localName, type, value, defaultValue, checked, defaultChecked } = element;
  if (localName === 'select') {
    const chosen = Array.from(element.options as ArrayLike<DomElement>).flatMap(({ selected }, at) =>
      selected ? at : [],
    );
    return attribute('.selected', chosen);
  }
  if (localName !== 'input' && localName !== 'textarea') return '';
  const isToggle = type === 'checkbox' || type === 'radio';
  return (
    (!isToggle && value !== (defaultValue ?? '') ? attribute('.value', value) : '') +
    (isToggle && checked !== defaultChecked ? attribute('.checked', checked) : '') +
    (element.indeterminate ? attribute('.indeterminate', true) : '')
  );
}

/** The namespace that an HTML parser would give an element in this place. */
function impliedNamespace({ localName }: DomElement, around: string | null): string | null {
  if (localName === 'svg') return 'http://www.w3.org/2000/svg';
  return localName === 'math' ? 'http://www.w3.org/1998/Math/MathML' : around;
}

/** The children, with neighbouring texts joined: how a text is split is no part of its content. */
function childrenOf(node: DomNode): (DomNode | string)[] {
  const children: (DomNode | string)[] = [];
  for (const child of Array.from(node.childNodes)) {
    const isText = child.nodeType === TEXT || child.nodeType === CDATA;
    if (!isText) children.push(child);
    else if (typeof children.at(-1) === 'string') children.push(`${children.pop()}${child.nodeValue}`);
    else if (child.nodeValue) children.push(child.nodeValue);
  }
  return children;
}

class Writer {
  readonly lines: string[] = [];

  node(node: DomNode | string, indent: string, namespace: string | null): void {
    if (typeof node === 'string') this.lines.push(indent + textLine(node));
    else if (node.nodeType === ELEMENT) this.element(node as DomElement, indent, namespace);
    else if (node.nodeType === 9 || node.nodeType === 11) this.fragment('<>', '</>', node, indent);
    else this.lines.push(indent + leafText(node));
  }

  private fragment(open: string, close: string, node: DomNode, indent: string): void {
    this.lines.push(indent + open);
    for (const child of childrenOf(node)) this.node(child, `${indent}  `, XHTML);
    this.lines.push(indent + close);
  }

  private element(element: DomElement, indent: string, around: string | null): void {
    const { localName, prefix, namespaceURI, shadowRoot } = element;
    const isHtml = namespaceURI === XHTML;
    const name = prefix ? `${prefix}:${localName}` : localName;
    const attributes = Array.from(element.attributes, (each) => attribute(each.name, each.value)).sort();
    if (namespaceURI !== impliedNamespace(element, around))
      attributes.push(attribute('.namespace', namespaceURI));
    const open = `${indent}<${name}${attributes.join('')}${isHtml ? controlState(element) : ''}>`;
    const children = childrenOf((isHtml && localName === 'template' && element.content) || element);
    const [first = ''] = children;
    if (!shadowRoot && children.length <= 1 && typeof first === 'string' && !first.includes('\n')) {
      const isVoid = isHtml && VOID.test(name) && !first;
      this.lines.push(isVoid ? open : `${open}${escapeText(first)}</${name}>`);
      return;
    }
    this.lines.push(open);
    if (shadowRoot)
      this.fragment('<template shadowrootmode="open">', '</template>', shadowRoot, `${indent}  `);
    for (const child of children) this.node(child, `${indent}  `, namespaceURI);
    this.lines.push(`${indent}</${name}>`);
  }
}

function leafText(node: DomNode): string {
  const value = node.nodeValue ?? '';
  const { name, value: attributeValue, target, publicId, systemId } = node as DomElement;
  switch (node.nodeType) {
    case ATTRIBUTE:
      return attribute(String(name), attributeValue).trimStart();
    case COMMENT:
      return `<!--${escapeText(value)}-->`;
    case INSTRUCTION:
      return `<?${target} ${escapeText(value)}?>`;
    case DOCTYPE:
      return `<!DOCTYPE ${name}${publicId || systemId ? ` PUBLIC "${publicId}" "${systemId}"` : ''}>`;
    default:
      return `#text ${JSON.stringify(value)}`;
  }
}

/** A node as indented HTML with sorted attributes. A document or a fragment stands between `<>` and `</>`. */
export function htmlOf(node: DomNode): string {
  const writer = new Writer();
  writer.node(node, '', XHTML);
  return writer.lines.join('\n');
}

/** Whether two nodes are in one page and one of them has the focus. They are then not equal, whatever they hold. */
export function differInFocus(left: DomNode, right: DomNode): boolean {
  const root = left.getRootNode();
  return root === right.getRootNode() && (root.activeElement === left) !== (root.activeElement === right);
}
