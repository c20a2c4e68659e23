import { isRecord } from '@tapstack/inlined/is-record';
import { print } from './print.js';
import { UsageError } from './usage-error.js';

const { existsSync, mkdirSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');

const FIRST_TEST = `import { test } from "tapstack";

class Greeter {
  greet(name: string): string {
    return \`Good \${this.timeOfDay()}, \${name}\`;
  }

  timeOfDay(): string {
    return new Date().getHours() < 12 ? "morning" : "afternoon";
  }
}

test("greets by the time of day", (t) => {
  const greeter = t.mock(Greeter);

  t.when("it is early");
  greeter.$mock("timeOfDay").returns("morning").because("the greeting depends on it");
  t.is(greeter.greet("Ada"), "Good morning, Ada", "We greet by name");
});
`;

function readManifest(): { text: string; manifest: { scripts?: Record<string, string> } } {
  const text = existsSync('package.json')
    ? readFileSync('package.json', 'utf8')
    : '{\n  "private": true\n}\n';
  try {
    const manifest = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (!isRecord(manifest) || !isRecord(manifest.scripts ?? {}))
      throw new Error('it is not an object with scripts');
    return { text, manifest };
  } catch (error) {
    const why = text.includes('\0') ? 'it is not saved as UTF-8' : (error as Error).message;
    throw new UsageError('INIT_FAILED', `package.json can't be read (${why}). Nothing was changed.`);
  }
}

/** Keeps the file's indentation, line ends and byte-order mark. */
function inStyleOf(text: string, manifest: object): string {
  const json =
    JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2) + (text.endsWith('\n') ? '\n' : '');
  return (
    (text.startsWith('\uFEFF') ? '\uFEFF' : '') +
    (text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json)
  );
}

/** Adds a first test and the `test` script, and replaces nothing of the user's. */
export async function init(): Promise<number> {
  const { text, manifest } = readManifest();
  const script = manifest.scripts?.test;
  const isFree = !script || String(script).includes('no test specified');
  const path = 'test/first.test.ts';
  const said = [existsSync(path) ? `Kept ${path}.` : `Added ${path}.`];
  try {
    mkdirSync('test', { recursive: true });
    if (!existsSync(path)) writeFileSync(path, FIRST_TEST);
    manifest.scripts = { ...manifest.scripts, test: 'tapstack' };
    if (isFree) writeFileSync('package.json', inStyleOf(text, manifest));
  } catch (error) {
    throw new UsageError('INIT_FAILED', `init could not write its files: ${(error as Error).message}`);
  }
  said.push(isFree ? 'Set the "test" script to "tapstack".' : `Kept the "test" script: ${script}`);
  said.push(
    '',
    isFree || script === 'tapstack' ? 'Next: npm test -- --verbose' : 'Next: npx tapstack --verbose',
  );
  await print(`${said.join('\n')}\n`);
  return 0;
}
