import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Basket } from '../../src/basket.js';
import { test } from './stack.js';

test('saves a receipt', (t) => {
  const folder = t.folder();
  t.isEmpty(readdirSync(folder), 'The plugin gives an empty folder');
  writeFileSync(join(folder, 'receipt.json'), JSON.stringify(new Basket().receipt()));
  t.fileExists(join(folder, 'receipt.json'), 'We can save a receipt in it');
});
