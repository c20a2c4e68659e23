import { join } from 'node:path';
import { scratch } from '../../../../scripts/testing/scratch.js';

export function memoryStore(text?: string) {
  const store = {
    name: 'memory',
    text,
    read: async () => store.text,
    async update(change) {
      store.text = change(store.text);
    },
  };
  return store;
}

/** The path of a file with this content, or of none, in a folder of its own. */
export function fileWith(content?: string | Uint8Array, name = 'settings.json') {
  return join(scratch(content === undefined ? {} : { [name]: content }), name);
}

/** One text as different editors save it. */
export function savedForms(text: string) {
  const utf16 = (body) => Buffer.from(body, 'utf16le');
  const crlf = text.replaceAll('\n', '\r\n');
  return [text, `\uFEFF${text}`, crlf, utf16(`\uFEFF${crlf}`), utf16(text), utf16(`\uFEFF${text}`).swap16()];
}
