// Outlines as text for a terminal. Charts, the title and the origin are left to the formats that get passed on.
import Table from 'cli-table3';
import { grouped, printable } from '../base/quote.js';
import { type Block, type Column, isFilled, type Outline, type Section, type TableBlock } from './outline.js';

export interface Terminal {
  /** The columns there are room for. */
  readonly width: number;
  readonly colour: boolean;
}

const INDENT = '  ';
const MOST_POINTS = 40;
/** Prose in a narrower column is not worth reading. */
const NARROWEST_PROSE = 20;
const BORDERS =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid middle';

function bold(text: string, { colour }: Terminal): string {
  return colour ? `\u001b[1m${text}\u001b[22m` : text;
}

/** Makes text safe to print, and breaks it between words. The first line starts with `first`, the others with `rest`. */
function wrapped(text: string, width: number, first = '', rest = first): string {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push((lines.length === 0 ? first : rest) + word);
  }
  return lines.join('\n');
}

function moreText(count: number, { width }: Terminal): string[] {
  return count > 0 ? [wrapped(`And ${grouped(count)} more: --format html shows them all.`, width, INDENT)] : [];
}

/** A table without borders, of cells that are safe to print. */
function grid(columns: readonly Column[]): string {
  const table = new Table({
    head: columns.map(({ head }) => printable(head)),
    colAligns: columns.map(({ isNumeric }) => (isNumeric ? 'right' : 'left')),
    chars: Object.fromEntries(BORDERS.split(' ').map((name) => [name, ''])),
    style: { head: [], border: [], 'padding-left': INDENT.length, 'padding-right': 0 },
  });
  table.push(...columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row])));
  return table.toString();
}

/** The head holds no colour codes, so its length is the table's width. */
const widthOf = (table: string): number => table.indexOf('\n');

/** The table, within the width if wrapping its prose and leaving out spare columns can make it so. */
function fitted(columns: readonly Column[], width: number): string {
  const wrap = (column: Column): Column => {
    const taken = widthOf(grid(columns.filter((other) => other !== column))) + INDENT.length;
    return { ...column, cells: column.cells.map((cell) => wrapped(cell, Math.max(NARROWEST_PROSE, width - taken))) };
  };
  const table = grid(columns.map((column) => (column.wraps ? wrap(column) : column)));
  const [spare] = columns.filter((column) => column.spare !== undefined).sort((a, b) => b.spare! - a.spare!);
  if (spare === undefined || widthOf(table) <= width) return table.replace(/ +$/gm, '');
  const kept = columns.filter((column) => column !== spare);
  return fitted(kept, width);
}

function tableLines({ columns, tones, keyRows = columns[0].cells.length }: TableBlock, terminal: Terminal): string[] {
  const stands = (row: number): boolean => tones?.[row] === 'good' || tones?.[row] === 'bad';
  const safe = columns.map((column, index) => ({
    ...column,
    cells: column.cells
      .slice(0, keyRows)
      .map((cell, row) => (index === 0 && stands(row) ? bold(printable(cell), terminal) : printable(cell))),
  }));
  return keyRows === 0 ? [] : [fitted(safe, terminal.width), ...moreText(columns[0].cells.length - keyRows, terminal)];
}

function blockLines(block: Block, terminal: Terminal): string[] {
  const item = (text: string): string => wrapped(text, terminal.width, INDENT, INDENT.repeat(2));
  switch (block.type) {
    case 'heading':
      return [bold(wrapped(block.text, terminal.width), terminal)];
    case 'points':
      return [...block.items.slice(0, MOST_POINTS).map(item), ...moreText(block.items.length - MOST_POINTS, terminal)];
    case 'notes':
      return block.items.map(item);
    case 'details': {
      const labels = block.items.map(({ label }) => `   ${printable(label)}  `);
      const margin = ' '.repeat(Math.max(...labels.map(({ length }) => length)));
      return block.items.map(({ text }, i) => wrapped(text, terminal.width, labels[i].padEnd(margin.length), margin));
    }
    case 'code':
      return block.text.split('\n').map((line) => INDENT.repeat(2) + printable(line));
    case 'table':
      return tableLines(block, terminal);
    case 'charts':
      return [];
  }
}

function sectionText({ heading, lead, blocks }: Section, terminal: Terminal): string {
  const top = wrapped(`${heading} ${lead}`.trimEnd(), terminal.width);
  // Wrapping only turns spaces into line breaks, so the heading keeps its length.
  const { length } = printable(heading);
  const lines = [bold(top.slice(0, length), terminal) + top.slice(length)];
  let previous: Block['type'] = 'heading';
  for (const block of blocks.filter(isFilled)) {
    const own = blockLines(block, terminal);
    if (own.length === 0) continue;
    const hangsOnHeading = previous === 'heading' && (block.type === 'points' || block.type === 'details');
    lines.push(...(hangsOnHeading ? [] : ['']), ...own);
    previous = block.type;
  }
  return lines.join('\n');
}

/** Warnings come last, as that is what stays on the screen. */
export function terminalText(outlines: readonly Pick<Outline, 'sections' | 'warnings'>[], terminal: Terminal): string {
  return outlines
    .flatMap(({ sections, warnings }) => [
      ...sections.map((section) => sectionText(section, terminal)),
      ...(warnings.length > 0 ? [warnings.map((text) => wrapped(text, terminal.width)).join('\n')] : []),
    ])
    .map((text) => `${text}\n`)
    .join('\n');
}
