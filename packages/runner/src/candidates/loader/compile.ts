// Turns one TypeScript file into JavaScript. Nothing is bundled, renamed or wrapped, so the code runs as it is written.
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TransformOptions } from 'esbuild';
import { esbuild, projectOf } from './tools.js';

/** Stands for `require` in an ES module. Projects without "type": "module" mix it with `import`. */
const REQUIRE = '__containerAdvisorRequire';

/** Whether code that esbuild printed is CommonJS. It starts each top-level statement on a line of its own. */
export function isCommonJs(code: string): boolean {
  return /^(module\.exports|exports)(\.[\w$]+)? = /m.test(code) && !/^export\b/m.test(code);
}

function optionsFor(file: string, define: Record<string, string>): TransformOptions {
  return {
    loader: file.endsWith('.tsx') ? 'tsx' : 'ts',
    sourcefile: pathToFileURL(file).href,
    sourcemap: 'inline',
    sourcesContent: false,
    target: `node${process.versions.node}`,
    tsconfigRaw: { compilerOptions: projectOf(file).compilerOptions },
    define,
  };
}

/** A file's place in the run's cache, which the first child fills and the later ones read. */
class Entry {
  readonly source: string;
  private readonly path: string | undefined;

  constructor(file: string, format: string) {
    const folder = process.env.CONTAINER_ADVISOR_SCRATCH;
    this.source = readFileSync(file, 'utf8');
    const key = createHash('sha256').update(`${format}\0${file}\0${this.source}`).digest('hex');
    this.path = folder ? join(folder, `${key}.js`) : undefined;
  }

  read(): string | undefined {
    try {
      return this.path && readFileSync(this.path, 'utf8');
    } catch {
      return undefined;
    }
  }

  write(code: string): string {
    if (this.path === undefined) return code;
    try {
      // Children run side by side, and none may read half a file.
      const partial = `${this.path}.${randomUUID()}`;
      writeFileSync(partial, code);
      renameSync(partial, this.path);
    } catch {
      // The next child compiles it again.
    }
    return code;
  }
}

/** The file for `import`: an ES module, whatever its extension and package.json say, unless `isCommonJs`. */
export function compileForImport(file: string): string {
  const entry = new Entry(file, 'esm');
  const cached = entry.read();
  if (cached !== undefined) return cached;
  const define = { require: REQUIRE, __filename: JSON.stringify(file), __dirname: JSON.stringify(dirname(file)) };
  const options = optionsFor(file, define);
  const { code } = esbuild().transformSync(entry.source, options);
  if (!code.includes(REQUIRE)) return entry.write(code);
  const banner = `const ${REQUIRE} = process.getBuiltinModule('node:module').createRequire(import.meta.url);`;
  return entry.write(esbuild().transformSync(entry.source, { ...options, banner }).code);
}

/** The file for `require`. */
export function compileForRequire(file: string): string {
  const entry = new Entry(file, 'cjs');
  const cached = entry.read();
  if (cached !== undefined) return cached;
  const options = optionsFor(file, { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) });
  return entry.write(esbuild().transformSync(entry.source, { ...options, format: 'cjs' }).code);
}
