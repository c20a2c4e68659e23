import { isFrame } from '@tapstack/inlined/stack-frames';

const nodeFrame = /(?:at (?:async )?|\()node:|\((?:<anonymous>|native|index \d+)\)$/;
const ownFrame = /[\\/]node_modules[\\/](?:@tapstack|tapstack)[\\/]/;

/** Makes the paths in a stack's frames relative to `root`. */
export function relativeStack(stack: string, root: string): string {
  const folder = root.replace(/[\\/]$/, '');
  const relative = (frame: string): string => {
    let text = frame.replace(/file:\/\/(\/\S+)/, (_, path: string) =>
      decoded(path).replace(/^\/(?=\w:)/, ''),
    );
    for (const prefix of [`${folder}/`, `${folder}\\`, `${folder.replaceAll('\\', '/')}/`]) {
      text = text.replace(` ${prefix}`, ' ').replace(`(${prefix}`, '(');
    }
    return text;
  };
  const lines = stack.split('\n');
  return lines.map((line) => (isFrame(line) ? relative(line) : line)).join('\n');
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Leaves out Node's frames and ours, and whatever has been `said` already, or is the place. */
export function cleanStack(stack: string, root: string, said: string, place: string | undefined): string {
  const kept: string[] = [];
  for (const line of stack.split('\n')) {
    const opensProperties = line.endsWith(' {');
    const frame = opensProperties ? line.slice(0, -2) : line;
    if (!isFrame(line) || !(nodeFrame.test(frame) || ownFrame.test(frame))) kept.push(line);
    else if (opensProperties) kept.push(`${kept.pop() ?? ''} {`);
  }
  const lines = relativeStack(kept.join('\n'), root).split('\n');

  const firstFrame = lines.findIndex(isFrame);
  const headLength = firstFrame === -1 ? lines.length : firstFrame;
  if (said.includes(lines.slice(0, headLength).join('\n').trim())) lines.splice(0, headLength);
  if (lines.length === 1 && lines[0]?.trim() === `at ${place}`) return '';
  return lines.join('\n');
}
