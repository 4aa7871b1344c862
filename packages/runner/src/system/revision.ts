import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { environmentOutsideGit, type Repository } from './git.js';
import { runProgram } from './program.js';
import type { Scratch } from './scratch.js';

const LOCKFILE = /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
const LOG_LINES = 20;

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

function link(target: string, path: string): void {
  // Windows lets anyone make a junction, but only to a folder.
  symlinkSync(target, path, isFile(target) ? 'file' : 'junction');
}

/** The names of the packages in a node_modules folder. */
function packagesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && existsSync(join(folder, name)))
    .flatMap((name) =>
      name.startsWith('@') ? packagesIn(join(folder, name)).map((inner) => join(name, inner)) : name,
    );
}

/**
 * What became of a file of the work tree in a revision. It is `built` if git does not see it, and so stays the revision's
 * own. One that `differs` or is `missing` has been replaced or added, if that was asked for.
 */
export type Adoption = 'same' | 'differs' | 'missing' | 'built' | 'outside';

let revisions = 0;

/** A commit's files in the scratch folder, ready to be loaded. */
export class Revision {
  readonly warnings: string[] = [];
  private readonly root: string;
  /** Holds a numbered folder for each revision. */
  private readonly home: string;

  /** `label` names it in messages. */
  constructor(
    private readonly repository: Repository,
    private readonly scratch: Scratch,
    readonly label: string,
  ) {
    this.home = join(realpathSync(scratch.folder), 'revisions');
    this.root = join(this.home, String(revisions++), basename(repository.root) || 'root');
  }

  /** A real path of the work tree or of any revision, from the top of the repository. It may start with "..". */
  pathInside(path: string): string {
    if (!path.startsWith(this.home + sep)) return relative(this.repository.root, path);
    return relative(this.home, path).split(sep).slice(2).join(sep);
  }

  /** Where such a path lies in this revision, whether or not it exists there. Null outside the repository. */
  counterpartOf(path: string): string | null {
    const inside = this.pathInside(existsSync(path) ? realpathSync(path) : path);
    return inside.split(sep)[0] === '..' || isAbsolute(inside) ? null : join(this.root, inside);
  }

  /** A message without the scratch folder, which will be gone when it is read. */
  shorten(message: string): string {
    return message.replaceAll(encodeURI(`file://${this.root}/`), '').replaceAll(this.root + sep, '');
  }

  /** Copies a file of the work tree into the revision if that lacks it, or with `replaces`, if it differs too. */
  async adopt(file: string, replaces: boolean): Promise<Adoption> {
    const own = this.counterpartOf(file);
    if (own === null) return 'outside';
    if (existsSync(own) && readFileSync(own).equals(readFileSync(file))) return 'same';
    // A build's output may have the code under test bundled into it.
    if ((await this.repository.sourcesAt(realpathSync(file))).length === 0) return 'built';
    const adoption = existsSync(own) ? 'differs' : 'missing';
    if (replaces && adoption === 'differs') this.put(own, this.formerOf(own));
    if (replaces || adoption === 'missing') this.put(file, own);
    return adoption;
  }

  /** Where `adopt` keeps the revision's own text of a file that it replaced. */
  formerOf(own: string): string {
    return join(dirname(own), `former.${basename(own)}`);
  }

  /** Copies the files of a folder that the revision lacks. Gives those of which it has another version. */
  async complete(folder: string): Promise<string[]> {
    const changed: string[] = [];
    for (const file of await this.repository.sourcesAt(realpathSync(folder))) {
      const own = isFile(file) ? this.counterpartOf(file) : null;
      if (own === null) continue;
      if (!existsSync(own)) this.put(file, own);
      else if (isFile(own) && !readFileSync(own).equals(readFileSync(file))) changed.push(file);
    }
    return changed;
  }

  remove(): void {
    rmSync(dirname(this.root), { recursive: true, force: true });
  }

