import { stringify } from 'csv-stringify/sync';
import { printable } from '../base/quote.js';

type Value = string | number | boolean | null | undefined;

function lines(rows: Value[][]): string {
  return stringify(rows, {
    escape_formulas: true,
    // Spreadsheets in many countries split at a semicolon, which would let a formula start a cell.
    quoted_match: /;/,
    cast: { boolean: String, string: (text) => printable(text).trimStart() },
  });
}

export function csv<Row>(rows: readonly Row[], columns: Readonly<Record<string, (row: Row) => Value>>): string {
  const readers = Object.values(columns);
  return lines([Object.keys(columns), ...rows.map((row) => readers.map((read) => read(row)))]);
}

/** The tables of many documents as one, under the first's head, with more columns that say which each row is from. */
export function joinedCsv<Item>(
  items: readonly Item[],
  tableOf: (item: Item) => string,
  moreOf: (item: Item) => Readonly<Record<string, Value>>,
): string {
  const parts = items.map((item, i) => {
    // No cell holds a line break, as `printable` spells it out.
    const [head, ...rows] = tableOf(item).split('\n').slice(0, -1);
    const more = Object.entries(moreOf(item));
    const [names, cells] = [0, 1].map((part) =>
      more.length > 0 ? lines([['', ...more.map((one) => one[part])]]) : '\n',
    );
    // As bytes, which lie outside the heap: a string that was built cell by cell takes many times its length.
    return Buffer.from((i === 0 ? head + names : '') + rows.map((row) => row + cells).join(''));
  });
  return Buffer.concat(parts).toString();
}

/** A candidate with no figures still gets a row, which says why. */
export function orNone<Item>(items: readonly Item[]): readonly (Item | undefined)[] {
  return items.length > 0 ? items : [undefined];
}
