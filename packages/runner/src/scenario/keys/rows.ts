// Cuts the text of a table into rows and cells.
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { firstLines, splitLines } from './text.js';

const DIALECT: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };
export const LINE_END: RegExp = /\r\n|\n|\r/;
/** A quote that is still open after this many characters is taken never to close. */
const MAX_ROW = 2 ** 24;
/** A line with a cell that opens a quote, and meets a tab or the line's end before it closes. */
const OPEN_CELL = /^(?:[^\r\n]*?\t)??"[^"\t\r\n]*(?:""[^"\t\r\n]*)*(?![^\t\r\n])/m;

export interface Dialect {
  readonly delimiter: string;
  /** The cells in a row. */
  readonly width: number;
  readonly isPadded: boolean;
}

/** The lines on which quotes did not pair up, or 0. */
export interface Quoting {
  /** A TSV turned out not to use quotes, so they were read as text. */
  bare: number;
  /** A quote opens and never closes. No row from there on was visited. */
  unclosed: number;
}

/**
 * Spreadsheets put quotes around a TSV cell with a line break, while databases and scripts write quotes as they come.
 * An open quote on a line that is a whole row, with another row under it, is of the second sort. Gives its line, or 0.
 */
function bareQuoteLine(text: string, width: number, first: number): number {
  const at = text.search(OPEN_CELL);
  if (at === -1) return 0;
  const [line, next = '\t'] = firstLines(text.slice(at), 2);
  if (line.split('\t').length !== width || !next.includes('\t')) return 0;
  return splitLines(text.slice(0, at), first, () => true);
}

/** The rows before an open quote, if there is one. */
function wholeRows(text: string, options: Options): { rows: string[][]; isOpen: boolean } {
  try {
    return { rows: parse(text, options), isOpen: false };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows: error.records === 0 ? [] : parse(text, { ...options, to: Number(error.records) }), isOpen: true };
  }
}

function withoutLines(text: string, count: number): string {
  const ends = new RegExp(LINE_END, 'g');
  for (let left = count; left > 0; left--) ends.test(text);
  return text.slice(ends.lastIndex);
}

/**
 * Visits each row with the line that it starts on, until `visit` returns false. `pieces` hold whole lines, and are
 * parsed one by one: the parser's `on_record` is 2.5x slower.
 */
export function forEachRow(
  pieces: Iterable<string>,
  { delimiter, width, isPadded }: Dialect,
  visit: (cells: string[], line: number) => boolean,
): Quoting {
  let line = 1;
  let bare = 0;
  let open = '';
  let goesOn = true;
  for (const piece of pieces) {
    const text = open + piece;
    const hasQuotes = piece.includes('"');
    if (delimiter === '\t' && hasQuotes) bare ||= bareQuoteLine(text, width, line);
    if (bare > 0 || (!hasQuotes && open === '')) {
      // A row is a line then, and splitting it is several times faster than the parser.
      line = splitLines(text, line, (row, number) => {
        goesOn = visit(row.split(delimiter), number);
        return goesOn;
      });
      open = '';
    } else if (hasQuotes) {
      const { rows, isOpen } = wholeRows(text, { ...DIALECT, delimiter, ltrim: isPadded });
      const first = line;
      for (const cells of rows) {
        if (!visit(cells, line++)) return { bare, unclosed: 0 };
        for (const cell of cells) if (LINE_END.test(cell)) line += cell.split(LINE_END).length - 1;
      }
      open = isOpen ? withoutLines(text, line - first) : '';
    } else open = text;
    if (!goesOn || open.length > MAX_ROW) break;
  }
  return { bare, unclosed: open === '' ? 0 : line };
}
