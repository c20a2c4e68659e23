/** What JSON lets through, but a terminal, a CI log, a reader of lines or an HTML parser would act on. */
const active = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|#(?=#\[)|<(?=[/!s])/gi;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of JSON that is only data wherever it is put, a `<script>` element included. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(active, escaped);
}
