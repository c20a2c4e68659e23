import type { Runtime } from 'node:inspector';
import { AssertUsageError } from '../errors.js';

export type PrivateMember =
  | { kind: 'field'; value: unknown }
  | { kind: 'method'; value: (...args: unknown[]) => unknown }
  | { kind: 'accessor'; get?: () => unknown; set?: (value: unknown) => void };

interface Property {
  name: string;
  value?: Runtime.RemoteObject;
  get?: Runtime.RemoteObject;
  set?: Runtime.RemoteObject;
}

interface Properties {
  result: Property[];
  internalProperties?: Property[];
  privateProperties?: Property[];
}

/** Carries values between this code and the inspector, which knows objects only by ids. */
interface Bridge {
  post<Answer>(method: string, parameters: object): Answer;
  slot: { value?: unknown };
  slotId: string | undefined;
}

// The number changes with the shape of `Bridge`, since a process may hold several releases of this package.
const BRIDGE = Symbol.for('tapstack.assert.inspector.2');
const objectGroup = 'tapstack.assert';

function connect(): Bridge {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  const post = <Answer>(method: string, parameters: object): Answer => {
    let outcome: { error: Error | null; answer: unknown } | undefined;
    // A session within one thread answers before `post` returns.
    session.post(method, parameters, (error, answer) => {
      outcome = { error, answer };
    });
    if (!outcome || outcome.error) throw outcome?.error ?? new Error(`${method} was not answered.`);
    return outcome.answer as Answer;
  };
  // The inspector evaluates in the main realm, which under Jest is not ours.
  const main = process.getBuiltinModule('node:vm').runInThisContext('globalThis');
  const slot = {};
  main.__tapstackSlot = slot;
  try {
    const { result } = post<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: '__tapstackSlot' });
    return { post, slot, slotId: result.objectId };
  } finally {
    delete main.__tapstackSlot;
  }
}

function openBridge(): Bridge {
  // On `process`, since a runner may put the keys of `globalThis` back after each file.
  const holder = process as { [BRIDGE]?: Bridge };
  try {
    return holder[BRIDGE] ?? (Object.defineProperty(holder, BRIDGE, { value: connect() })[BRIDGE] as Bridge);
  } catch (cause) {
    throw new AssertUsageError(
      '#private members are read through node:inspector, which this process may not use. ' +
        'Allow the inspector, or compare what the object shows in public.',
      'ASSERT_NO_INSPECTOR',
      { cause },
    );
  }
}

function call({ post, slotId }: Bridge, body: string, argument?: object): Runtime.RemoteObject {
  return post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
    objectId: slotId,
    functionDeclaration: `function (value) { ${body} }`,
    arguments: argument ? [argument] : [],
    objectGroup,
  }).result;
}

function propertiesOf(bridge: Bridge, remote: Runtime.RemoteObject | undefined): Properties {
  return bridge.post('Runtime.getProperties', { objectId: remote?.objectId, ownProperties: true });
}

function localValue(bridge: Bridge, remote: Runtime.RemoteObject | undefined): unknown {
  const { objectId, unserializableValue, value } = remote ?? {};
  if (objectId === undefined && unserializableValue === undefined) return value;
  call(bridge, 'this.value = value;', objectId === undefined ? { unserializableValue } : { objectId });
  return bridge.slot.value;
}

function inspected<Result>(object: object, read: (found: Properties, bridge: Bridge) => Result): Result {
  const bridge = openBridge();
  bridge.slot.value = object;
  try {
    return read(propertiesOf(bridge, call(bridge, 'return this.value;')), bridge);
  } finally {
    bridge.slot.value = undefined;
    bridge.post('Runtime.releaseObjectGroup', { objectGroup });
  }
}

/** Names and values, those of base classes first. A name that a subclass reuses comes twice. */
export function privateFields(object: object): [name: string, value: unknown][] {
  return inspected(object, ({ privateProperties = [] }, bridge) =>
    privateProperties
      .filter(({ value }) => value)
      .map(({ name, value }) => [name, localValue(bridge, value)]),
  );
}

/** The `#private` members of this very object, by name. Where a subclass reuses a name, its member wins. */
export function privateMembers(object: object): Map<string, PrivateMember> {
  return inspected(object, ({ privateProperties = [], internalProperties = [] }, bridge) => {
    const members = new Map<string, PrivateMember>();
    const local = (remote: Runtime.RemoteObject | undefined) => localValue(bridge, remote) as never;
    const methods = internalProperties.find(({ name }) => name === '[[PrivateMethods]]');
    for (const entry of methods ? propertiesOf(bridge, methods.value).result : []) {
      if (!/^\d+$/.test(entry.name)) continue;
      const { result } = propertiesOf(bridge, entry.value);
      const part = (wanted: string) => local(result.find(({ name }) => name === wanted)?.value);
      members.set(part('name'), { kind: 'method', value: part('value') });
    }
    for (const { name, value, get, set } of privateProperties) {
      members.set(
        name,
        value
          ? { kind: 'field', value: local(value) }
          : { kind: 'accessor', get: local(get), set: local(set) },
      );
    }
    return members;
  });
}

/** The values that these names have in the scopes around a function, short of the global one. */
export function capturedVariables(callable: object, names: readonly string[]): Map<string, unknown> {
  return inspected(callable, ({ internalProperties = [] }, bridge) => {
    const variables = new Map<string, unknown>();
    const scopes = internalProperties.find(({ name }) => name === '[[Scopes]]');
    for (const scope of scopes ? propertiesOf(bridge, scopes.value).result : []) {
      if (!/^\d+$/.test(scope.name) || scope.value?.description === 'Global') continue;
      for (const { name, value } of propertiesOf(bridge, scope.value).result) {
        if (names.includes(name) && !variables.has(name)) variables.set(name, localValue(bridge, value));
      }
    }
    return variables;
  });
}
