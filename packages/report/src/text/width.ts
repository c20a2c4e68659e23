const noWidth = [0x300, 0x36f, 0x200b, 0x200f, 0x20d0, 0x20ff, 0xfe00, 0xfe0f];
const doubleWidth = [
  0x1100, 0x115f, 0x2e80, 0xa4cf, 0xac00, 0xd7a3, 0xf900, 0xfaff, 0xfe30, 0xfe6f, 0xff00, 0xff60, 0xffe0,
  0xffe6, 0x1f300, 0x1faff, 0x20000, 0x3fffd,
];

function within(ranges: number[], point: number): boolean {
  return ranges.some((first, at) => at % 2 === 0 && point >= first && point <= (ranges[at + 1] ?? first));
}

/** The terminal cells that a text fills: right for accents, East Asian scripts and most emoji. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const point = character.codePointAt(0) ?? 0;
    if (point < 0x300) width += 1;
    else if (!within(noWidth, point)) width += within(doubleWidth, point) ? 2 : 1;
  }
  return width;
}

/** Cuts a line to fit `width` cells. */
export function clipped(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = '';
  let room = width - 1;
  for (const character of text) {
    room -= widthOf(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks prose at spaces and keeps each line's indentation. A long word, such as a path, stays whole. */
export function wrapped(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    if (line.length * 2 <= width || widthOf(line) <= width) return [line];
    const body = line.trimStart();
    const indent = line.slice(0, line.length - body.length);
    const lines: string[][] = [];
    let room = -1;
    for (const word of body.split(' ')) {
      const needed = widthOf(word);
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
