import type { Format } from '../output/output.js';

/** The first line of a `json` report. `format` rises only when an older reader would misread the rest. */
export const header = { tapstack: 'report', format: 1 } as const;

/** What JSON lets through, but a terminal, a CI log or a reader of lines would act on. */
const active = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g;

function line(value: unknown): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(active, escaped)}\n`;
}

export const format: Format = (output) => (event) => {
  if (event.type === 'run:start') output.write(line(header));
  output.write(line(event));
};
