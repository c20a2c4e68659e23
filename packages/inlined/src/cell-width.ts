const FIRST_COMBINING = 0x300;
const NO_WIDTH = '\\p{Mn}\\p{Me}\u200b-\u200f';
const DOUBLE_WIDTH =
  '\\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}';

/** Made on first use: V8 looks up the Unicode properties of a literal as soon as it reads the file. */
let unusual: RegExp | undefined;

function widthBeyondLatin(character: string): number {
  unusual ??= new RegExp(`([${NO_WIDTH}])|[${DOUBLE_WIDTH}]`, 'u');
  const match = unusual.exec(character);
  if (!match) return 1;
  return match[1] ? 0 : 2;
}

/** The terminal cells that a text fills: right for accents, East Asian scripts and most emoji. */
export function cellWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    width += character.charCodeAt(0) < FIRST_COMBINING ? 1 : widthBeyondLatin(character);
  }
  return width;
}
