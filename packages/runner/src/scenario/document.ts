// A scenario file -> its fields and their lines. JSON is YAML too, so one parser gives lines for both.
import { basename, dirname, extname } from 'node:path';
import {
  type Alias,
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  visit,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { readTextFile } from '../base/decode.js';
import { InputError } from '../base/errors.js';
import { grouped, printable, quote } from '../base/quote.js';
import { matchName } from '../base/suggest.js';
import { checkCommas } from './comma-list.js';
import { type Draft, type Fields, isFields, type Path } from './draft.js';

const MAX_BYTES = 2 ** 20;
const MAX_DEPTH = 32;
/** Far more than a scenario needs, and reached at once by aliases that multiply. */
const MAX_ITEMS = 100_000;

const SYNTAX_MENDS: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_DQ_ESCAPE: 'Double each backslash, or in YAML use single quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes around text that holds a colon.',
  MULTILINE_IMPLICIT_KEY: 'Write each field as "name: value", with a space after the colon.',
};

class ScenarioFile {
  readonly warnings: string[] = [];
  private readonly lines: LineCounter = new LineCounter();
  private readonly anchored: Map<Alias, Node | undefined> = new Map();
  private readonly root: unknown;
  private values: number = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {
    const document = this.parse();
    this.root = document?.contents;
    // The parser's own look-up walks the whole document for each alias.
    const anchors = new Map<string, Node>();
    visit(document ?? null, {
      Node: (_, node) => {
        if (isAlias(node)) this.anchored.set(node, anchors.get(node.source));
        else if (node.anchor !== undefined) anchors.set(node.anchor, node);
      },
    });
  }

  read(): unknown {
    return this.valueOf(this.root, 1);
  }

  placeOf(path: Path): string {
    let node = this.root;
    let written = node;
    for (const step of path) {
      if (isAlias(node)) node = this.anchored.get(node);
      if (isSeq(node) && typeof step === 'number' && step < node.items.length) {
        node = node.items[step];
        written = node;
      } else if (isMap(node)) {
        const names = node.items.map(({ key }) => (isScalar(key) ? String(key.source) : ''));
        const typed = matchName(String(step), names);
        if (typed === undefined) break;
        ({ key: written, value: node } = node.items[names.indexOf(typed)]);
      } else break;
    }
    return this.placeOfNode(written);
  }

  private placeAt(offset: number): string {
    return `${this.name}:${Math.max(1, this.lines.linePos(offset).line)}`;
  }

  private placeOfNode(node: unknown): string {
    return this.placeAt(isNode(node) ? (node.range?.[0] ?? 0) : 0);
  }

  private tooDeep(place: string): InputError {
    return new InputError(
      `${place}: this is nested more than ${MAX_DEPTH} levels deep. Check the brackets, indentation and aliases.`,
    );
  }

  private tooLarge(place: string, cause: string): InputError {
    return new InputError(`${place}: ${cause} more than ${grouped(MAX_ITEMS)} items. Write a smaller scenario.`);
  }

  /** Stops at once in a file that would take seconds or overflow the stack. `valueOf` holds the exact depth. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    let lexemes = 0;
    for (const lexeme of new Lexer().lex(this.text)) {
      if (++lexemes > MAX_ITEMS) throw this.tooLarge(this.placeAt(parser.offset), 'it holds');
      yield* parser.next(lexeme);
      if (parser.stack.length > 2 * MAX_DEPTH) throw this.tooDeep(this.placeAt(parser.offset));
    }
    yield* parser.end();
  }

  private parse(): Document.Parsed | undefined {
    let found: Document.Parsed | undefined;
    for (const document of new Composer({ uniqueKeys: false }).compose(this.tokens())) {
      const [error] = document.errors;
      if (error !== undefined) {
        const mend = SYNTAX_MENDS[error.code] ?? 'Check the quotes, brackets, commas and indentation up to here.';
        const offset = Math.min(error.pos[0], this.text.trimEnd().length);
        throw new InputError(`${this.placeAt(offset)}: ${printable(error.message.slice(0, 200))}. ${mend}`);
      }
      if (document.contents === null || (isScalar(document.contents) && document.contents.value === null)) continue;
      if (found !== undefined) {
        throw new InputError(
          `${this.placeAt(document.range[0])}: a second document starts here. Give it its own file.`,
        );
      }
      found = document;
    }
    return found;
  }

  /** Scalars stay text, so that `1.000` can be told from `1`, and `007` stays a name. */
  private valueOf(node: unknown, depth: number): unknown {
    if (++this.values > MAX_ITEMS) throw this.tooLarge(this.placeOfNode(node), 'its aliases expand to');
    if (isScalar(node)) return node.value === null ? null : (node.source ?? String(node.value));
    if (isAlias(node)) {
      const target = this.anchored.get(node);
      if (target !== undefined) return this.valueOf(target, depth);
      throw new InputError(
        `${this.placeOfNode(node)}: the alias ${quote(`*${node.source}`)} has no anchor above it. ` +
          'Add the anchor, or put the text in quotes.',
      );
    }
    if (!isMap(node) && !isSeq(node)) return null;
    if (depth > MAX_DEPTH) throw this.tooDeep(this.placeOfNode(node));
    return isMap(node) ? this.fieldsOf(node, depth) : this.itemsOf(node, depth);
  }

