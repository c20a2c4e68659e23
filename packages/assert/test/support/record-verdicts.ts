// Run this with Node 24 after a change to twins.ts: node --import tsx test/support/record-verdicts.ts
import { writeFileSync } from 'node:fs';
import { nodeVerdict, PAIRS, twins } from './twins.js';

if (!process.version.startsWith('v24.')) throw new Error('The verdicts must be those of Node 24.');
const verdicts = Array.from({ length: PAIRS }, (_, seed) => nodeVerdict(...twins(seed))).join('');
writeFileSync(
  new URL('../fixtures/node24-verdicts.txt', import.meta.url),
  verdicts.replace(/.{100}/g, '$&\n'),
);
