/** Has Node itself import a module. */
export function importNatively<Module = Record<string, unknown>>(url: string): Promise<Module> {
  return import(url);
}
