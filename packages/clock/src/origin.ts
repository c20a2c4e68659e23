import { callerPlace, isDependency, isInFile, parseStack } from '@tapstack/inlined/stack-frames';

/** Holds the stack of the call that set a timer. It is formatted only if someone asks. */
export interface Origin {
  stack?: string;
}

export function originOf(called: (...args: never[]) => unknown): Origin {
  const origin = {};
  Error.captureStackTrace(origin, called);
  return origin;
}

/** The line that set a timer, relative to the working directory. */
export function placeOf({ stack }: Origin): string | undefined {
  const place = callerPlace(String(stack));
  return place && process.getBuiltinModule('node:path').relative('.', place);
}

/** Whether an installed package set the timer itself. */
export function isFromPackage({ stack }: Origin): boolean {
  const frame = parseStack(String(stack)).find(isInFile);
  return frame !== undefined && isDependency(frame.location);
}
