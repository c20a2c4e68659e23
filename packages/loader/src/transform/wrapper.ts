/** The variables that Node gives to CommonJS alone. */
export const COMMONJS_NAMES = ['require', '__filename', '__dirname', 'module', 'exports'];

/** The start of a module's function. The linker passes its arguments in this order. */
export function openFunction(prefix: string, hidden: string[] = []): string {
  const variables = COMMONJS_NAMES.map((name, index) =>
    hidden.includes(name) ? `${prefix}own_${index}__` : name,
  );
  return `(function(${prefix}dynamic_import__,${prefix}import_meta__,${variables}){`;
}
