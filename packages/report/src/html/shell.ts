import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Outcome } from '../outcome.js';
import { verdict } from '../results.js';
import { counted } from '../text/counted.js';
import { escapeMarkup } from '../text/markup.js';
import { oneLine } from '../text/visible.js';

/** The build puts the page's script and style beside this part. */
function asset(name: string): { text: string; source: string } {
  const text = readFileSync(join(__dirname, name), 'utf8');
  return { text, source: `'sha256-${createHash('sha256').update(text).digest('base64')}'` };
}

function headline({ summary: { ok, passed, failed, skipped } }: Outcome): string {
  if (!ok) return failed > 0 ? counted(failed, 'failure') : 'The run failed';
  if (passed === 0) return 'No test ran';
  return `${skipped === 0 && passed > 1 ? 'All ' : ''}${counted(passed, 'test')} passed`;
}

/** The page around its data. The verdict is plain HTML, so that it shows where scripts are blocked. */
export function shell(outcome: Outcome): { before: string; after: string } {
  const [script, style] = [asset('page.js'), asset('page.css')];
  const { summary, root, extent, caveats } = outcome;
  const project = escapeMarkup(oneLine(basename(root)));
  const before = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; img-src data:; script-src ${script.source}; style-src ${style.source}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${verdict(summary)} · ${project}</title>
<style>${style.text}</style>
</head>
<body class="${summary.ok ? 'passed' : 'failed'}">
<header>
<p class="brand"><b>tapstack</b> <span>${project}</span></p>
<h1>${headline(outcome)}</h1>
<p class="facts"><span>${verdict(summary)}</span> ${caveats && `<span class="caveats">${caveats}</span> `}<span>${extent}</span></p>
</header>
<main><p>The details need this page's script. If a server blocks it, download the file and open that.</p></main>
`;
  return { before, after: `<script>${script.text}</script>\n</body>\n</html>\n` };
}
