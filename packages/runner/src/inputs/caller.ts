const { sep } = process.getBuiltinModule('node:path');

/** Whether the code that called into the recorder is the user's, rather than Node's, ours or a dependency's. */
export function calledByProject(root: string): boolean {
  const frames = (new Error().stack ?? '').split('\n').slice(1);
  const isOwn = (frame: string): boolean => frame.includes(__filename) || /[( ]node:/.test(frame);
  const caller = frames.find((frame) => !isOwn(frame) && /:\d+:\d+\)?$/.test(frame)) ?? '';
  const path = caller.replaceAll(sep, '/');
  const folder = root.replaceAll(sep, '/');
  // An ES module's frame has its URL.
  const isInside = path.includes(folder) || path.includes(encodeURI(folder));
  return isInside && !/\/node_modules\/(?!\.vite-temp)/.test(path);
}
