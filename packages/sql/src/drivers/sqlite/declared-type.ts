/** SQLite has five kinds of value; the rest is known from the type that a column was declared with. */
export type DeclaredType =
  | { kind: 'boolean' | 'timestamp' | 'json' | 'date' }
  /** `asText`: its digits are stored as text, not as a double. */
  | { kind: 'decimal'; scale: number | undefined; asText: boolean };

export function readDeclaredType(declared: string | null | undefined): DeclaredType | undefined {
  const type = declared?.toLowerCase() ?? '';
  if (type.startsWith('bool')) return { kind: 'boolean' };
  if (type.startsWith('timestamp') || type.startsWith('datetime')) return { kind: 'timestamp' };
  if (type.startsWith('json')) return { kind: 'json' };
  if (type === 'date') return { kind: 'date' };
  if (!type.startsWith('decimal') && !type.startsWith('numeric')) return undefined;
  const size = /\(\s*\d+\s*(?:,\s*(\d{1,4})\s*)?\)/.exec(type);
  return { kind: 'decimal', scale: size ? Number(size[1] ?? 0) : undefined, asText: type.includes('text') };
}
