// What a browser gets for import-file.ts.

/** Packages whose imports lead to a module of ours, with its path in `dist`. */
export const standIns: Record<string, string> = {};

const download = fetch.bind(globalThis);

/** Imports the bundle that the advisor makes of a file. */
export async function importFile<Exports>(file: string): Promise<Exports> {
  const answer = await download(`import?${new URLSearchParams({ ...standIns, file })}`);
  return import(`../${await answer.text()}`);
}
