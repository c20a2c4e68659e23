// Sends the events in a JSON file to reporters on standard output: <file> <reporter>...
// A number among the events is a pause. It ends with process.exit, as a command may.
const { readFileSync, writeSync } = require('node:fs');

const builtInsBefore = new Set(process.moduleLoadList);
const { createReporter } = require('../../dist/index.cjs');

async function replay(file, ...names) {
  const reporters = names.map((name) => createReporter(name));
  for (const event of JSON.parse(readFileSync(file, 'utf8'))) {
    if (typeof event === 'number') await new Promise((resolve) => setTimeout(resolve, event));
    else await Promise.all(reporters.map((reporter) => reporter.report(event)));
  }
  if (process.env.LIST_LOADED) {
    const builtIns = process.moduleLoadList.filter((name) => !builtInsBefore.has(name));
    writeSync(2, JSON.stringify({ builtIns, files: Object.keys(require.cache).slice(1) }));
  }
  process.exit(0);
}

replay(...process.argv.slice(2)).catch((error) => {
  writeSync(2, `${error.code}: ${error.message}`);
  process.exit(1);
});
