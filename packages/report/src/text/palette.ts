export type Paint = (text: string) => string;

export type Palette = Record<
  'red' | 'green' | 'yellow' | 'cyan' | 'dim' | 'bold' | 'alarm' | 'warning',
  Paint
>;

export function palette(colour: boolean): Palette {
  const paint =
    (on: string, off: string): Paint =>
    (text) =>
      colour && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  return {
    red: paint('31', '39'),
    green: paint('32', '39'),
    yellow: paint('33', '39'),
    cyan: paint('36', '39'),
    dim: paint('2', '22'),
    bold: paint('1', '22'),
    warning: paint('1;7;33', '0'),
    alarm: paint('1;7;31', '0'),
  };
}
