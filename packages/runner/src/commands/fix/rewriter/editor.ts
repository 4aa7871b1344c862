// Collects changes to a file's text, in the file's own style.
import * as t from '@babel/types';
import { child, type Path, within } from './syntax.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Takes ascending edits. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  return edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

/** Where an offset of the old text is in the new. Within replaced text, it goes to the start. */
export function offsetAfter(offset: number, edits: readonly Edit[]): number {
  const from = edits.find(({ start, end }) => start < offset && offset < end)?.start ?? offset;
  return edits.reduce((sum, { start, end, text }) => (end <= from ? sum + text.length - (end - start) : sum), from);
}

export function inverseOf(edits: readonly Edit[], source: string): Edit[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const inverse = { start: start + shift, end: start + shift + text.length, text: source.slice(start, end) };
    shift += text.length - (end - start);
    return inverse;
  });
}

export interface Style {
  readonly lineEnd: string;
  readonly indent: string;
  readonly semicolon: string;
  /** A file with `var` alone gets no `const`, `let` or arrow. */
  readonly isOld: boolean;
  readonly names: ReadonlySet<string>;
}

export function styleOf(source: string, program: Path): Style {
  const all = within(program);
  const simple = all.filter(
    (path) => path.inList && /^(Expression|Return)Statement|VariableDeclaration/.test(path.type),
  );
  const kinds = new Set(all.flatMap((path) => (path.isVariableDeclaration() ? path.node.kind : [])));
  return {
    lineEnd: /\r?\n/.exec(source)?.[0] ?? '\n',
    indent: /^\S.*[{([]\r?\n+(\t| +)[^\s*]/m.exec(source)?.[1] ?? '  ',
    semicolon: simple.filter(({ node }) => source[node.end! - 1] === ';').length * 2 >= simple.length ? ';' : '',
    isOld: kinds.size === 1 && kinds.has('var'),
    names: new Set(all.flatMap((path) => (path.isIdentifier() || path.isJSXIdentifier() ? path.node.name : []))),
  };
}

/** A line that takes no semicolon. */
const isBlockLine = (line: string): boolean => /^\s*(\/\/.*|\}( else \{)?|(for|if) \(.*\) \{)$/s.test(line);

/** New statements are given as lines, with a tab for each level of depth and no semicolon. */
export class Editor {
  private readonly changes: Edit[] = [];
  /** Indentation to add, where no other change takes the line's start. */
  private readonly shifts: Edit[] = [];
  private readonly taken: Set<string>;
  readonly constant: string;
  readonly variable: string;

  constructor(
    private readonly source: string,
    private readonly comments: readonly t.Comment[],
    private readonly style: Style,
  ) {
    this.taken = new Set(style.names);
    this.constant = style.isOld ? 'var' : 'const';
    this.variable = style.isOld ? 'var' : 'let';
  }

  get edits(): Edit[] {
    const isFree = (shift: Edit): boolean =>
      !this.changes.some(({ start, end }) => start < shift.start && shift.start < end);
    return [...this.shifts.filter(isFree), ...this.changes].sort((a, b) => a.start - b.start || a.end - b.end);
  }

  /** The first of these names that the file does not have. */
  name(...wishes: string[]): string {
    let name = wishes.find((wish) => !this.taken.has(wish) && t.isValidIdentifier(wish));
    for (let i = 2; name === undefined; i++) if (!this.taken.has(wishes[0] + i)) name = wishes[0] + i;
    this.taken.add(name);
    return name;
  }

  /** A name for a loop's own variable, which other new loops may have too. */
  local(...wishes: string[]): string {
    const name = this.name(...wishes);
    if (!this.style.isOld) this.taken.delete(name);
    return name;
  }

  /** The code, with some of its parts written otherwise. */
  text({ node }: Path, parts: readonly (readonly [Path, string])[] = []): string {
    const edits = parts.map(([{ node: part }, text]) => ({
      start: part.start! - node.start!,
      end: part.end! - node.start!,
      text,
    }));
    return applyEdits(
      this.source.slice(node.start!, node.end!),
      edits.sort((a, b) => a.start - b.start),
    );
  }

  /** The code as an argument or the right of an assignment. */
  argument(path: Path): string {
    return path.isSequenceExpression() ? `(${this.text(path)})` : this.text(path);
  }

  /** The code as the left of a dot. */
  receiver(path: Path): string {
    const isTight = /^(Identifier|(This|Member|Call|Array|TSNonNull)Expression)$/.test(path.type);
    return isTight ? this.text(path) : `(${this.text(path)})`;
  }

  /** A parameter or a declared name, without its type. */
  pattern(path: Path): string {
    const { start, end, typeAnnotation } = path.node as t.Identifier;
    return this.source.slice(start!, typeAnnotation?.start ?? end!);
  }

  callback(parameter: string, result: string): string {
    if (this.style.isOld) return `function (${parameter}) { return ${result}${this.style.semicolon} }`;
    return `(${parameter}) => ${result}`;
  }

  splice(start: number, end: number, text: string): void {
    // Minified code has no space beside a bracket, as in `return[...list]`.
    const gap = (left: string, right: string): string => (/^[\w$]{2}$/.test(left + right) ? ' ' : '');
    const before = gap(this.source.charAt(start - 1), text.charAt(0));
    this.changes.push({ start, end, text: before + text + gap(text.slice(-1), this.source.charAt(end)) });
  }

  replace(path: Path, text: string): void {
    const { start, end } = path.node;
    const kept = this.lostComments(start!, end!, text).map(
      ({ value }) => ` /*${value.replaceAll('*/', '* /').trimEnd()} */`,
    );
    const statement = path.getStatementParent();
    const startsStatement = statement?.inList && statement.node.start === start;
    this.splice(start!, end!, (startsStatement ? this.guarded(text, start!) : text) + kept.join(''));
  }

  /** Puts statements in the place of a statement, or of the expression that is an arrow function's body. */
  replaceWith(path: Path, lines: readonly string[]): void {
    const [start, end] = this.rangeOf(path);
    const comments = this.lostComments(start, end, lines.join('\n')).flatMap(({ value }) =>
      value.split(/\r?\n/).map((line) => `// ${line.trim()}`),
    );
    const all = [...comments, ...lines];
    if (
      path.inList ||
      (path.isStatement() && all.length === 1 && !all[0].startsWith('if') && !all[0].startsWith('for'))
    ) {
      this.splice(start, end, this.joined(all, this.indentAt(start), path.inList ? start : null));
      return;
    }
    const outer = this.indentAt(path.parent.start!);
    const inner = outer + this.style.indent;
    const { lineEnd } = this.style;
    const from = this.gapBefore(start);
    this.splice(from, end, ` {${lineEnd}${inner}${this.joined(all, inner, null)}${lineEnd}${outer}}`);
  }

  remove({ node }: Path): void {
    const lineStart = this.source.lastIndexOf('\n', node.start! - 1) + 1;
    const rest = /^[ \t]*\r?\n/.exec(this.source.slice(node.end!));
    if (rest && this.source.slice(lineStart, node.start!).trim() === '')
      this.splice(lineStart, node.end! + rest[0].length, '');
    else this.splice(node.start!, node.end!, this.style.semicolon ? '' : ';');
  }

  /** Adds statements around a statement, or before the expression that is an arrow function's body. */
  surround(path: Path, before: readonly string[], after: readonly string[] = []): void {
    const { lineEnd, indent, semicolon } = this.style;
    const [start, end] = this.rangeOf(path);
    if (path.inList) {
      const margin = this.indentAt(start);
      // A comment on the lines above stays with its statement, and one at the end of its line does too.
      const top = this.topOf(path);
      const isApart = path.isFunctionDeclaration() || path.isExportDeclaration() || path.isClassDeclaration();
      const last = /^[([`]/.test(this.source[start]) && !semicolon ? ';' : '';
      if (before.length > 0)
        this.splice(top, top, this.joined(before, margin, top) + last + lineEnd.repeat(isApart ? 2 : 1) + margin);
      const bottom = end + (/^[ \t]*\/\/[^\r\n]*/.exec(this.source.slice(end))?.[0].length ?? 0);
      const isShared = !semicolon && !/^[ \t]*(\r?\n|\}|$)/.test(this.source.slice(bottom));
      if (after.length > 0)
        this.splice(bottom, bottom, lineEnd + margin + this.joined(after, margin, null) + (isShared ? ';' : ''));
      return;
    }
    const outer = this.indentAt(path.parent.start!);
    const inner = outer + indent;
    const from = this.gapBefore(start);
    const lead = before.length > 0 ? this.joined(before, inner, null) + lineEnd + inner : '';
    const guard = path.isStatement() && lead && !semicolon && /^[([`]/.test(this.source[start]) ? ';' : '';
    this.splice(from, start, ` {${lineEnd}${inner}${lead}${path.isStatement() ? guard : 'return '}`);
    const tail = after.length > 0 ? lineEnd + inner + this.joined(after, inner, null) : '';
    this.splice(end, end, `${path.isStatement() ? '' : semicolon}${tail}${lineEnd}${outer}}`);
    if (this.source.slice(from, start).includes('\n')) return;
    const texts = within(path).filter((each) => each.isTemplateElement() || each.isStringLiteral() || each.isJSXText());
    for (let at = this.source.indexOf('\n', start) + 1; at > 0 && at < end; at = this.source.indexOf('\n', at) + 1)
      if (!/[\r\n]/.test(this.source[at]) && !texts.some(({ node }) => node.start! < at && at <= node.end!))
        this.shifts.push({ start: at, end: at, text: indent });
  }

  /** An arrow function's body goes with its parentheses. */
  private rangeOf(path: Path): [number, number] {
    if (path.isStatement()) return [path.node.start!, path.node.end!];
    const { node } = child(path.parentPath!, 'body');
    return [(node.extra?.parenStart as number | undefined) ?? node.start!, path.parent.end!];
  }

  /** Where the space before an offset starts, unless a comment ends there. */
  private gapBefore(offset: number): number {
    const from = this.source.slice(0, offset).trimEnd().length;
    return this.comments.some(({ start, end }) => start! < from && from <= end!) ? offset : from;
  }

  private topOf({ node, key, parent }: Path): number {
    let top = node.start!;
    // A comment at the head of a file is about the file.
    if (key === 0 && parent.type === 'Program') return top;
    for (const { start, end } of (node.leadingComments ?? []).toReversed()) {
      const isOwnLine = this.source.slice(this.source.lastIndexOf('\n', start!) + 1, start!).trim() === '';
      if (!isOwnLine || /\n\s*\n/.test(this.source.slice(end!, top))) break;
      top = start!;
    }
    return top;
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.source.slice(this.source.lastIndexOf('\n', offset - 1) + 1, offset))![0];
  }

  private lostComments(from: number, to: number, text: string): t.Comment[] {
    return this.comments.filter(
      ({ start, end }) => start! >= from && end! <= to && !text.includes(this.source.slice(start!, end!)),
    );
  }

  /** Keeps a statement that starts with a bracket from joining the one before it. */
  private guarded(text: string, offset: number | null): string {
    const isEnded =
      offset === null ? this.style.semicolon !== '' : /[;{]$/.test(this.source.slice(0, this.gapBefore(offset)));
    return /^[([`]/.test(text) && !isEnded ? `;${text}` : text;
  }

  /** `offset` is where the first line goes, if a statement may come before it. */
  private joined(lines: readonly string[], margin: string, offset: number | null): string {
    const { indent, semicolon, lineEnd } = this.style;
    return lines
      .map((line, i) => {
        const code = line.replace(/^\t+/, '');
        const safe = i === 0 && offset === null ? code : this.guarded(code, i === 0 ? offset : null);
        return indent.repeat(line.length - code.length) + safe + (isBlockLine(code) ? '' : semicolon);
      })
      .join(lineEnd + margin);
  }
}
