// The one way out for every command's document.
import { InputError } from '../base/errors.js';
import type { AnyDocument } from '../documents/schemas.js';
import { FORMATS, type Format, formatsFor } from '../render/format-names.js';
import type { Terminal } from '../render/terminal.js';
import { print, terminal } from './output.js';
import { type OutputFlags, saverFor } from './saving.js';
import { addToStepSummary } from './step-summary.js';
import { choose } from './usage.js';

export type { OutputFlags };

export interface EmitOptions<Document> {
  readonly cwd: string;
  /** Draws the document for `--format table` in place of the usual table. A command that prints as it goes gives ''. */
  readonly table?: (document: Document, terminal: Terminal) => string;
  /** Default: stdout. */
  readonly stream?: NodeJS.WriteStream;
}

export interface Emitter<Document> {
  readonly format: Format;
  /** Saves the document, prints it in the chosen format, and adds it to GitHub's step summary if there is one. */
  readonly emit: (document: Document) => Promise<void>;
}

export function formatOf({ format = 'table' }: OutputFlags): Format {
  return choose(format, FORMATS, '--format');
}

export function refuseUnsuited(format: Format, type: AnyDocument['type']): void {
  if (formatsFor(type).includes(format)) return;
  throw new InputError(
    `--format ${format} tracks the costs that "run" and "complexity" measure, and a ${type} has none. Choose from: ${formatsFor(type).join(', ')}.`,
  );
}

/** Checks `--format`, `--out` and `--no-save`. Call it before the work, so that a bad flag wastes none. */
export function emitterFor<Document extends AnyDocument>(
  type: Document['type'],
  flags: OutputFlags,
  { cwd, table, stream = process.stdout }: EmitOptions<Document>,
): Emitter<Document> {
  const format = formatOf(flags);
  refuseUnsuited(format, type);
  const save = saverFor(flags, cwd);
  const emit = async (document: Document): Promise<void> => {
    // Printed even if saving fails, so that the measurement is not lost.
    try {
      save(document);
    } finally {
      const { render } = await import('../render/formats.js');
      const screen = terminal(stream);
      print(format === 'table' && table ? table(document, screen) : render(document, format, screen), stream);
      addToStepSummary(() => render(document, 'markdown', screen));
    }
  };
  return { format, emit };
}
