import { Tokens } from '@tapstack/assert/internal';

const LOWERED = /^_+(?:classPrivateField|class_private_field|private(?:Get|Set|Method|In|Wrapper))/;

/** Could this source touch a `#private` member, as written or as a compiler rewrites it? */
export function mayUsePrivate(source: string): boolean {
  return /\.\s*#|#[\w$]+\s+in\b|\b_+(?:classPrivate|class_private|private[A-Z])/.test(source);
}

function privateAt(tokens: Tokens, at: number): string | undefined {
  if (tokens.at(at) !== 'this') return undefined;
  if (tokens.at(at + 2).startsWith('#') && /^\??\.$/.test(tokens.at(at + 1))) return tokens.at(at + 2);
  if (tokens.at(at - 1) === 'in' && tokens.at(at - 2).startsWith('#')) return tokens.at(at - 2);
  if (tokens.at(at - 1) === '(' && LOWERED.test(tokens.at(at - 2))) return 'a #private member';
  return undefined;
}

function endOfArrow(tokens: Tokens, arrow: number): number {
  let at = arrow + 1;
  while (at < tokens.length && !/^[,;)\]}]$/.test(tokens.at(at))) at = tokens.after(at);
  return at;
}

export interface SilentUse {
  member: string;
  /** A brand check, which throws nothing. */
  isCheck: boolean;
}

/**
 * A `#private` member that the method touches where the failure would never leave the call: under its own
 * `catch`, in a callback, in a generator, or in a brand check.
 */
export function silentPrivateUse(source: string): SilentUse | undefined {
  if (!mayUsePrivate(source)) return undefined;
  const tokens = new Tokens(source);
  const isGenerator = tokens.at(0) === '*' || tokens.at(1) === '*';
  let guardedUntil = isGenerator || /\.\s*catch\s*\(/.test(source) ? tokens.length : 0;
  let use: SilentUse | undefined;
  for (let at = 0; at < tokens.length; at++) {
    if (tokens.at(at) === 'try' && tokens.at(tokens.after(at + 1)) === 'catch') {
      guardedUntil = Math.max(guardedUntil, tokens.partner(at + 1));
    }
    // Whoever runs a callback may catch what it throws.
    if (tokens.at(at) === '=>') guardedUntil = Math.max(guardedUntil, endOfArrow(tokens, at));
    const member = privateAt(tokens, at);
    if (!member) continue;
    if (tokens.at(at - 1) === 'in' || (tokens.at(at - 1) === '(' && /In$/.test(tokens.at(at - 2))))
      return { member, isCheck: true };
    if (at < guardedUntil) use ??= { member, isCheck: false };
  }
  return use;
}
