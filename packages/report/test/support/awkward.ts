import { aFile, aRun, aTest, error, fail, note, pass, when } from './runs.js';

/** Text that means something in one format or another. */
export const awkwardTexts = [
  '</script><script>window.ran = true</script>',
  '<!--<script>',
  '<img src=x onerror="window.ran = true"> &amp; \'"',
  ']]></failure></testcase><testcase name="forged">',
  '</pre></code></summary></details>\n\n# heading\n\n[link](x) ![image](x) ```',
  '\x1b[2J\x1b]0;title\x07\x9b31m\r\b\0\x7f',
  '\u202ereversed\u2028\u2029\x85\ufffe\uffff\ud800 😀',
  'x\n::error::forged\r  ::stop-commands::x ##[error]forged %0A,line=1',
  '# SKIP\nnot ok 9\nBail out!\n1..0\n  ...\n',
  'x\n99 passed, 0 failed\n',
  '../../../escaped',
  '',
];

// biome-ignore lint/suspicious/noControlCharactersInRegex: no report may hold one
export const actingCharacter = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\ufffe\uffff\ud800-\udfff]/u;

/** Each text in every field: per text 1 passed, 1 skipped, and 4 failed (a check, a throw, the file, the run). */
export function awkwardRun(texts = awkwardTexts) {
  const detailOf = (text: string) => ({
    place: `${text}:1:1`,
    path: text,
    found: text,
    wanted: text,
    hint: text,
  });
  const files = texts.map((text, at) => {
    const more = { groups: [text], tags: [text], output: text };
    const tests = [
      aTest(text, [when(text), note(text), pass(text)], more),
      aTest(text, [], { ...more, status: 'skipped', reason: text }),
      aTest(text, [when(text), note(text), fail(text, detailOf(text))], more),
      aTest(
        text,
        [error(text, { diff: `- ${text}\n+ ${text}`, stack: `${text}\n    at ${text}` }, text)],
        more,
      ),
    ];
    return aFile(`${text}${at}.test.ts`, tests, { entries: [note(text), error(text)], output: text });
  });
  const events = aRun(
    files,
    { root: `/${texts[0]}`.replaceAll('</', '<') },
    { problems: texts.map((text) => error(text)) },
  );
  return events.toSpliced(-1, 0, ...texts.map((text) => ({ type: 'run:note', text }) as const));
}
