// Key files in CSV or TSV, as spreadsheets save them.
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import { didYouMean, foldName } from '../../base/suggest.js';
import type { KeyCollector } from './collector.js';
import { forEachRow, LINE_END } from './rows.js';
import { firstLines, type KeyText, wholeLines } from './text.js';

const DELIMITERS = [',', '\t', ';', '|'];
/** Text never holds this, so a line is one cell. */
const NO_DELIMITER = '\0';
const SAMPLE_ROWS = 50;
const BARE_QUOTE = 'a cell opens a quote and does not close it, so quotes are read as part of the cells.';
const SWALLOWED_ROWS =
  'a quoted cell runs over several lines that look like rows, and they are read as that one cell. ' +
  'If its quote is part of the text, double it and put quotes around the cell.';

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

/** It may end inside quotes. A real fault is met again in the full read. */
function sampleOf(start: string, delimiter: string): Sample {
  const lines = firstLines(start, SAMPLE_ROWS);
  const width = Math.max(...lines.map((line) => line.split(delimiter).length));
  const rows: Row[] = [];
  // In small pieces, so that the parser goes no further than the sample.
  const pieces = start.match(/(?:[^\r\n]*(?:\r\n|\n|\r|$)){1,100}/g) ?? [];
  forEachRow(pieces, { delimiter, width, isPadded: false }, (cells, line) => {
    if (filled(cells) > 0) rows.push({ cells, line });
    return rows.length < SAMPLE_ROWS;
  });
  return { delimiter, rows };
}

/** Whether some delimiter cuts most of the first lines, and two at least, into the same number of cells. */
export function looksLikeTable({ start }: KeyText): boolean {
  return DELIMITERS.some((delimiter) => {
    const { rows } = sampleOf(start, delimiter);
    const widths = rows.filter(({ cells }) => filled(cells) > 1).map(({ cells }) => cells.length);
    return widths.some((width) => widths.filter((other) => other === width).length > Math.max(1, 0.6 * rows.length));
  });
}

/** Whether most of the lines that lie wholly inside a cell would be rows of the table. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  if (!LINE_END.test(cell)) return false;
  const inner = cell.split(LINE_END).slice(1, -1);
  return 2 * inner.filter((line) => line !== '' && line.split(delimiter).length === width).length > inner.length;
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

export function readTable(text: KeyText, column: string | undefined, place: string, keys: KeyCollector): void {
  const { delimiter, header, index, width } = findLayout(text.start, column, place, keys);
  // Spaces belong to the keys, unless the header shows that they only pad the cells.
  const isPadded = width > 1 && header !== null && header.cells.slice(1).every((cell) => cell !== cell.trim());
  const isHeaderAgain = (cells: readonly string[]): boolean =>
    width > 1 && header !== null && header.cells.every((name, at) => name.trim() === cells[at]?.trim());
  const keyHeader = header?.cells[index].trim();

  const visit = (cells: readonly string[], line: number): void => {
    if (header !== null && line <= header.line) return;
    if (cells.length > width && filled(cells.slice(width)) > 0) {
      throw keys.error(
        line,
        `this row has ${cells.length} cells where the first has ${width}, so its key is uncertain. ` +
          `Put quotes around cells that hold ${delimiter === '\t' ? 'a tab' : quote(delimiter)}.`,
      );
    }
    if (cells.some((cell) => holdsRows(cell, delimiter, width))) keys.warn(SWALLOWED_ROWS, line);
    const cell = cells[index] ?? '';
    const bare = cell.trim();
    if (bare === '') {
      if (filled(cells) > 0) keys.skip('nothing in the column', line);
    } else if (cells.length === 1 && width > 1) keys.skip('a single cell, as a note has', line);
    else if (bare !== keyHeader || !isHeaderAgain(cells)) keys.add(isPadded ? bare : cell, line);
  };

  const { bare, unclosed } = forEachRow(
    wholeLines(text.pieces, keys),
    { delimiter, width, isPadded },
    (cells, line) => {
      visit(cells, line);
      return !keys.isFull;
    },
  );
  if (unclosed > 0)
    throw keys.error(unclosed, 'a quote opens in this row and does not close. Close it, or double it ("").');
  if (bare > 0) keys.warn(BARE_QUOTE, bare);
}
