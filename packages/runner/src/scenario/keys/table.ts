// Key files in CSV or TSV, as spreadsheets save them.
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import { didYouMean, foldName } from '../../base/suggest.js';
import type { KeyCollector } from './collector.js';
import { forEachLine } from './lines.js';

const DELIMITERS = [',', '\t', ';', '|'];
/** Text never holds this, so a line is one cell. */
const NO_DELIMITER = '\0';
const PIECE_LENGTH = 2 ** 18;
const SAMPLE_ROWS = 50;

const DIALECT: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };

interface Row {
  readonly cells: readonly string[];
  /** The line that it starts on. */
  readonly line: number;
}

interface Sample {
  readonly delimiter: string;
  readonly rows: readonly Row[];
}

function filled(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.trim() !== '') count++;
  return count;
}

/** The end of a line about `length` further on, where the quotes since `start` pair up, if one is near. */
function pieceEnd(text: string, start: number, length: number): number {
  let isQuoted = false;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (char === '"') isQuoted = !isQuoted;
    else if (char === '\n' && at - start >= (isQuoted ? 2 * length : length)) return at + 1;
  }
  return text.length;
}

/**
 * Visits each row with the line that it starts on, until `visit` returns false. A broken quote throws a CsvError.
 * The text is parsed in pieces: all its rows would not fit in memory, and `on_record` is 2.5x slower.
 */
function parseRows(text: string, options: Options, visit: (cells: string[], line: number) => boolean): void {
  let line = 1;
  let length = PIECE_LENGTH;
  for (let start = 0; start < text.length; ) {
    const end = pieceEnd(text, start, length);
    const piece = text.slice(start, end);
    let rows: string[][];
    let fault: CsvError | undefined;
    try {
      rows = parse(piece, { ...DIALECT, ...options });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      // The piece may end inside quotes.
      length *= 2;
      if (end < text.length) continue;
      fault = error;
      rows = error.records === 0 ? [] : parse(piece, { ...DIALECT, ...options, to: Number(error.records) });
    }
    for (const cells of rows) {
      if (!visit(cells, line++)) return;
      for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    }
    if (fault !== undefined) throw fault;
    start = end;
    length = PIECE_LENGTH;
  }
}

function sampleOf(text: string, delimiter: string): Sample {
  const rows: Row[] = [];
  try {
    parseRows(text.slice(0, PIECE_LENGTH), { delimiter, to: 4 * SAMPLE_ROWS }, (cells, line) => {
      if (filled(cells) > 0) rows.push({ cells, line });
      return rows.length < SAMPLE_ROWS;
    });
  } catch (error) {
    // The sample may end inside quotes. A real fault is met again in the full read.
    if (!(error instanceof CsvError)) throw error;
  }
  return { delimiter, rows };
}

/** The first row of the most common width, under the delimiter that most rows agree on. */
function likelyHeader(samples: readonly Sample[]): { delimiter: string; row: Row } | undefined {
  let best: { delimiter: string; row: Row } | undefined;
  let bestScore = 0;
  for (const { delimiter, rows } of samples) {
    for (const row of rows) {
      const alike = rows.filter(({ cells }) => cells.length === row.cells.length).length;
      const score = filled(row.cells) > 1 && 2 * alike >= rows.length ? alike + row.cells.length / 1000 : 0.5;
      if (score > bestScore) [best, bestScore] = [{ delimiter, row }, score];
    }
  }
  return best;
}

