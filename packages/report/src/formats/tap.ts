import { tapReporter } from '@tapstack/tap';
import type { Format } from '../output/output.js';

export const format: Format = (output, { tapVersion }) => {
  const reporter = tapReporter({ write: output.write, version: tapVersion });
  return (event) => void reporter.report(event);
};
