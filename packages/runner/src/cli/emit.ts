// The one way out for every command's document.
import type { DocumentHeader } from '../model/report.js';
import type { Terminal } from '../render/terminal.js';
import { print, terminal } from './output.js';
import { type OutputFlags, saverFor } from './saving.js';
import { choose } from './usage.js';

export type { OutputFlags };

export interface EmitOptions<Document> {
  readonly cwd: string;
  /** Draws the document for `--format table`. A command that prints its tables as it goes gives ''. */
  readonly table: (document: Document, terminal: Terminal) => string;
  /** Default: stdout. */
  readonly stream?: NodeJS.WriteStream;
}

export interface Emitter<Document> {
  readonly format: string;
  /** Saves the document, and prints it in the chosen format. */
  readonly emit: (document: Document) => Promise<void>;
}

/** Checks `--format`, `--out` and `--no-save`. Call it before the work, so that a bad flag wastes none. */
export function emitterFor<Document extends DocumentHeader<string>>(
  type: Document['type'],
  flags: OutputFlags,
  { cwd, table, stream = process.stdout }: EmitOptions<Document>,
): Emitter<Document> {
  const format = choose(flags.format ?? 'table', ['table', 'json'], `--format for a ${type}`);
  const save = saverFor(flags, cwd);
  const emit = async (document: Document): Promise<void> => {
    // Printed even if saving fails, so that the measurement is not lost.
    try {
      save(document);
    } finally {
      print(format === 'json' ? `${JSON.stringify(document, null, 2)}\n` : table(document, terminal(stream)), stream);
    }
  };
  return { format, emit };
}
