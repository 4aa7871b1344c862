type Cell = string | number;

interface CountOptions<Item> {
  /** The calibration fails if a smaller share of the items holds. */
  readonly atLeast?: number;
  /** Describes an item that does not hold. */
  readonly explain?: (item: Item) => string;
}

const row = (cells: readonly Cell[]): string => `| ${cells.join(' | ')} |`;

/** Collects a part's figures. Only `markdown` goes into the docs: notes and failures are for the terminal. */
export class Figures {
  readonly notes: string[] = [];
  readonly failures: string[] = [];
  private readonly tables: { head: readonly string[]; rows: (readonly Cell[])[] }[] = [];

  get markdown(): string {
    return this.tables.map(({ head, rows }) => [head, head.map(() => '---'), ...rows].map(row).join('\n')).join('\n\n');
  }

  /** Rows under the same head as the table before them join it. A table with no rows is left out. */
  table(head: readonly string[], rows: readonly (readonly Cell[])[]): void {
    const last = this.tables.at(-1);
    if (last?.head.join() === head.join()) last.rows.push(...rows);
    else if (rows.length > 0) this.tables.push({ head, rows: [...rows] });
  }

  value(label: string, value: Cell): void {
    this.table(['Figure', 'Result'], [[label, value]]);
  }

  /** A figure such as "19 of 20". With no items there is none. */
  count<Item>(
    label: string,
    items: readonly Item[],
    holds: (item: Item) => boolean,
    { atLeast = 0, explain }: CountOptions<Item> = {},
  ): void {
    if (items.length === 0) return;
    const misses = items.filter((item) => !holds(item));
    const count = items.length - misses.length;
    this.value(label, `${count} of ${items.length}`);
    if (explain) this.notes.push(...misses.map((item) => `${label}: not so for ${explain(item)}`));
    this.require(count / items.length >= atLeast, `${label}: ${count} of ${items.length} is under ${100 * atLeast}%`);
  }

  /** Makes the calibration exit 1 unless the condition holds. */
  require(holds: boolean, failure: string): void {
    if (!holds) this.failures.push(failure);
  }
}
