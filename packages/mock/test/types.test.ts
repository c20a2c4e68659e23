import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';

const ts = createRequire(import.meta.url)('typescript');
const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

const many = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const WIDE = `import { mock } from '../../src/index.js';
interface Member { parent: Wide; next: Member; ${many(50, (n) => `draw${n}(x: number): void;`)} }
declare class Wide {
${many(200, (n) => `method${n}(id: string, options: { size${n}: number; owner: Member }): Promise<number>;`)}
${many(30, (n) => `member${n}: Member;`)}
}
const wide = mock(Wide);
${many(50, (n) => `wide.$mock('method${n}').expect('a', { size${n}: 1, owner: wide.member1 }).resolves(1);`)}
${many(30, (n) => `wide.$mock('member${n}.next.parent.member0.draw${n}').expect(1);`)}
`;
const TYPING = `import { mock } from '../../src/index.js';
declare class View { close(): void; toolbar: { save: { redraw(): void }; print(): void } }
mock(View).$mock('');
mock(View).$mock('toolbar.');
mock(View).$mock('toolbar.save.r');
`;
const written = { [fixture('wide.ts')]: WIDE, [fixture('typing.ts')]: TYPING };
const read = (path: string) => written[path] ?? ts.sys.readFile(path);
const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: 'ES2022',
    lib: ['ES2023', 'ESNext.Disposable'],
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
  },
  '.',
);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  readFile: read,
  getCompilationSettings: () => options,
  getScriptFileNames: () => [fixture('types.ts'), ...Object.keys(written)],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

function errorsIn(name: string) {
  return service.getSemanticDiagnostics(fixture(name)).map(({ file, start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${name}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

test('what must compile does, and what must not does not', () => {
  assert.deepEqual(errorsIn('types.ts'), []);
});

test('a class with 200 methods and members that nest without end costs the compiler little', () => {
  const checker = service.getProgram();
  const before = checker.getInstantiationCount();
  assert.deepEqual(errorsIn('wide.ts'), []);
  const spent = checker.getInstantiationCount() - before;

  assert.ok(spent > 0 && spent < 100_000, `${spent} instantiations for 80 chains`);
});

test('names and dotted paths complete in the editor', () => {
  const offered = (typed: string) => {
    const position = TYPING.indexOf(`('${typed}')`) + typed.length + 2;
    return service
      .getCompletionsAtPosition(fixture('typing.ts'), position, {})
      ?.entries.map(({ name }) => name)
      .filter((name) => name.startsWith(typed))
      .sort();
  };
  assert.deepEqual(offered(''), ['close', 'toolbar']);
  assert.deepEqual(offered('toolbar.'), ['toolbar.print', 'toolbar.save']);
  assert.deepEqual(offered('toolbar.save.r'), ['toolbar.save.redraw']);
});

test.run();
