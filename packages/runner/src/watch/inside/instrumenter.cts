import { openSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IGNORED_FILE, type LoadedFile, PROBES } from '../protocol.cjs';
import { rewrite } from '../rewrite/rewrite.cjs';
import { movedMapComment, readSourceMap } from '../source-map.cjs';
import { now, stringify, write } from './builtins.cjs';
import { thread } from './meter.cjs';

/** The syntax tree takes some fifty times the file's size, out of the program's own heap. */
const LARGEST_FILE = 12_000_000;

/** The places in the memory that a thread shares with the one that runs its import hooks. */
export const SHARED = { nextSite: 0, outermostHook: 1 } as const;

export interface Setup {
  /** The path of this thread's files, without an extension. */
  readonly stem: string;
  readonly shared: Int32Array;
}

export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

/** The code with spaces in place of its types, by Node's own means and without its warning that they are new. */
function withoutTypes(code: string): string {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return (Module as unknown as { stripTypeScriptTypes(code: string): string }).stripTypeScriptTypes(code);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Rewrites files as they load, and writes down what it did to each. */
export class Instrumenter {
  private readonly log: number;
  private readonly ignored: RegExp[];
  /** A file that is loaded again and again keeps its sites. */
  private readonly known: Map<string, { hash: number; base: number }> = new Map();

  constructor(
    private readonly setup: Setup,
    private readonly isProgramWaiting: boolean,
  ) {
    this.log = openSync(`${setup.stem}.files`, 'a');
    const sources: string[] = JSON.parse(readFileSync(join(dirname(setup.stem), IGNORED_FILE), 'utf8'));
    this.ignored = sources.map((source) => new RegExp(source));
  }

  /** The code to run in place of `code`. Never throws. */
  instrument(code: string, file: string, format: string | null | undefined): string {
    const startedAt = now();
    const entry: LoadedFile = { file, sites: [], insertions: [], lastLines: {}, map: null, skipped: null, waitedMs: 0 };
    let result = code;
    let isNew = true;
    try {
      if (this.ignored.some((pattern) => pattern.test(file.replaceAll('\\', '/')))) entry.skipped = 'ignored';
      else if (code.length > LARGEST_FILE) entry.skipped = 'too large';
      else if (code.includes(PROBES)) entry.skipped = 'uses the probes’ name';
      else [result, isNew] = this.rewritten(code, entry, format ?? '');
    } catch {
      // The parser's message may quote the program.
      entry.skipped = 'could not be parsed';
    }
    if (this.isProgramWaiting) entry.waitedMs = now() - startedAt;
    try {
      if (isNew) write(this.log, `${stringify(entry)}\n`);
    } catch {
      // With no record of its sites, their counts are passed over.
    }
    thread.ownMs += now() - startedAt;
    thread.chargedMs += now() - startedAt;
    return result;
  }

  /** What the import hook number `hook` hands on. Only the outermost acts, as it sees what other loaders made. */
  imported<Result extends Loaded>(url: string, loaded: Result, hook: number): Result {
    const { format, source } = loaded;
    const isOurs = Atomics.load(this.setup.shared, SHARED.outermostHook) === hook;
    // CommonJS is left to `_compile`, unless a hook in the other thread gives its source: then Node may run it directly.
    const isDue = format?.startsWith('module') || (this.isProgramWaiting && format?.startsWith('commonjs'));
    if (!isOurs || !url.startsWith('file:') || !isDue || !source) return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return { ...loaded, source: this.instrument(code, fileURLToPath(url), format) };
  }

  private rewritten(code: string, entry: LoadedFile, format: string): [code: string, isNew: boolean] {
    let hash = 0;
    for (let i = 0; i < code.length; i++) hash = (Math.imul(hash, 31) + code.charCodeAt(i)) | 0;
    const before = this.known.get(entry.file);
    const isNew = before?.hash !== hash;
    const javascript = format.endsWith('typescript') ? withoutTypes(code) : code;
    const { code: result, ...facts } = rewrite({ code, javascript, isModule: format.startsWith('module') }, (count) => {
      const base = isNew ? Atomics.add(this.setup.shared, SHARED.nextSite, count) : before.base;
      this.known.set(entry.file, { hash, base });
      return base;
    });
    Object.assign(entry, facts);
    const isMapRead = facts.map?.startsWith('data:') || process.sourceMapsEnabled;
    const map = facts.map && facts.sites.length > 0 && isMapRead ? readSourceMap(entry.file, facts.map) : null;
    return [map ? result + movedMapComment(map, facts.insertions) : result, isNew];
  }
}
