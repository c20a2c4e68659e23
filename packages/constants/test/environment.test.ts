import assert from 'node:assert/strict';
import { test } from 'uvu';
import { assignable, defineConstants } from '../src/index.js';
import { fileWith, savedForms } from './support/stores.js';

function converted(byDefault, text) {
  const cn = defineConstants({ maxURLLength: assignable(byDefault) });
  cn.$loadEnv({ prefix: 'APP_', env: { APP_MAX_URL_LENGTH: text } });
  return cn.maxURLLength;
}

function fromFile(content) {
  const cn = defineConstants({ owner: assignable(''), size: assignable(0) });
  cn.$loadEnv({ file: fileWith(content, '.env') });
  return { ...cn };
}

test("converts text by the default's type", () => {
  for (const text of ['false', '0', 'No', 'OFF']) assert.equal(converted(true, text), false);
  for (const text of ['TRUE', '1', 'yes', 'on ']) assert.equal(converted(false, text), true);
  const cases = [
    [0, ' -1.5e3', -1500],
    ['x', '', ''],
    [undefined, '5', '5'],
    [0n, '9007199254740993', 9007199254740993n],
    [new Date(0), '2030-01-31T10:00+01:00', new Date('2030-01-31T09:00Z')],
    [new Date(0), '2030-01-31T09:00:00+0000', new Date('2030-01-31T09:00Z')],
    [new Date(0), '2030-01-31 03:30:00.5 -0530', new Date('2030-01-31T09:00:00.500Z')],
    [new Date(0), '2030-01-31 11:00:00+02', new Date('2030-01-31T09:00Z')],
    [[], '["a"]', ['a']],
    [{}, '{"a":1}', { a: 1 }],
    [new Set(), '[1]', new Set([1])],
    [new Map(), '{"a":1}', new Map([['a', 1]])],
    [new Uint8Array(), 'AQL/', Uint8Array.of(1, 2, 255)],
  ];
  for (const [byDefault, text, wanted] of cases) assert.deepEqual(converted(byDefault, text), wanted);
});

test('refuses text that it would have to guess at, and names the variable', () => {
  const cases = [
    [0, ['12abc', '1,5', '', ' ', '0x10', '1_000', 'NaN', 'Infinity', '1e999', '9007199254740993']],
    [true, ['', 'nope', '2']],
    [0n, ['1.5', '']],
    [new Date(0), ['01/02/2030', '2030-02-30', '2030-01-31T09:00', '2030-01-31T09:00+2500', '5']],
    [[], ['a,b', '{}']],
    [new Uint8Array(), ['not base64!']],
  ];
  for (const [byDefault, texts] of cases) {
    for (const text of texts) {
      assert.throws(
        () => converted(byDefault, text),
        { code: 'CONSTANT_REFUSED', message: /APP_MAX_URL_LENGTH/ },
        text,
      );
    }
  }
});

test('reads process.env by default, all or nothing, and never for a fixed constant', () => {
  const cn = defineConstants({ name: 'Ledger', size: assignable(1), debug: assignable(false) });
  Object.assign(process.env, { LEDGER_NAME: 'x', LEDGER_SIZE: '2', LEDGER_DEBUG: 'maybe' });
  assert.throws(() => cn.$loadEnv({ prefix: 'LEDGER_' }), /LEDGER_DEBUG can't be 'maybe'/);
  assert.equal(cn.size, 1);
  delete process.env.LEDGER_DEBUG;
  cn.$loadEnv({ prefix: 'LEDGER_' });
  assert.deepEqual([cn.name, cn.size], ['Ledger', 2]);
});

test('reads a .env file however it was saved', () => {
  for (const content of savedForms('OWNER="Zoë\nB" # two lines\n\n  # note\nexport SIZE = 5\t# small')) {
    if (content[0] === 79 && content[1] === 0) {
      assert.throws(() => fromFile(content), { code: 'DOCUMENT_DAMAGED', message: /byte order mark/ });
      continue;
    }
    assert.deepEqual(fromFile(content), { owner: 'Zoë\nB', size: 5 });
  }
});

test('reads quotes and comments as people type them', () => {
  const cases = [
    ['a=b#c  ', 'a=b#c'],
    ['#fff', '#fff'],
    [' # nothing', ''],
    ["O'Brien", "O'Brien"],
    ["'C:\\new # $HOME'", 'C:\\new # $HOME'],
    ['" say \\"hi\\"\\n"', ' say "hi"\n'],
    ['`"a"`', '"a"'],
    ['"{"a":1}"', '{"a":1}'],
    ['"{"a":"x\\ny"}"  # the "JSON"', '{"a":"x\\ny"}'],
    ['"C:\\data\\"', 'C:\\data\\'],
    ['"C:\\new\\"\nCOLOUR="#fff"', 'C:\\new\\'],
    ['"C:\\data\\" # where\nOTHER="x"', 'C:\\data\\'],
    ["'it's'", "it's"],
    ['"{\\"a\\": \\"b\\"\n}"', '{"a": "b"\n}'],
    ['"two\nYQ="', 'two\nYQ='],
  ];
  for (const [typed, wanted] of cases) assert.equal(fromFile(`OWNER=${typed}\nSIZE=1\n`).owner, wanted);
});

test('names the line of a mistake in a file', () => {
  const cases = [
    ['SIZE=1\nOWNER: Ada', /\.env:2:1: a line must be NAME=value/],
    ['OWNER="Ada\nSIZE="1"', /\.env:1:7: this quote is never closed/],
    ['OWNER="Ada" Byron', /more after the closing quote/],
    ['OWNER=“Ada”', /curly quotes/],
    ['\r\nSIZE=12abc', /\.env:2:6: SIZE can't be '12abc'/],
  ];
  for (const [content, message] of cases) assert.throws(() => fromFile(content), { message });
});

test('a missing file is an error unless it is optional, and `env` beats the file', () => {
  const cn = defineConstants({ size: assignable(0), owner: assignable('') });
  assert.throws(() => cn.$loadEnv({ file: fileWith() }), { code: 'STORE_READ_FAILED' });
  cn.$loadEnv({ file: fileWith('SIZE=1\nOWNER=Ada'), env: { SIZE: '2' } });
  cn.$loadEnv({ file: fileWith(), optional: true });
  assert.deepEqual({ ...cn }, { size: 2, owner: 'Ada' });
});

test('refuses two constants with one variable', () => {
  const cn = defineConstants({ pageSize: assignable(0), page_size: assignable(0) });
  assert.throws(() => cn.$loadEnv({ env: {} }), { code: 'CONSTANT_INVALID_ARGUMENT', message: /PAGE_SIZE/ });
});

test.run();
