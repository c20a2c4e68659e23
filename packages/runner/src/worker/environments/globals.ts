/** Node has these too, but the page's elements accept only the page's own. Node keeps its others, such as `fetch`. */
const FROM_THE_PAGE = new Set([
  'CustomEvent',
  'DOMException',
  'Event',
  'EventTarget',
  'MessageEvent',
  'CloseEvent',
  'ErrorEvent',
  'File',
  'Blob',
  'FormData',
  'Navigator',
  'navigator',
  'Storage',
  'localStorage',
  'sessionStorage',
]);

/** The page's names for itself. */
const SELF = ['window', 'self', 'top', 'parent'];

function contextOf(dom: unknown): object | undefined {
  try {
    return (dom as { getInternalVMContext(): object } | undefined)?.getInternalVMContext();
  } catch {
    // With scripts off there is no context, and the window is an ordinary object.
    return undefined;
  }
}

function namesOf(window: object): Set<string> {
  const names = new Set<string>();
  for (let level = window; level && Object.getPrototypeOf(level); level = Object.getPrototypeOf(level))
    for (const name of Object.getOwnPropertyNames(level)) names.add(name);
  return names;
}

/**
 * Makes Node's global object stand for a page's window. Gives the function that undoes it.
 *
 * @param dom jsdom's instance. On Node 20 its window doesn't list its classes, and only its context does.
 */
export function installWindow(window: Record<string, unknown>, dom?: unknown): () => void {
  const earlier = new Map<string, PropertyDescriptor | undefined>();
  function define(name: string, descriptor: PropertyDescriptor): void {
    if (!earlier.has(name)) earlier.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    Object.defineProperty(globalThis, name, { configurable: true, ...descriptor });
  }

  for (const name of namesOf(contextOf(dom) ?? window)) {
    if (name.startsWith('_') || (name in globalThis && !FROM_THE_PAGE.has(name))) continue;
    let own: { value: unknown } | undefined;
    function get(): unknown {
      const value = own ? own.value : window[name];
      // A method, such as addEventListener, needs the real window as `this`.
      if (own || typeof value !== 'function' || !/^(?!on)[a-z]/.test(name)) return value;
      own = { value: value.bind(window) };
      return own.value;
    }
    function set(value: unknown): void {
      // `onclick` and `location` act on the page. A test's stand-in for a read-only one is kept here.
      own =
        (typeof value !== 'function' || name.startsWith('on')) && Reflect.set(window, name, value)
          ? undefined
          : { value };
    }
    define(name, { get, set });
  }
  for (const name of SELF) define(name, { value: globalThis, writable: true });
  Object.defineProperty(window.document, 'defaultView', { value: globalThis, configurable: true });

  return () => {
    for (const [name, descriptor] of earlier) {
      if (descriptor) Reflect.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  };
}
