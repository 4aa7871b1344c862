// What a command is, and what the CLI hands it. A command neither prints nor exits, but through these.
import type { Options, PositionalOptions } from 'yargs';
import type { History } from '../documents/history.js';
import type { AnyDocument } from '../documents/schemas.js';
import type { Format } from '../render/formats.js';
import type { Section } from '../render/outline.js';
import type { OutputFlags } from './flags.js';
import type { Progress } from './options.js';

export const EXIT = { done: 0, broken: 1, badInput: 2, nothingMeasured: 3 } as const;

/** An exit code, or the signal to end by. */
export type Exit = number | NodeJS.Signals;

/** All that `--help` needs. Its file imports no work, which `load` brings in when the command is chosen. */
export interface Command<Flags> {
  /** In yargs's form: `run [scenario...]`. */
  readonly usage: string;
  readonly describe: string;
  readonly positionals?: Readonly<Record<string, PositionalOptions>>;
  readonly flags?: Readonly<Record<string, Options>>;
  /** Keeps the words after `--` apart, under the flag `'--'`. */
  readonly takesProgram?: boolean;
  readonly examples?: readonly string[];
  readonly load: () => Promise<{ readonly action: (flags: Flags, context: Context) => Promise<Exit> }>;
}

export interface Emitter<Document> {
  readonly format: Format;
  /** With `--format table`, prints results as soon as they are known. `emit` then does not print them again. */
  readonly show: (sections: readonly Section[]) => void;
  /** Saves the document, prints it in the chosen format, and adds it to GitHub's step summary if there is one. */
  readonly emit: (document: Document) => void;
}

/** Documents in a row. In CSV and the formats for people, a history may stand in the place of its newest document. */
export type Shown = readonly (AnyDocument | History)[];

export interface Context {
  readonly cwd: string;
  /** Whether stderr is a terminal. */
  readonly isInteractive: boolean;
  /** Writes to stdout, as it is. */
  readonly print: (text: string) => void;
  /** Draws sections on stdout, for a terminal. */
  readonly show: (sections: readonly Section[]) => void;
  /** Writes a message to stderr. */
  readonly tell: (message: string) => void;
  /** Shows what is being measured and the time left, until the next call or the command's end. */
  readonly progress: (progress: Progress) => void;
  /** Makes Ctrl-C and its kin exit, so that the `exit` listeners stop the children and remove the scratch files. */
  readonly exitOnSignals: () => void;
  /** Checks `--format`, `--out` and `--no-save`. Call it before the work, so that a bad flag wastes none. */
  readonly emitter: <Type extends AnyDocument['type']>(
    type: Type,
    flags: OutputFlags,
    stream?: 'stdout' | 'stderr',
  ) => Emitter<Extract<AnyDocument, { type: Type }>>;
  /** Checks `--out` and `--no-save`, and gives the function that saves a document and says where. */
  readonly saver: (flags: OutputFlags) => (document: AnyDocument) => void;
  /** Any documents in any format. A format for machines takes the first, and throws if it does not suit its type. */
  readonly render: (shown: Shown, format: Format) => string;
  readonly addToStepSummary: (shown: Shown) => void;
}
