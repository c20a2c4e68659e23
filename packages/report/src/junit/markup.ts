// A report may be longer than the longest string, so only its leaves are built as XML trees.
import { element, type XmlAttributes } from '@tapstack/xml';

/** An element without child elements, on a line of its own. */
export function leaf(depth: number, name: string, attributes: XmlAttributes, text?: string): string {
  return `${'  '.repeat(depth)}${element(name, attributes, text)}\n`;
}

/** An element around the text of its children, piece by piece. */
export function* parent(
  depth: number,
  name: string,
  attributes: XmlAttributes,
  children: Iterable<string>,
): Generator<string> {
  const empty = leaf(depth, name, attributes);
  let opened = false;
  for (const child of children) {
    if (!opened) yield `${empty.slice(0, -'/>\n'.length)}>\n`;
    opened = true;
    yield child;
  }
  yield opened ? `${'  '.repeat(depth)}</${name}>\n` : empty;
}
