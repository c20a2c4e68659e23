/** Of one element. Attributes are found by a linear search, which is the fastest for the usual few. */
export const MAX_ATTRIBUTES = 10_000;

/** Bytes or characters of a document that is read. */
export const MAX_SIZE = 256 * 1024 * 1024;

/** Nodes of a document that is read, attributes included. It keeps the tree within Node's default heap. */
export const MAX_NODES = 5_000_000;

/** Characters that entities and default attributes may add to a document. */
export const MAX_EXPANSION = 10_000_000;

/** Entities within entities. */
export const MAX_ENTITY_DEPTH = 40;

/** Deeper levels get no more indentation, or the output would grow with the square of the depth. */
export const MAX_INDENT_LEVELS = 100;
