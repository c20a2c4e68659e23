// Where in the user's code something happened.
import { isDependency, parseFrame, placeOfFrame } from '@tapstack/inlined/stack-frames';

const { sep } = process.getBuiltinModule('node:path');
const RealError = Error;
const { captureStackTrace } = Error;

/** A function that the user called. The frame below it is the user's line. */
export type Callee = (...args: never[]) => unknown;

/** A stack that is formatted only if somebody reads it. */
export interface Site {
  stack?: string;
}

export function captureSite(depth: number, above?: Callee): Site {
  const site = {};
  const { stackTraceLimit } = RealError;
  RealError.stackTraceLimit = depth;
  captureStackTrace(site, above);
  RealError.stackTraceLimit = stackTraceLimit;
  return site;
}

const rawFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

export function callers(depth: number, above?: Callee): NodeJS.CallSite[] {
  const { prepareStackTrace } = RealError;
  RealError.prepareStackTrace = rawFrames;
  const frames = captureSite(depth, above).stack;
  RealError.prepareStackTrace = prepareStackTrace;
  return frames as unknown as NodeJS.CallSite[];
}

const ourPackages = /[\\/]node_modules[\\/](?:@tapstack|tapstack)[\\/]/;
// In a workspace our packages are not under node_modules, but they are this one's neighbours.
const neighbours = `${__dirname.split(sep).slice(0, -2).join(sep)}${sep}`;

export function isOurs(path: string): boolean {
  if (ourPackages.test(path)) return true;
  return path.startsWith(neighbours) && path.slice(neighbours.length).split(sep)[1] === 'dist';
}

function placeOfLine(line: string): string | undefined {
  const frame = parseFrame(line);
  return frame && placeOfFrame(frame);
}

const isNodes = (place: string): boolean => place.startsWith('node:');

/** The places of a stack's frames, innermost first, without Node's and ours. */
export function placesIn(stack: string | undefined): string[] {
  if (typeof stack !== 'string') return [];
  const places = stack.split('\n').map(placeOfLine);
  return places.filter((place): place is string => !!place && !isNodes(place) && !isOurs(place));
}

/** The innermost line that the user wrote. */
export function userPlace(stack: string | undefined): string | undefined {
  return placesIn(stack).find((place) => !isDependency(place) && !place.startsWith('eval at '));
}

/** The file that made the innermost call outside Node and tapstack. */
export function callingFile(site: Site): string | undefined {
  return placesIn(site.stack)[0]?.replace(/:\d+:\d+$/, '');
}

/** The installed packages that the stack passes through, innermost first. */
export function packagesIn(stack: string | undefined): string[] {
  const names = placesIn(stack).map(
    (place) => /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(place.replaceAll(sep, '/'))?.[1],
  );
  return [...new Set(names)].filter((name) => name !== undefined);
}

export function withoutOurFrames(stack: string): string {
  const kept: string[] = [];
  for (const line of stack.split('\n')) {
    const place = placeOfLine(line);
    if (!place || !(isNodes(place) || isOurs(place))) kept.push(line);
    else if (line.endsWith(' {')) kept.push(`${kept.pop()} {`);
  }
  return kept.join('\n');
}
