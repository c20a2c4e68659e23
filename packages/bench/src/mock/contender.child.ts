// Prints the microseconds that one library takes for one scenario: <scenario> <library>
import { median } from '../measure.js';
import { forgetMocks, scenarios } from './scenarios.js';

const [title = '', library = ''] = process.argv.slice(2);
const once = (scenarios[title] as Record<string, () => void>)[library] as () => void;
const repeats = library === 'Sinon' ? 50 : 500;

const batches = Array.from({ length: 60 }, () => {
  const start = performance.now();
  for (let index = 0; index < repeats; index++) once();
  const elapsed = performance.now() - start;
  forgetMocks();
  return (elapsed * 1000) / repeats;
});
console.log(median(batches.slice(20)));
