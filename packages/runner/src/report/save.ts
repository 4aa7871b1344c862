import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../model/errors.js';
import type { DocumentHeader } from '../model/report.js';
import { quote } from '../text/quote.js';

export interface Saved {
  readonly file: string;
  /** Where the report that was at `--out` is now. */
  readonly earlier: string | null;
}

function holdsReport(file: string): boolean {
  const start = Buffer.alloc(512);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  // Dropping the zero bytes reads UTF-16 well enough for this.
  return /"schemaVersion":\s*\d+,\s*"type":/.test(start.toString('latin1').replaceAll('\0', ''));
}

/** Refuses a destination that cannot be written, or that holds something else. Call it before measuring. */
export function checkDestination(out: string | undefined, cwd: string): void {
  const refuse = (problem: string): never => {
    throw new InputError(
      `${out === undefined ? 'Cannot save in "results"' : `--out ${quote(out)}`}: ${problem}. Name another file with --out, or pass --no-save.`,
    );
  };
  const file = resolve(cwd, out ?? join('results', 'report.json'));
  if (out !== undefined && existsSync(file)) {
    const stats = statSync(file);
    if (!stats.isFile())
      refuse(stats.isDirectory() ? 'that is a folder' : 'that is not a plain file (--format json prints the report)');
    if (stats.size > 0 && !holdsReport(file)) refuse('that file exists and is not a report');
  }
  let folder = dirname(file);
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) refuse(`${quote(basename(folder))} is not a folder`);
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    refuse('the folder cannot be written to');
  }
}

/** Gives `source` a second name that nothing has yet: `file`, or else `file` with a number. */
function linkUnderFreeName(source: string, file: string, first: number): string {
  const extension = extname(file);
  for (let number = first; ; number++) {
    const name = number === 0 ? file : `${file.slice(0, file.length - extension.length)}.${number}${extension}`;
    try {
      linkSync(source, name);
      return name;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST' || existsSync(name)) continue;
      // A file system without hard links: claim the name, then move the file onto it.
      closeSync(openSync(name, 'wx'));
      renameSync(source, name);
      return name;
    }
  }
}

/** Saves a whole document or none, and never loses another: a report that is at `out` moves to a numbered name. */
export function saveDocument(document: DocumentHeader<string>, out: string | undefined, cwd: string): Saved {
  const file = resolve(
    cwd,
    out ?? join('results', `${document.createdAt.replace(/[:.]/g, '-')}-${document.type}.json`),
  );
  const draft = join(dirname(file), `.${randomBytes(6).toString('hex')}.tmp`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, `${JSON.stringify(document, null, 2)}\n`, { flush: true });
    if (out === undefined) return { file: linkUnderFreeName(draft, file, 0), earlier: null };
    const earlier = existsSync(file) && statSync(file).size > 0 ? linkUnderFreeName(file, file, 1) : null;
    renameSync(draft, file);
    return { file, earlier };
  } catch (error) {
    throw new InputError(
      `Cannot save the report (${messageOf(error)}). Free some space, or name another file with --out.`,
    );
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
