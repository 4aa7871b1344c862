// A copy of the project, in which patches are tried. Builds, bundlers and test runners see them as they would the real files.
import * as fs from 'node:fs';
import { dirname, join, parse, relative, sep } from 'node:path';
import { InputError, messageOf } from '../../base/errors.js';
import { isInside, withPathMoved } from '../../base/paths.js';
import { quote } from '../../base/quote.js';
import type { Scratch } from '../../system/scratch.js';

const MOST_BYTES = 4 * 2 ** 30;

/** The nearest folder, from this one up, that has an entry of this name. */
export function folderWith(name: string, from: string): string | null {
  if (fs.existsSync(join(from, name))) return from;
  return dirname(from) === from ? null : folderWith(name, dirname(from));
}

export class Mirror {
  /** The real project, and the working folder in its copy. */
  readonly root: string;
  readonly cwd: string;
  private readonly top: string;
  private bytes = 0;
  /** The text of each file that has ever been patched, by its real path, and its text before that. */
  private readonly patched: Map<string, { now: string; readonly first: string }> = new Map();

  /** `realCwd` has no links in it. */
  constructor(
    realCwd: string,
    private readonly scratch: Scratch,
  ) {
    this.root = folderWith('.git', realCwd) ?? folderWith('package.json', realCwd) ?? realCwd;
    this.top = join(fs.realpathSync(scratch.folder), 'project');
    this.cwd = this.copyOf(realCwd);
    try {
      this.copy(this.root, false);
      this.linkNeighbours(this.root);
    } catch (error) {
      throw new InputError(
        `Cannot copy the project ${quote(this.root)} (${messageOf(error)}). Run fix in a smaller project, or set TMPDIR to a folder with room for it.`,
      );
    }
  }

  copyOf(real: string): string {
    return join(this.top, real.slice(parse(real).root.length));
  }

  /** The path that one in the copy stands for. Any other stays as it is. */
  realOf(path: string): string {
    return isInside(this.top, path) ? join(parse(this.root).root, relative(this.top, path)) : path;
  }

  /** A word of a command, with a path into the project turned to the copy. */
  redirected(word: string): string {
    return withPathMoved(word, (path) => {
      const real = fs.existsSync(path) ? fs.realpathSync(path) : path;
      return isInside(this.root, real) ? this.copyOf(real) : null;
    });
  }

  /** Gives these files these texts, and every other its own again. */
  show(texts: ReadonlyMap<string, string>): void {
    for (const file of texts.keys()) {
      const first = this.patched.get(file)?.first ?? fs.readFileSync(this.copyOf(file), 'utf8');
      if (!this.patched.has(file)) this.patched.set(file, { now: first, first });
    }
    for (const [file, state] of this.patched) {
      const text = texts.get(file) ?? state.first;
      if (text === state.now) continue;
      const copy = this.copyOf(file);
      if (fs.realpathSync(copy) !== copy) throw new Error(`${copy} leads out of the copy.`);
      const { mode } = fs.statSync(copy);
      // It may be a hard link to the real file.
      fs.rmSync(copy);
      fs.writeFileSync(copy, text, { mode });
      state.now = text;
    }
  }

  /** Installed packages are many and are not written to, so a hard link does for each of their files. */
  private copy(folder: string, isInstalled: boolean): void {
    fs.mkdirSync(this.copyOf(folder), { recursive: true });
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const [real, { name }] = [join(folder, entry.name), entry];
      if (name === '.git' || real === dirname(this.top)) continue;
      try {
        if (entry.isSymbolicLink()) fs.symlinkSync(this.redirected(fs.readlinkSync(real)), this.copyOf(real));
        // Caches and generated code are in folders such as node_modules/.cache.
        else if (entry.isDirectory())
          this.copy(real, name === 'node_modules' || (isInstalled && !/^\.(?!pnpm$)/.test(name)));
        else if (entry.isFile() && !(isInstalled && !name.startsWith('.') && this.link(real))) this.copyFile(real);
      } catch (error) {
        // The program could not read it either.
        if (!/^(EACCES|ENOENT)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      }
      this.scratch.signal?.throwIfAborted();
    }
  }

  private link(real: string): boolean {
    try {
      fs.linkSync(real, this.copyOf(real));
      return true;
    } catch {
      return false;
    }
  }

  private copyFile(real: string): void {
    const { size, atime, mtime } = fs.statSync(real);
    this.bytes += size;
    if (this.bytes > MOST_BYTES) throw new Error(`it holds over ${MOST_BYTES / 2 ** 30} GB`);
    fs.copyFileSync(real, this.copyOf(real), fs.constants.COPYFILE_FICLONE);
    // A build tool goes by these.
    fs.utimesSync(this.copyOf(real), atime, mtime);
  }

  /** So that `../data` and a `node_modules` further up are still found. */
  private linkNeighbours(folder: string): void {
    const parent = dirname(folder);
    if (parent === folder) return;
    try {
      for (const real of fs.readdirSync(parent).map((name) => join(parent, name)))
        if (real !== folder && !real.endsWith(`${sep}.git`)) fs.symlinkSync(real, this.copyOf(real), 'junction');
    } catch {
      // A folder that cannot be listed has no neighbours to offer.
    }
    this.linkNeighbours(parent);
  }
}
