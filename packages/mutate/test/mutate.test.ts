import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { schema } from 'mutation-testing-report-schema';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { mutate, project } from './support/mutate.js';

test('judges each mutant, shows the survivors, and writes a report that fits the schema', async () => {
  const source = `\ufeffexport const isAdult = (age: number) => age >= 18;\r\nexport const unused = () => '</script>';\r\n`;
  const folder = project({
    'age.ts': source,
    'age.test.ts': `import { test } from 'tapstack'; import { isAdult } from './age.js';
      test('knows adults', (t) => t.is([isAdult(30), isAdult(3)], [true, false]));`,
  });
  const { verdicts, stdout, report } = await mutate(folder, '--reporter', 'html=page.html', '--no-cache', {
    env: { GITHUB_ACTIONS: 'true' },
  });
  assert.equal(verdicts, {
    'age.ts:1 (age: number) => undefined': 'Killed',
    'age.ts:1 true': 'Killed',
    'age.ts:1 false': 'Killed',
    'age.ts:1 age > 18': 'Survived',
    'age.ts:1 age < 18': 'Killed',
    'age.ts:2 () => undefined': 'NoCoverage',
    "age.ts:2 ''": 'NoCoverage',
  });
  assert.match(
    stdout,
    `Survived  age.ts:1:41  EqualityOperator
      1  - export const isAdult = (age: number) => age >= 18;
         + export const isAdult = (age: number) => age > 18;
  1 test ran it and passed:
    age.test.ts:2  knows adults
`,
  );
  assert.match(stdout, /^age\.ts +57\.1% +4 +0 +1 +2$/m);
  assert.match(stdout, /^::warning file=age\.ts,line=1,endLine=1,col=41,endColumn=50,title=/m);
  const ajv = new Ajv({ validateFormats: false });
  assert.ok(ajv.validate(schema, report), ajv.errorsText());
  assert.is(readFileSync(join(folder, 'page.html'), 'utf8').match(/<\/script/g).length, 3);
  assert.is(readFileSync(join(folder, 'age.ts'), 'utf8'), source);
});

test.run();
