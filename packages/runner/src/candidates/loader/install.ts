import Module, { createRequire, register } from 'node:module';
import { compileForRequire } from './compile.js';
import { inThread } from './import-hooks.js';
import { locate, ownEntry, TYPESCRIPT_EXTENSIONS } from './locate.js';

// Node 20 has no public way to hook `require`. These two have been stable for a decade, as every such tool relies on them.
interface Resolver {
  _resolveFilename(request: string, parent?: { filename?: string | null }, ...rest: unknown[]): string;
}
interface Compilable {
  _compile(code: string, file: string, format: 'commonjs'): void;
}

let isInstalled = false;

/** Teaches `import` and `require` to load TypeScript, for the rest of the process. */
export function installHooks(): void {
  if (isInstalled) return;
  isInstalled = true;
  process.setSourceMapsEnabled(true);
  // Node 20 has only `register`, and Node 26 deprecates it.
  const { registerHooks } = Module as { registerHooks?: (hooks: typeof inThread) => unknown };
  if (registerHooks) registerHooks(inThread);
  else register('./import-hooks.js', import.meta.url);

  const { extensions } = createRequire(import.meta.url);
  for (const extension of TYPESCRIPT_EXTENSIONS) {
    extensions[extension] = (module, file) =>
      (module as unknown as Compilable)._compile(compileForRequire(file), file, 'commonjs');
  }
  const resolver = Module as unknown as Resolver;
  const resolveNatively = resolver._resolveFilename.bind(Module);
  resolver._resolveFilename = (request, parent, ...rest) => {
    const importer = parent?.filename;
    const located = importer && !importer.startsWith(import.meta.dirname) && locate(request, importer);
    try {
      return located || resolveNatively(request, parent, ...rest);
    } catch (error) {
      const own = ownEntry(request, 'cjs');
      if (own === undefined) throw error;
      return own;
    }
  };
}
