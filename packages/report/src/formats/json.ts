import { header } from '../json/header.js';
import { splitOutput } from '../json/output-lines.js';
import type { Format } from '../output/output.js';
import { safeJson } from '../text/safe-json.js';

export const format: Format = (output) => (event) => {
  if (event.type === 'run:start') output.write(`${safeJson(header)}\n`);
  for (const value of event.type === 'file:end' ? splitOutput(event) : [event])
    output.write(`${safeJson(value)}\n`);
};
