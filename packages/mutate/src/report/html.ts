import { safeJson } from '@tapstack/report/internal';
import type { Report } from './schema.js';

const { readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');

const VIEWER = 'mutation-testing-elements/mutation-test-elements.js';

/** One page that holds the viewer and the report, and asks the network for nothing. */
export function htmlPage(report: Report): string {
  const viewer = readFileSync(createRequire(__filename).resolve(VIEWER), 'utf8');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>Mutation report</title>
<body>
<mutation-test-report-app title-postfix="tapstack"></mutation-test-report-app>
<script type="application/json" id="report">${safeJson(report)}</script>
<script>${viewer.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>
<script>
const app = document.querySelector('mutation-test-report-app');
app.report = JSON.parse(document.getElementById('report').textContent);
app.addEventListener('theme-changed', () => (document.body.style.backgroundColor = app.themeBackgroundColor));
</script>
</html>
`;
}