  /** Never writes through a link, which could lead out of the scratch folder. */
  private put(from: string, to: string): void {
    let existing = dirname(to);
    while (!existsSync(existing)) existing = dirname(existing);
    if (!(realpathSync(existing) + sep).startsWith(this.root + sep) || !statSync(existing).isDirectory()) return;
    mkdirSync(dirname(to), { recursive: true });
    rmSync(to, { force: true });
    copyFileSync(from, to);
  }

  async checkOut(commit: string, cwd: string, prepare: string | undefined): Promise<void> {
    const { files, links, missing } = await this.repository.export(commit, this.root, this.scratch.newFile());
    for (const path of missing)
      this.warnings.push(
        `The submodule ${path} is empty in ${this.label}, as its commit is not here. Run "git submodule update --init", and fetch in it.`,
      );
    for (const path of links) this.turnInward(join(this.root, path));
    const here = this.counterpartOf(cwd) ?? this.root;
    mkdirSync(here, { recursive: true });
    // Nothing is lent before this, as an installer would write through the links into the user's packages.
    if (prepare !== undefined) await this.prepare(prepare, here);
    const folders = new Set(['.', ...files.map(dirname)]);
    for (const folder of folders) folders.add(dirname(folder));
    const lent = [...folders].filter((folder) =>
      this.lend(join(this.repository.root, folder), join(this.root, folder)),
    );
    for (let above = this.repository.root; above !== dirname(above); above = dirname(above))
      this.lend(dirname(above), dirname(this.root));
    const changed = lent.length === 0 ? undefined : files.find((path) => LOCKFILE.test(path) && this.differs(path));
    if (changed !== undefined)
      this.warnings.push(
        `${changed} has changed, but both sides use the work tree's node_modules. To compare the dependencies too, add --prepare "npm ci".`,
      );
  }

  private differs(path: string): boolean {
    const now = join(this.repository.root, path);
    return !existsSync(now) || !readFileSync(now).equals(readFileSync(join(this.root, path)));
  }

  /** A committed link with an absolute path into the work tree would make the base load the head's code. */
  private turnInward(path: string): void {
    const target = existsSync(path) && !realpathSync(path).startsWith(this.root + sep) && this.counterpartOf(path);
    if (!target) return;
    rmSync(path);
    link(target, path);
  }

  /** Gives a folder of the revision the packages of its twin, if it has none. Gives whether it did. */
  private lend(from: string, to: string): boolean {
    const [source, modules] = [join(from, 'node_modules'), join(to, 'node_modules')];
    if (!existsSync(source) || !existsSync(to) || existsSync(modules)) return false;
    for (const name of packagesIn(source)) {
      const [installed, path] = [realpathSync(join(source, name)), join(modules, name)];
      const own = this.counterpartOf(installed);
      // A workspace's package is a link to the project's own code, so here it has to lead to the revision's.
      const isOwn = own !== null && !relative(this.root, own).split(sep).includes('node_modules');
      mkdirSync(dirname(path), { recursive: true });
      link(isOwn ? own : installed, path);
    }
    // Their links are relative, and so lead to the packages above.
    if (existsSync(join(source, '.bin')))
      cpSync(join(source, '.bin'), join(modules, '.bin'), { recursive: true, verbatimSymlinks: true });
    return true;
  }

  private async prepare(command: string, cwd: string): Promise<void> {
    // The ceiling keeps git from finding a repository above the scratch folder.
    const env = { ...environmentOutsideGit(), GIT_CEILING_DIRECTORIES: dirname(this.root), PWD: cwd };
    const { failure, log } = await runProgram(command, [], { cwd, env, shell: true, signal: this.scratch.signal });
    if (failure === null) return;
    const lines =
      log === ''
        ? []
        : [
            'Its last output:',
            ...this.shorten(log)
              .split(/\r?\n/)
              .slice(-LOG_LINES)
              .map((line) => `  ${line}`),
          ];
    const problem = `--prepare: ${quote(command)} failed in ${this.label} (${failure}). It runs in a copy of the committed files, without .git or node_modules, so it has to install what it needs.`;
    throw new InputError([problem, ...lines].join('\n'));
  }
}
