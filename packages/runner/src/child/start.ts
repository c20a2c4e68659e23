import { loadPart } from '../on-demand.js';
import { cacheOwnCode } from './own-code.js';

const saveOwnCode = cacheOwnCode(process.argv[2] as string);
loadPart<typeof import('./main.js')>('child-main').startServing(saveOwnCode);
