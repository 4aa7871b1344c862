import fs from 'node:fs';
import Module from 'node:module';
import { LARGE, type LoadedFile, MOST_SITES, PROBES, type Settings } from '../protocol.cjs';
import { withProbes } from '../rewrite/marks.cjs';
import { pathOfScript } from './callers.cjs';
import { keyOf, rewriteOf } from './rewrites.cjs';
import { disown, now } from './thread.cjs';

/** The syntax tree takes some fifty times the file's size, out of the program's own heap. */
const LARGEST_FILE = 12_000_000;
/** A program may make functions without end. */
const MOST_GENERATED = 200;

const { openSync, readFileSync, writeSync } = fs;

/** The places in the memory that a thread shares with the one that runs its import hooks. */
export const SHARED = { nextSite: 0, outermostHook: 1 } as const;

export interface Setup {
  /** The path of this thread's files, without an extension. */
  readonly stem: string;
  readonly settings: Settings;
  readonly shared: Int32Array;
}

export interface Loaded {
  format?: string | null;
  responseURL?: string;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

export interface Instrumented {
  readonly code: string;
  readonly format: string | null | undefined;
}

type Entry = Omit<LoadedFile, 'sites' | 'lastLines'>;
type Origin = Pick<Entry, 'generated' | 'isRenamed'>;

/** By Node's own means, and without its warning that they are new. */
function withoutTypes(code: string, options?: object): string {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return (Module as unknown as { stripTypeScriptTypes(code: string, options?: object): string }).stripTypeScriptTypes(
      code,
      options,
    );
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Rewrites files as they load, and writes down what it did to each. */
export class Instrumenter {
  private readonly log: number;
  private readonly ignored: RegExp[];
  /** The first site of each text that was loaded. A file that is loaded again and again keeps its sites. */
  private readonly bases: Map<string, number> = new Map();
  private readonly files: { file: string; base: number; end: number }[] = [];
  private readonly generatedTexts: Map<string, string> = new Map();

  constructor(
    private readonly setup: Setup,
    private readonly isProgramWaiting: boolean,
  ) {
    this.log = openSync(`${setup.stem}.files`, 'a');
    this.ignored = setup.settings.ignored.map((source) => new RegExp(source));
  }

  /** The code to run in place of `code`. Never throws. */
  instrument(code: string, file: string, format: Instrumented['format'], origin?: Origin): Instrumented {
    const startedAt = now();
    const entry: Entry = { file, base: 0, insertions: [], map: null, skipped: null, waitedMs: 0, ...origin };
    let result: Instrumented = { code, format };
    let facts: string | null = '{"sites":[],"lastLines":{}}';
    try {
      if (this.ignored.some((pattern) => pattern.test(file.replaceAll('\\', '/')))) entry.skipped = 'ignored';
      else if (code.length > LARGEST_FILE || !this.hasRoomFor(code)) entry.skipped = 'too large';
      else if (code.includes(PROBES)) entry.skipped = 'uses the probes’ name';
      else [result, facts] = this.rewritten(result, entry);
    } catch {
      // The parser's message may quote the program.
      entry.skipped = 'could not be parsed';
    }
    if (this.isProgramWaiting) entry.waitedMs = now() - startedAt;
    try {
      if (facts !== null) writeSync(this.log, `${JSON.stringify(entry).slice(0, -1)},${facts.slice(1)}\n`);
    } catch {
      // With no record of its sites, their counts are passed over.
    }
    disown(startedAt);
    return result;
  }

  /** A file has fewer sites than characters, and the largest has far fewer than half of all. */
  private hasRoomFor(code: string): boolean {
    return Atomics.load(this.setup.shared, SHARED.nextSite) + Math.min(code.length, MOST_SITES / 2) < MOST_SITES;
  }

  /** The body to give `new Function` in place of `text`, at the site of this index. */
  generate(text: string, index: number): string {
    const maker = this.generatedTexts.has(text) ? undefined : this.makerOf(index);
    if (maker !== undefined && this.generatedTexts.size < MOST_GENERATED) {
      let firstLine: number | null = null;
      try {
        const [before, ...after] = readFileSync(maker, 'utf8').replaceAll('\r\n', '\n').split(text);
        if (after.length === 1) firstLine = before.split('\n').length;
      } catch {
        // Its sites are then put down to the line that made it.
      }
      this.generatedTexts.set(
        text,
        this.instrument(text, maker, 'commonjs', { generated: { by: index, firstLine } }).code,
      );
    }
    return this.generatedTexts.get(text) ?? text;
  }

  /** An imported file may have been rewritten in the other thread. Then only the log knows it. */
  private makerOf(index: number): string | undefined {
    const find = (): string | undefined => this.files.find(({ base, end }) => base <= index && index < end)?.file;
    if (find() !== undefined) return find();
    for (const line of readFileSync(`${this.setup.stem}.files`, 'utf8').split('\n').slice(0, -1)) {
      const { file, base, sites }: LoadedFile = JSON.parse(line);
      this.files.push({ file, base, end: base + sites.length });
    }
    return find();
  }

  /** What the import hook number `hook` hands on. Only the outermost acts, as it sees what other loaders made. */
  imported<Result extends Loaded>(url: string, loaded: Result, hook: number): Result {
    const { format, source } = loaded;
    const isOurs = Atomics.load(this.setup.shared, SHARED.outermostHook) === hook;
    // CommonJS is left to `_compile`, unless a hook in the other thread gives its source: then Node may run it directly.
    const isDue = format?.startsWith('module') || (this.isProgramWaiting && format?.startsWith('commonjs'));
    if (!isOurs || !url.startsWith('file:') || !isDue || !source) return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    const result = this.instrument(code, pathOfScript(url)!, format, {
      isRenamed: loaded.responseURL?.startsWith('data:'),
    });
    return { ...loaded, source: result.code, format: result.format };
  }

  /** Also gives the file's facts, unless they were given before. */
  private rewritten(given: Instrumented, entry: Entry): [Instrumented, string | null] {
    let { code, format } = given;
    let javascript = code;
    if (format?.endsWith('typescript')) {
      // Enums and namespaces cannot be blanked out, so where Node would compile them, that is done first.
      const compiles = (process.features as { typescript?: unknown }).typescript === 'transform';
      javascript = withoutTypes(
        code,
        compiles ? { mode: 'transform', sourceMap: true, sourceUrl: entry.file } : undefined,
      );
      if (compiles) [code, format] = [javascript, format.replace(/-?typescript/, '') || undefined];
    }
    const { cache, leastSize } = this.setup.settings;
    const source = {
      code,
      javascript,
      isModule: Boolean(format?.startsWith('module')),
      marksLiterals: leastSize < LARGE,
    };
    const key = keyOf(source);
    const { edits, facts } = rewriteOf(source, key, entry.generated ? null : cache);
    const isNew = !this.bases.has(key + entry.file);
    if (isNew) this.bases.set(key + entry.file, Atomics.add(this.setup.shared, SHARED.nextSite, edits.siteCount));
    entry.base = this.bases.get(key + entry.file)!;
    if (isNew) this.files.push({ file: entry.file, base: entry.base, end: entry.base + edits.siteCount });
    entry.map = edits.mapAt && code.slice(...edits.mapAt);
    [code, entry.insertions] = withProbes(code, edits.insertions, entry.base);
    if (entry.map && entry.insertions.length > 0 && (entry.map.startsWith('data:') || process.sourceMapsEnabled)) {
      const { movedMapComment, readSourceMap } = require('../source-map.cjs') as typeof import('../source-map.cjs');
      const map = readSourceMap(entry.file, entry.map);
      if (map) code += movedMapComment(map, entry.insertions);
    }
    return [{ code, format }, isNew ? facts : null];
  }
}
