import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../base/errors.js';
import { quote } from '../base/quote.js';
import type { DocumentHeader } from './parts.js';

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

function obstacleAt(file: string): string | null {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return 'that is a folder';
    if (!stats.isFile()) return 'that is not a plain file (--format json prints the report)';
    return stats.size > 0 && !holdsReport(file) ? 'that file exists and is not a report' : null;
  } catch (error) {
    return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR' ? null : `it cannot be read (${codeOf(error)})`;
  }
}

/** Refuses a destination that cannot be written, or that holds something else. Call it before measuring. */
export function checkDestination(out: string | undefined, cwd: string): void {
  const refuse = (problem: string): never => {
    throw new InputError(
      `${out === undefined ? 'Cannot save in "results"' : `--out ${quote(out)}`}: ${problem}. Name another file with --out, or pass --no-save.`,
    );
  };
  const file = resolve(cwd, out ?? join('results', 'report.json'));
  if (out !== undefined && /[\\/]$/.test(out)) refuse('that is a folder');
  const obstacle = out === undefined ? null : obstacleAt(file);
  if (obstacle !== null) refuse(obstacle);
  let folder = dirname(file);
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) refuse(`${quote(basename(folder))} is not a folder`);
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    refuse('the folder cannot be written to');
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function numbered(file: string, number: number): string {
  const extension = extname(file);
  return number === 0 ? file : `${file.slice(0, file.length - extension.length)}.${number}${extension}`;
}

/** Creates an empty file, unless the name is taken. */
function claim(name: string): boolean {
  try {
    closeSync(openSync(name, 'wx'));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Gives the draft its name, unless that is taken. */
function publish(draft: string, name: string): boolean {
  try {
    linkSync(draft, name);
    return true;
  } catch (error) {
    // Any other error is a file system without hard links.
    if (codeOf(error) === 'EEXIST' || !claim(name)) return false;
    renameSync(draft, name);
    return true;
  }
}

/** Moves what is at `file` to a numbered name. It is moved and not copied, as another run may replace it at any time. */
function moveAside(file: string): string | null {
  let number = 1;
  while (!claim(numbered(file, number))) number++;
  const name = numbered(file, number);
  try {
    renameSync(file, name);
  } catch (error) {
    rmSync(name);
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  }
  if (lstatSync(name).size > 0) return name;
  rmSync(name);
  return null;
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
    let number = 0;
    let earlier: string | null = null;
    while (!publish(draft, numbered(file, number))) {
      if (out === undefined) number++;
      else earlier = moveAside(file) ?? earlier;
    }
    return { file: numbered(file, number), earlier };
  } catch (error) {
    throw new InputError(
      `Cannot save the report (${messageOf(error)}). Free some space, or name another file with --out.`,
    );
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
