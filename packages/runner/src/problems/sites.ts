// Where in the user's code something happened.
import type { Entrance } from '../api/host.js';

const { sep } = process.getBuiltinModule('node:path');
const RealError = Error;
const { captureStackTrace } = Error;

/** A stack that is formatted only if somebody reads it. */
export interface Site {
  stack?: string;
}

export function captureSite(depth: number, above?: Entrance): Site {
  const site = {};
  const { stackTraceLimit } = RealError;
  RealError.stackTraceLimit = depth;
  captureStackTrace(site, above);
  RealError.stackTraceLimit = stackTraceLimit;
  return site;
}

const rawFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

export function callers(depth: number, above?: Entrance): NodeJS.CallSite[] {
  const { prepareStackTrace } = RealError;
  RealError.prepareStackTrace = rawFrames;
  const frames = captureSite(depth, above).stack;
  RealError.prepareStackTrace = prepareStackTrace;
  return frames as unknown as NodeJS.CallSite[];
}

export function asPath(location: string): string {
  if (!location.startsWith('file://')) return location;
  try {
    return process.getBuiltinModule('node:url').fileURLToPath(location);
  } catch {
    return location;
  }
}

const ourPackages = /[\\/]node_modules[\\/](?:@tapstack|tapstack)[\\/]/;
// In a workspace our packages are not under node_modules, but they are this one's neighbours.
const neighbours = `${__dirname.split(sep).slice(0, -2).join(sep)}${sep}`;

export function isOurs(path: string): boolean {
  if (ourPackages.test(path)) return true;
  return path.startsWith(neighbours) && path.slice(neighbours.length).split(sep)[1] === 'dist';
}

const framePattern = /^\s+at (?:.*? \((.+:\d+:\d+)\)|(?:async )?(.+:\d+:\d+))(?: \{)?$/;

function placeOfFrame(line: string): string | undefined {
  const [, named, bare] = framePattern.exec(line) ?? [];
  const place = named ?? bare;
  return place && asPath(place);
}

const isNodes = (place: string): boolean => place.startsWith('node:');
const isDependency = (place: string): boolean => place.includes(`${sep}node_modules${sep}`);

/** The places of a stack's frames, innermost first, without Node's and ours. */
export function placesIn(stack: string | undefined): string[] {
  if (typeof stack !== 'string') return [];
  const places = stack.split('\n').map(placeOfFrame);
  return places.filter((place): place is string => !!place && !isNodes(place) && !isOurs(place));
}

/** The innermost line that the user wrote. */
export function userPlace(stack: string | undefined): string | undefined {
  return placesIn(stack).find((place) => !isDependency(place) && !place.startsWith('eval at '));
}

/** Was the innermost call outside Node and tapstack made by the project, rather than by a dependency? */
export function madeByProject(site: Site): boolean {
  const [place] = placesIn(site.stack);
  return place !== undefined && !isDependency(place);
}

export function madeByDependency(site: Site): boolean {
  return isDependency(placesIn(site.stack)[0] ?? '');
}

export function withoutOurFrames(stack: string): string {
  const kept: string[] = [];
  for (const line of stack.split('\n')) {
    const place = placeOfFrame(line);
    if (!place || !(isNodes(place) || isOurs(place))) kept.push(line);
    else if (line.endsWith(' {')) kept.push(`${kept.pop()} {`);
  }
  return kept.join('\n');
}
