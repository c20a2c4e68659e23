import { Refusal } from '../errors.js';
import { shapeOf } from '../held.js';
import { isTagged } from './decode.js';

function numberJson(value: number): unknown {
  if (Object.is(value, -0)) return { $number: '-0' };
  return Number.isFinite(value) ? value : { $number: String(value) };
}

/** What JSON has no word for becomes an object with one tag, such as `{ "$date": … }`. */
function toJson(value: unknown, path: string, around: Set<unknown>): unknown {
  const refuse = (what: string): never => {
    throw new Refusal(`${path} is ${what}`);
  };
  const inside = (make: (convert: (member: unknown, step: string) => unknown) => unknown): unknown => {
    if (around.has(value)) refuse('a circular reference');
    around.add(value);
    const json = make((member, step) => toJson(member, path + step, around));
    around.delete(value);
    return json;
  };

  const shape = shapeOf(value);
  switch (shape) {
    case 'string':
    case 'boolean':
    case 'null':
      return value;
    case 'number':
      return numberJson(value as number);
    case 'undefined':
      return { $undefined: true };
    case 'bigint':
      return { $bigint: String(value) };
    case 'date':
      return { $date: (value as Date).toJSON() ?? refuse('an invalid date') };
    case 'bytes':
      return {
        [Buffer.isBuffer(value) ? '$buffer' : '$bytes']: Buffer.from(value as Uint8Array).toString('base64'),
      };
    case 'array':
      return inside((convert) =>
        Array.from(value as unknown[], (member, index) => convert(member, `[${index}]`)),
      );
    case 'set':
      return inside((convert) => ({
        $set: [...(value as Set<unknown>)].map((member, index) => convert(member, `[${index}]`)),
      }));
    case 'map':
      return inside((convert) => ({
        $map: [...(value as Map<unknown, unknown>)].map((pair, index) =>
          pair.map((part) => convert(part, `[${index}]`)),
        ),
      }));
    case 'object':
      if (Object.getOwnPropertySymbols(value).length > 0) refuse('an object with a symbol for a key');
      return inside((convert) => {
        const entries = Object.entries(value as object).map(([key, member]) => [
          key,
          convert(member, `.${key}`),
        ]);
        const json = Object.fromEntries(entries);
        return isTagged(Object.keys(json)) ? { $object: json } : json;
      });
    case 'instance':
      return refuse(`an instance of ${(value as object).constructor?.name || 'a class'}`);
    default:
      return refuse(`a ${shape}`);
  }
}

/** A constant's value as JSON, indented with tabs. Throws a `Refusal` that names the part which can't be saved. */
export function encode(name: string, value: unknown): string {
  const json = toJson(value, name, new Set());
  const oneLine = JSON.stringify(json);
  return oneLine.length <= 60 ? oneLine : JSON.stringify(json, undefined, '\t');
}
