/** Bad usage or input. The message names the file, the place and the mend; the CLI prints it and exits 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
