import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as assert from 'uvu/assert';

const DOMS = { jsdom: '26.1.0', 'happy-dom': '20.14.6' };
export const VERSIONS = {
  3: { vitest: '3.2.7', vite: '6.4.6', ...DOMS },
  4: { vitest: '4.1.12', vite: '7.3.8', ...DOMS },
  5: { vitest: '5.1.2', vite: '8.4.6', ...DOMS },
};

/** Vitest 5 needs Node 22 or later. */
export const node24 = process.env.TAPSTACK_NODE_24 && join(process.env.TAPSTACK_NODE_24, 'node');
export const nodeFor = (major) => (Number(major) > 4 ? node24 : process.execPath);

/** The text of each file in a folder, outside `node_modules`. */
export function filesIn(folder, top = folder) {
  const files = {};
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !/^(?:node_modules|\.vitest)$/.test(entry.name))
      Object.assign(files, filesIn(path, top));
    else if (entry.isFile()) files[relative(top, path)] = readFileSync(path, 'utf8');
  }
  return files;
}

export const fixture = (name) => filesIn(fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url)));

/** A test's name says what should become of it, so two runners can't agree by both going wrong. */
export function assertAsNamed({ verdicts, output }) {
  assert.ok(verdicts.length > 0, output);
  for (const verdict of verdicts.filter((each) => !each.includes('varies:'))) {
    const named = /^broken broken-/.test(verdict)
      ? 'broken'
      : /fails:/.test(verdict)
        ? 'failed'
        : /skips:/.test(verdict)
          ? 'skipped'
          : 'passed';
    assert.is(verdict.split(' ')[0], named, `${verdict}\n${output}`);
  }
}

export function assertSame({ theirs, ours }) {
  assertAsNamed(theirs);
  assert.equal(ours.verdicts, theirs.verdicts, ours.output);
  assert.is(ours.status, theirs.status, ours.output);
}

export const fileEnds = ({ report }) =>
  report.split('\n').flatMap((line) => (line.includes('"file:end"') ? JSON.parse(line) : []));
