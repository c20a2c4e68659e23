import type { Format } from '../output/output.js';
import { inertJson } from '../text/inert-json.js';

/** The first line of a `json` report. `format` rises only when an older reader would misread the rest. */
export const header = { tapstack: 'report', format: 1 } as const;

export const format: Format = (output) => (event) => {
  if (event.type === 'run:start') output.write(`${inertJson(header)}\n`);
  output.write(`${inertJson(event)}\n`);
};
