// What a browser may fetch: the files that this run has named, and those that they import.
//
//   module/7.js   one of our own ES modules, the library's among them, as it is but for the addresses in its imports
//   bundle/8.js   a module of the user's or an npm package, with all that it imports
//   tape/9        a tape
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { type Node, parse } from 'acorn';
import { simple } from 'acorn-walk';
import MagicString from 'magic-string';
import { type Bundle, type BundleEntry, bundle, needsNode } from './bundle.js';
import type { Resource } from './server.js';

const SCRIPT = 'text/javascript; charset=utf-8';

type Specifier = Node & { readonly value?: unknown };

function specifiersIn(code: string): { start: number; end: number; name: string }[] {
  const found: Specifier[] = [];
  const add = ({ source }: { source?: Specifier | null }): void => void (source && found.push(source));
  simple(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ImportDeclaration: add,
    ImportExpression: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
  });
  return found.flatMap(({ start, end, value }) => (typeof value === 'string' ? { start, end, name: value } : []));
}

/** How a module imports an address. The page's import map says where that is. */
export function specifierOf(address: string): string {
  return `site/${address}`;
}

/** Addresses are relative to the site's root. */
export class Site {
  private readonly addresses: Map<string, string> = new Map();
  private readonly makers: Map<string, () => Promise<Resource>> = new Map();
  private readonly bundles: Map<string, Promise<Bundle>> = new Map();
  private readonly imports: Record<string, string> = { [specifierOf('')]: './' };

  /** It carries our modules that are known so far. To fetch each takes several times as long as to start a frame. */
  importMap(): string {
    return JSON.stringify({ imports: this.imports });
  }

  /** Rejects with `Failed` if the code cannot run in a browser. */
  get(address: string): Promise<Resource> | undefined {
    return this.makers.get(address)?.();
  }

  tape(file: string): string {
    return this.add('tape', file, async () => ({ type: 'application/octet-stream', body: readFileSync(file) }));
  }

  /** A module that needs Node's APIs may have a twin for browsers: `a.browser.js` beside `a.js`. */
  module(file: string): string {
    const known = this.addresses.get(`module${file}`);
    if (known !== undefined) return known;
    const address = this.add('module', file, async () => ({ type: SCRIPT, body }));
    const twin = file.replace(/\.js$/, '.browser.js');
    const body = this.linked(existsSync(twin) ? twin : file);
    // Nothing can be found relative to a data: URL.
    if (!body.includes('import.meta'))
      this.imports[specifierOf(address)] = `data:text/javascript;base64,${Buffer.from(body).toString('base64')}`;
    return address;
  }

  bundle(entry: BundleEntry): string {
    const address = this.add('bundle', JSON.stringify(entry), async () => {
      if (!this.bundles.has(address))
        this.bundles.set(
          address,
          bundle(entry, (file) => specifierOf(this.module(file))),
        );
      return { type: SCRIPT, body: (await this.bundles.get(address)!).code };
    });
    return address;
  }

  /** The first of these places in bundles, such as `/bundle/8.js:12:5`, that is in the user's own code. */
  async placeAmong(places: readonly string[]): Promise<string | undefined> {
    for (const place of places) {
      const [address, line, column] = place.slice(1).split(':');
      const found = (await this.bundles.get(address))?.placeOf(Number(line), Number(column));
      if (found) return found;
    }
    return undefined;
  }

  private add(kind: string, key: string, make: () => Promise<Resource>): string {
    if (!this.addresses.has(kind + key)) {
      const address = `${kind}/${this.makers.size}${kind === 'tape' ? '' : '.js'}`;
      this.addresses.set(kind + key, address);
      this.makers.set(address, make);
    }
    return this.addresses.get(kind + key)!;
  }

  private linked(file: string): string {
    const code = readFileSync(file, 'utf8');
    const linked = new MagicString(code);
    for (const { start, end, name } of specifiersIn(code))
      linked.overwrite(start, end, JSON.stringify(specifierOf(this.addressOf(name, file))));
    return linked.toString();
  }

  private addressOf(name: string, importer: string): string {
    if (name.startsWith('.')) return this.module(join(dirname(importer), name));
    if (name.startsWith('#')) return this.module(createRequire(importer).resolve(name));
    if (!isBuiltin(name)) return this.bundle({ name, folder: dirname(importer) });
    return this.add('module', name + importer, () =>
      Promise.reject(needsNode(`${basename(importer)} imports ${name}`)),
    );
  }
}
