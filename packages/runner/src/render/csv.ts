import { stringify } from 'csv-stringify/sync';
import { printable } from '../base/quote.js';

type Value = string | number | boolean | null | undefined;

export function csv<Row>(rows: readonly Row[], columns: Readonly<Record<string, (row: Row) => Value>>): string {
  const readers = Object.values(columns);
  return stringify([Object.keys(columns), ...rows.map((row) => readers.map((read) => read(row)))], {
    escape_formulas: true,
    // Spreadsheets in many countries split at a semicolon, which would let a formula start a cell.
    quoted_match: /;/,
    cast: { boolean: String, string: (text) => printable(text).trimStart() },
  });
}

/** A candidate with no figures still gets a row, which says why. */
export function orNone<Item>(items: readonly Item[]): readonly (Item | undefined)[] {
  return items.length > 0 ? items : [undefined];
}
