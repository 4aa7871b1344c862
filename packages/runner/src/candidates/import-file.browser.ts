// What a browser gets for import-file.ts.
import { standIns } from './stand-ins.js';

const download = fetch.bind(globalThis);

/** Imports the bundle that the advisor makes of a file. */
export async function importFile<Exports>(file: string): Promise<Exports> {
  const answer = await download(`import?${new URLSearchParams({ ...standIns, file })}`);
  return import(await answer.text());
}
