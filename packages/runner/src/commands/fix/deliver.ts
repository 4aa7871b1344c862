// Patches as they leave the advisor: as diffs, in a patch file, or written into the project.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { formatPatch, structuredPatch } from 'diff';
import { InputError, messageOf } from '../../base/errors.js';
import { printable, quote } from '../../base/quote.js';
import { folderWith } from './mirror.js';
import { identityOf, type Sources } from './sources.js';

const PATCH_HEAD = '# Patches by container-advisor fix';

export const slashed = (path: string): string => path.split(sep).join('/');

export interface Package {
  readonly name: string;
  readonly patchName: string;
  /** Where the paths of its patch start. */
  readonly base: string;
  readonly isPnpm: boolean;
}

/** The installed package that a file belongs to. */
export function packageOf(file: string): Package | null {
  const [, project, installed] =
    /^(.*?)\/((?:node_modules\/.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(slashed(file)) ?? [];
  if (installed === undefined) return null;
  const folder = join(project, installed);
  const names = installed.split(/\/?node_modules\//).slice(1);
  const manifest = join(folder, 'package.json');
  const { version = '0.0.0' } = fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')) : {};
  const name = names.at(-1)!;
  if (installed.startsWith('node_modules/.pnpm/'))
    return { name, patchName: `${name.replace('/', '__')}@${version}.patch`, base: folder, isPnpm: true };
  return { name, patchName: `${names.join('++').replaceAll('/', '+')}+${version}.patch`, base: project, isPnpm: false };
}

/** Paths start where the tool that applies the diff expects: at the top of the repository, for git. */
export function diffOf(file: string, before: string, after: string, cwd: string): string {
  const path = slashed(relative(packageOf(file)?.base ?? folderWith('.git', cwd) ?? cwd, file));
  return formatPatch({
    ...structuredPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, { context: 3 }),
    isGit: true,
  });
}

function isReplaceable(file: string): boolean {
  if (!fs.existsSync(file)) return true;
  return (
    fs.statSync(file).isFile() && (fs.statSync(file).size === 0 || fs.readFileSync(file, 'utf8').startsWith(PATCH_HEAD))
  );
}

/** Refuses a file that cannot be written, or that holds something else. Call it before the work. */
export function checkPatchFile(typed: string, cwd: string): void {
  const file = resolve(cwd, typed);
  try {
    if (!isReplaceable(file)) throw new Error('it exists, and is not a patch that fix saved');
    let folder = dirname(file);
    while (!fs.existsSync(folder)) folder = dirname(folder);
    if (!fs.statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw new InputError(`--patch ${quote(typed)}: ${messageOf(error)}. Name another file.`);
  }
}

/** Replaces a file in one step, so that nobody ever reads half of it. */
function replaceFile(file: string, text: string): void {
  const draft = join(dirname(file), `.${randomBytes(6).toString('hex')}.tmp`);
  try {
    fs.writeFileSync(draft, text, { flush: true });
    if (fs.existsSync(file)) fs.chmodSync(draft, fs.statSync(file).mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Saves all the changes. A patch for pnpm can share a file with no other, so it then goes beside it. Gives the warnings. */
export function savePatches(sources: Sources, typed: string, cwd: string): string[] {
  const groups = new Map<string, string[]>();
  for (const file of sources.texts.keys()) {
    const owner = packageOf(file);
    const group = owner?.isPnpm ? owner.patchName : '';
    groups.set(group, [...(groups.get(group) ?? []), file]);
  }
  const named = resolve(cwd, typed);
  // With nothing to save, an earlier run's patches must not stay to be taken for this one's.
  if (groups.size === 0 && fs.existsSync(named)) groups.set('', []);
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([group, files], i) => {
      const target = i === 0 ? named : join(dirname(named), group);
      const notes = sources.changes
        .filter(({ file }) => files.includes(file))
        .flatMap((change) => [
          `# ${change.patch.summary}.`,
          ...[...new Set([change, identityOf(change)].flatMap(({ patch }) => patch.assumes))].map(
            (text) => `#   Assumes that ${text}.`,
          ),
        ]);
      const diffs = files.map((file) => diffOf(file, sources.original(file), sources.textOf(file), cwd));
      try {
        if (!isReplaceable(target)) throw new Error('another file has its name');
        fs.mkdirSync(dirname(target), { recursive: true });
        replaceFile(target, `${[PATCH_HEAD, ...notes.map(printable)].join('\n')}\n${diffs.join('')}`);
        return i === 0 ? [] : `The patch for pnpm is saved apart, as ${relative(cwd, target)}.`;
      } catch (error) {
        return `${relative(cwd, target)} could not be saved (${messageOf(error)}).`;
      }
    });
}

/** Gives why the file was left as it is, or null. */
export function writeSource(file: string, before: string, after: string): string | null {
  try {
    if (!fs.readFileSync(file).equals(Buffer.from(before))) return 'it has changed since it was read';
    fs.accessSync(file, fs.constants.W_OK);
    replaceFile(file, after);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}