function positionsOf(column: string, { cells }: Row): number[] {
  const where = (matches: (cell: string) => boolean): number[] => cells.flatMap((c, at) => (matches(c) ? [at] : []));
  const exact = where((cell) => cell.trim() === column);
  return exact.length > 0 ? exact : where((cell) => foldName(cell.replace(/^\s*#|"/g, '')) === foldName(column));
}

/** The first row that names the column, under the delimiter that gives it the most cells. */
function findHeader(samples: readonly Sample[], column: string): { delimiter: string; row: Row } | undefined {
  const naming = samples
    .flatMap(({ delimiter, rows }) => {
      const firstWide = rows.find(({ cells }) => filled(cells) > 1);
      return rows.map((row) => ({ delimiter, row, opensTable: row === firstWide }));
    })
    .filter(({ row }) => positionsOf(column, row).length > 0)
    .sort((a, b) => a.row.line - b.row.line || b.row.cells.length - a.row.cells.length);
  if (naming.length === 0 || filled(naming[0].row.cells) > 1) return naming[0];
  // A title may be the column's name too.
  const titled = naming[0].row.cells.length === 1 ? naming : naming.filter((n) => n.delimiter === naming[0].delimiter);
  return titled.find(({ opensTable }) => opensTable) ?? naming[0];
}

interface Layout {
  readonly delimiter: string;
  readonly header: Row | null;
  readonly index: number;
  readonly width: number;
}

function findLayout(text: string, column: string | undefined, place: string, keys: KeyCollector): Layout {
  const samples = DELIMITERS.map((delimiter) => sampleOf(text, delimiter));
  const likely = likelyHeader(samples);
  if (likely === undefined)
    throw keys.error(1, 'no row can be read. Check that it has keys, and that its quotes close.');
  const names = likely.row.cells.map((cell) => cell.trim()).filter((name) => name !== '');
  if (column === undefined) {
    throw new InputError(
      `${place}: ${keys.file} is a table, so name the keys' "column", or without a header its number. ${didYouMean('', names)}`,
    );
  }
  // Digits are a position: among the cells of a file without headers they would be found by chance.
  const isPosition = /^[1-9]\d*$/.test(column) && Number(column) <= likely.row.cells.length;
  const found = isPosition ? likely : findHeader(samples, column);
  if (found === undefined) {
    throw new InputError(`${place}: ${keys.file} has no column ${quote(column)}. ${didYouMean(column, names)}`);
  }
  const width = found.row.cells.length;
  const delimiter = width === 1 ? NO_DELIMITER : found.delimiter;
  if (isPosition) return { delimiter, header: null, index: Number(column) - 1, width };
  const positions = positionsOf(column, found.row);
  if (positions.length > 1) {
    const numbers = positions.map((at) => at + 1).join(' and ');
    throw keys.error(found.row.line, `columns ${numbers} are both called ${quote(column)}. Rename one of them.`);
  }
  return { delimiter, header: found.row, index: positions[0], width };
}

export function readTable(text: string, column: string | undefined, place: string, keys: KeyCollector): void {
  const { delimiter, header, index, width } = findLayout(text, column, place, keys);
  // Spaces belong to the keys, unless the header shows that they only pad the cells.
  const isPadded = width > 1 && header !== null && header.cells.slice(1).every((cell) => cell !== cell.trim());
  const isHeaderAgain = (cells: readonly string[]): boolean =>
    width > 1 && header !== null && header.cells.every((name, at) => name.trim() === cells[at]?.trim());
  const keyHeader = header?.cells[index].trim();
  let lastLine = 0;

  const visit = (cells: readonly string[], line: number): void => {
    lastLine = line;
    if (header !== null && line <= header.line) return;
    if (cells.length > width && filled(cells.slice(width)) > 0) {
      throw keys.error(
        line,
        `this row has ${cells.length} cells where the first has ${width}, so its key is uncertain. ` +
          `Put quotes around cells that hold ${delimiter === '\t' ? 'a tab' : quote(delimiter)}.`,
      );
    }
    const cell = cells[index] ?? '';
    const bare = cell.trim();
    if (bare === '') {
      if (filled(cells) > 0) keys.skip('nothing in the column', line);
    } else if (cells.length === 1 && width > 1) keys.skip('a single cell, as a note has', line);
    else if (bare !== keyHeader || !isHeaderAgain(cells)) keys.add(isPadded ? bare : cell, line);
  };

  // Without quotes a row is a line, and splitting it is several times faster than the parser.
  if (!text.includes('"')) {
    forEachLine(text, keys, (line, number) => visit(line.split(delimiter), number));
    return;
  }
  try {
    parseRows(text, { delimiter, ltrim: isPadded }, (cells, line) => {
      visit(cells, line);
      return !keys.isFull;
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw keys.error(lastLine + 1, 'a quote opens in this row and does not close. Close it, or double it ("").');
  }
}
