import { isDate } from 'node:util/types';
import { kindOf } from '@tapstack/inlined/check-options';
import { badInput, sentenceOf } from '../errors.js';
import type { Bind } from './statement.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Why some database would not keep this text as it is. */
export function flawOfText(text: string): string | undefined {
  if (text.includes('\0')) return 'text with a NUL character';
  return LONE_SURROGATE.test(text) ? 'text with half of a surrogate pair' : undefined;
}

function refuseLoss(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`it holds ${value}`);
  if (typeof value === 'object' && value !== null && !isPlainData(value) && Symbol.iterator in value) {
    throw new Error(`it holds ${kindOf(value)}`);
  }
  return value;
}

export function jsonText(value: unknown, what: string): string {
  try {
    const text = JSON.stringify(value, refuseLoss);
    if (text === undefined) throw new Error(`it is ${kindOf(value)}`);
    return text;
  } catch (error) {
    throw badInput(`${what} can't be written as JSON: ${sentenceOf(error)} Convert it to plain data first.`);
  }
}

function isPlainData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuse(index: number, found: string, advice: string): never {
  throw badInput(`Bind ${index + 1} is ${found}. ${advice}`);
}

/** Refuses what would not come back as it went in, and copies what the caller could change meanwhile. */
export function toBind(value: unknown, index: number): Bind {
  if (value === null || typeof value === 'boolean' || typeof value === 'bigint') return value;
  if (typeof value === 'number') {
    return Number.isFinite(value) ? value : refuse(index, String(value), 'Pass a finite number or null.');
  }
  if (typeof value === 'string') {
    const flaw = flawOfText(value);
    return flaw ? refuse(index, flaw, 'Databases cut or change such text; store it as bytes.') : value;
  }
  if (isDate(value)) {
    const year = value.getUTCFullYear();
    if (!(year >= 1 && year <= 9999)) refuse(index, 'an invalid Date', 'Pass one in the years 1 to 9999.');
    return Object.defineProperties(
      new Date(value.getTime()),
      Object.getOwnPropertyDescriptors(value as object),
    );
  }
  if (ArrayBuffer.isView(value)) {
    return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  }
  if (typeof value === 'object' && isPlainData(value)) return jsonText(value, `Bind ${index + 1}`);
  return refuse(
    index,
    kindOf(value),
    'Pass null, a boolean, a number, a bigint, a string, a Date, bytes, or plain data for JSON.',
  );
}
