import { cacheOwnCode } from '@tapstack/loader/own-code';
import { loadPart } from '../platform/on-demand.js';
import { isOurs } from '../problems/sites.js';

const saveOwnCode = cacheOwnCode(process.argv[2] as string, isOurs);
loadPart<typeof import('./main.js')>('worker-main').startServing(saveOwnCode);
