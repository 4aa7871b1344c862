// What a browser gets for user-module.ts.
import { exportedList } from './exported.js';
import { importFile } from './import-file.js';

export async function loadUserModule(file: string): Promise<unknown[]> {
  return exportedList(await importFile(file));
}
