import { pathToFileURL } from 'node:url';

/** The default export of a user's module, as a list. Only child processes call it: the module may print, hang or exit. */
export async function loadUserModule(file: string): Promise<unknown[]> {
  const module: { default?: unknown } = await import(pathToFileURL(file).href);
  return module.default === undefined ? [] : [module.default].flat();
}
