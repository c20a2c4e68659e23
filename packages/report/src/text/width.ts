import { cellWidth } from '@tapstack/inlined/cell-width';

/** Cuts a line to fit `width` cells. */
export function clipped(text: string, width: number): string {
  if (cellWidth(text) <= width) return text;
  let kept = '';
  let room = width - 1;
  for (const character of text) {
    room -= cellWidth(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks prose at spaces and keeps each line's indentation. A long word, such as a path, stays whole. */
export function wrapped(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    if (line.length * 2 <= width || cellWidth(line) <= width) return [line];
    const body = line.trimStart();
    const indent = line.slice(0, line.length - body.length);
    const lines: string[][] = [];
    let room = -1;
    for (const word of body.split(' ')) {
      const needed = cellWidth(word);
      if (needed > room) {
        lines.push([]);
        room = width - indent.length;
      }
      lines.at(-1)?.push(word);
      room -= needed + 1;
    }
    return lines.map((words) => indent + words.join(' '));
  });
}
