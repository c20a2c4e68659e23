// Reads V8's stack traces as text, since only the text has source maps applied. It needs nothing of Node's until
// a `file:` URL has to become a path.

/** A line of a stack trace that names a place. The line is `before`, `location:line:column` and `after`. */
export interface Frame {
  before: string;
  /** As the stack spells it: a path, a `file:` URL, `node:fs`, `eval at …`. */
  location: string;
  line: number;
  column: number;
  after: string;
}

// A folder's name may hold brackets, so a frame with no function name is known by its missing last bracket.
// `util.inspect` puts ` {` after the last frame of an error that has properties.
const NAMED = /^(\s+at .*? \()(.+):(\d+):(\d+)(\)(?: \{)?\r?)$/;
const UNNAMED = /^(\s+at (?:async )?)(.+):(\d+):(\d+)((?: \{)?\r?)$/;
/** Spares the patterns a line that can't match, such as a long one of an error's message. */
const ENDS_IN_POSITION = /:\d+\)?(?: \{)?\r?$/;

/** Whether a line of a stack trace is a frame, with or without a place. */
export function isFrame(line: string): boolean {
  return /^\s+at \S/.test(line);
}

/** Takes a line of a stack trace apart. Gives `undefined` for a message, or a frame such as `at <anonymous>`. */
export function parseFrame(text: string): Frame | undefined {
  if (!ENDS_IN_POSITION.test(text.slice(-24))) return undefined;
  const match = UNNAMED.exec(text) ?? NAMED.exec(text);
  if (!match) return undefined;
  const [, before = '', location = '', line, column, after = ''] = match;
  return { before, location, line: Number(line), column: Number(column), after };
}

/** The frames of a stack trace that name a place, innermost first. */
export function parseStack(stack: string): Frame[] {
  return stack.split('\n').flatMap((line) => parseFrame(line) ?? []);
}

/** Whether a frame's location is a file, and not Node's own code, `eval` or `<anonymous>`. */
export function isInFile({ location }: Frame): boolean {
  return !/^(?:node:|eval at |<anonymous>)/.test(location);
}

/** A `file:` URL as a path. Anything else stays as it is. */
export function asPath(location: string): string {
  if (!location.startsWith('file://')) return location;
  try {
    return process.getBuiltinModule('node:url').fileURLToPath(location);
  } catch {
    return location;
  }
}

/** A frame's place as `path:line:column`. */
export function placeOfFrame({ location, line, column }: Frame): string {
  return `${asPath(location)}:${line}:${column}`;
}

/** Whether a path or place is under `node_modules`. */
export function isDependency(place: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(place);
}

/** The innermost place of a stack in the project's own files, or else in a dependency. */
export function callerPlace(stack: string): string | undefined {
  const frames = parseStack(stack).filter(isInFile);
  const frame = frames.find(({ location }) => !isDependency(location)) ?? frames[0];
  return frame && placeOfFrame(frame);
}

/** Takes `path:line:column` apart. */
export function parsePlace(place: string): { path: string; line: number; column: number } | undefined {
  const [, path, line, column] = /^(.+):(\d+):(\d+)$/s.exec(place) ?? [];
  return path === undefined ? undefined : { path, line: Number(line), column: Number(column) };
}
