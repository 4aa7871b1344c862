import Table from 'cli-table3';
import { printable } from '../base/quote.js';

export interface Terminal {
  /** The columns there are room for. */
  readonly width: number;
  readonly colour: boolean;
}

export function bold(text: string, terminal: Terminal): string {
  return terminal.colour ? `\u001b[1m${text}\u001b[22m` : text;
}

/** Makes text safe to print, and breaks it between words. */
export function paragraph(text: string, { width }: Terminal, indent = ''): string {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}

export interface Column {
  readonly head: string;
  /** Already safe to print. */
  readonly cells: readonly string[];
  readonly isNumeric?: boolean;
  /** When the table is too wide, the column with the highest `spare` goes first. Without one, it stays. */
  readonly spare?: number;
}

/** A table without borders that fits the terminal if leaving out spare columns can make it. */
export function table(columns: readonly Column[], terminal: Terminal): string {
  const borders =
    'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid middle';
  const drawn = new Table({
    head: columns.map(({ head }) => head),
    colAligns: columns.map(({ isNumeric }) => (isNumeric ? 'right' : 'left')),
    chars: Object.fromEntries(borders.split(' ').map((name) => [name, ''])),
    style: { head: [], border: [], 'padding-left': 2, 'padding-right': 0 },
  });
  drawn.push(...columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row])));
  const text = drawn.toString();
  const [spare] = columns.filter((column) => column.spare !== undefined).sort((a, b) => b.spare! - a.spare!);
  // The head holds no colour codes, so its length is the table's width.
  if (spare && text.split('\n')[0].length > terminal.width)
    return table(
      columns.filter((column) => column !== spare),
      terminal,
    );
  return text.replace(/ +$/gm, '');
}
