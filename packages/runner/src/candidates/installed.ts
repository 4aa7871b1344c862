// What the user's project has installed.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const LIBRARY = '@container-advisor/containers';

/** Searched by hand, as `exports` may hide the manifest and NODE_PATH may lead outside the project. */
export function manifestOf(name: string, cwd: string): string | undefined {
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const manifest = join(folder, 'node_modules', name, 'package.json');
    if (existsSync(manifest)) return manifest;
    if (folder === dirname(folder)) return undefined;
  }
}

/** The library's own package, if the project has it. */
export function libraryPackageIn(cwd: string): string | undefined {
  return manifestOf(LIBRARY, cwd) && LIBRARY;
}
