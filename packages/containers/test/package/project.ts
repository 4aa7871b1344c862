import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..', '..', '..');
export const LIBRARY = '@container-advisor/containers';

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The script behind a development tool's command. */
export function binOf(packageName: string, command: string): string {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = manifestOf(folder);
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** A user's project in a temporary folder, with one of our packages unpacked into it and nothing else. */
export class Project {
  folder = '';
  tarball = '';
  installed = '';

  /** Lives as long as the tests of the calling file. */
  constructor(workspace: 'containers' | 'runner') {
    beforeAll(() => this.install(join(ROOT, 'packages', workspace)));
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** Returns the file's full path. */
  write(name: string, text: string): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }

  /** Returns what the command printed, and throws with all its output if it fails. */
  run(command: string, ...args: string[]): string {
    const result = spawnSync(command, args, { cwd: this.folder, encoding: 'utf8', timeout: 240_000 });
    if (result.status === 0) return result.stdout;
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? result.stdout + result.stderr}`);
  }

  node(...args: string[]): string {
    return this.run(process.execPath, ...args);
  }

  private install(source: string): void {
    this.folder = mkdtempSync(join(tmpdir(), 'containers-consumer-'));
    this.write('package.json', '{ "private": true, "type": "module" }');
    // Without scripts, as a rebuild would empty dist under the other tests.
    const packed = this.run('npm', 'pack', source, '--ignore-scripts', '--offline', '--silent');
    this.tarball = join(this.folder, packed.trim());
    this.installed = join(this.folder, 'node_modules', manifestOf(source).name);
    mkdirSync(this.installed, { recursive: true });
    this.run('tar', '-xzf', this.tarball, '-C', this.installed, '--strip-components=1');
  }
}
