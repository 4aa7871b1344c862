import { pathToFileURL } from 'node:url';

/** Imports a file of plain JavaScript that is not ours. */
export function importFile<Exports>(file: string): Promise<Exports> {
  return import(pathToFileURL(file).href);
}
