import { AsyncLocalStorage } from 'node:async_hooks';
import { perProcess } from '../process-state.js';
import type { OpenTransaction } from './runner.js';

const create = (): AsyncLocalStorage<OpenTransaction[]> => new AsyncLocalStorage();

/** The open transactions whose callbacks the running code is inside, innermost first. */
export function enclosing(): OpenTransaction[] {
  const all = perProcess('enclosing', create).getStore();
  return all ? all.filter((scope) => !scope.ended) : [];
}

export function inside<Value>(scope: OpenTransaction, body: () => Value): Value {
  return perProcess('enclosing', create).run([scope, ...enclosing()], body);
}
