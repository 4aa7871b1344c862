import { resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { shownFile } from './place.js';
import { esbuild, isInstalled } from './tools.js';

/**
 * The first syntax error, missing file or missing export in a module and its imports, with its file and line.
 * Node's own errors for these often have neither.
 */
export function diagnose(file: string): string | undefined {
  try {
    esbuild().buildSync({
      entryPoints: [file],
      absWorkingDir: process.cwd(),
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      external: ['container-advisor', '*.node'],
      logLevel: 'silent',
    });
  } catch (failure) {
    for (const { location, text } of (failure as Partial<BuildFailure>).errors ?? []) {
      if (location === null || isInstalled(resolve(location.file))) continue;
      const mend = text.startsWith('Could not resolve')
        ? ' Check the path, or install the package.'
        : text.startsWith('No matching export')
          ? ' If it is a type, write "import type" or "export type".'
          : '';
      return `${shownFile(resolve(location.file))}:${location.line}: ${text}.${mend}`;
    }
  }
  return undefined;
}