  private itemsOf(list: YAMLSeq, depth: number): unknown[] {
    const items = list.items.map((item) => this.valueOf(item, depth + 1));
    if (list.flow && list.range && list.items.every(isScalar)) {
      const unquoted = this.text.slice(list.range[0] + 1, list.range[1] - 1).replace(/"[^"]*"|'[^']*'|#.*/g, '_');
      this.warnings.push(...checkCommas(unquoted, this.placeOfNode(list)));
    }
    return items;
  }

  private fieldsOf(map: YAMLMap, depth: number): Fields {
    const fields = new Map<string, unknown>();
    const merged: Fields[] = [];
    for (const { key, value } of map.items) {
      const name = this.valueOf(key, depth + 1);
      const place = this.placeOfNode(key);
      if (typeof name !== 'string') {
        throw new InputError(`${place}: ${quote(name)} stands where a field's name belongs. Write "name: value".`);
      }
      if (fields.has(name)) throw new InputError(`${place}: ${quote(name)} is given twice. Keep one of them.`);
      if (map.flow) this.refuseSplitNumber(value);
      const content = this.valueOf(value, depth + 1);
      if (name === '<<' && [content].flat().every(isFields)) merged.unshift(...[content as Fields].flat().reverse());
      else fields.set(name, content);
    }
    return Object.fromEntries([...merged.flatMap((inherited) => Object.entries(inherited)), ...fields]);
  }

  private refuseSplitNumber(value: unknown): void {
    if (!isScalar(value) || !value.range) return;
    const split = /^\d+(,\d+)+[%\w]*/.exec(this.text.slice(value.range[0], value.range[1] + 32));
    if (split === null) return;
    throw new InputError(
      `${this.placeOfNode(value)}: ${quote(split[0])} is ambiguous: between braces a comma ends the value. ` +
        'Write decimals with a point and thousands without a comma.',
    );
  }
}

/** Drops what copying and editors leave behind: odd line ends, no-break spaces, code fences, comment lines in JSON. */
function tidy(text: string): string {
  const plain = text
    .replace(/\r+\n|\r/g, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(/^```\w* *$/gm, '');
  const uncommented = plain.replace(/^[ \t]*\/\/.*/gm, '');
  return uncommented.trimStart().startsWith('{') ? uncommented : plain;
}

export function readDraft(path: string, shownAs: string): Draft {
  const text = tidy(readTextFile(path, { maxBytes: MAX_BYTES, what: 'scenario', shownAs }));
  const file = new ScenarioFile(text, shownAs);
  const fields = file.read();
  if (!isFields(fields)) {
    const found = fields === null ? 'nothing' : Array.isArray(fields) ? 'a list' : 'plain text';
    throw new InputError(
      `${file.placeOf([])}: this file holds ${found}, but a scenario has fields, such as "kind: map". ` +
        'Run "container-advisor init" for a starter, or give a file of keys with --keys-file.',
    );
  }
  return {
    fields,
    placeOf: (at) => file.placeOf(at),
    folder: dirname(path),
    defaultName: basename(path, extname(path)),
    warnings: file.warnings,
  };
}
