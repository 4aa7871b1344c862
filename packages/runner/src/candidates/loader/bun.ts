// Bun reads TypeScript and tsconfig.json itself, and has none of Node's hooks.
import { dirname } from 'node:path';
import { ownEntry } from './locate.js';

declare const Bun: {
  resolveSync(specifier: string, folder: string): string;
  plugin(plugin: { setup(bundler: { module(specifier: string, load: () => object): void }): void }): void;
};

/** Makes every later import of `specifier` give the exports of a file. */
export function redirectInBun(specifier: string, file: string): void {
  const exports = (): object => (import.meta as unknown as { require(file: string): object }).require(file);
  Bun.plugin({ setup: (bundler) => bundler.module(specifier, () => ({ loader: 'object', exports: exports() })) });
}

/** Lets a module import the running advisor, if its project has not installed one. */
export function offerOwnEntries(importer: string): void {
  for (const specifier of ['container-advisor', 'container-advisor/containers']) {
    try {
      Bun.resolveSync(specifier, dirname(importer));
    } catch {
      redirectInBun(specifier, ownEntry(specifier, 'esm')!);
    }
  }
}
