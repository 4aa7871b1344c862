// What the HTML page hands to its script. It imports nothing, as the script is built for browsers.

export type Unit = 'ns' | 'steps' | 'bytes';

/** One value for each place on the x axis, or null where nothing was measured. */
export type Values = readonly (number | null)[];

export interface Line {
  /** An index into the group's `names`. */
  readonly name: number;
  readonly values: Values;
  readonly lows?: Values;
  readonly highs?: Values;
}

export interface Mark {
  readonly kind: 'crossover' | 'cliff' | 'change' | 'break';
  /** A size, or the index of a run. */
  readonly at: number;
  /** Only for a drift: the index of the last run before it. */
  readonly from?: number;
  readonly label: string;
  /** The line that it belongs to, as an index into the group's `names`. */
  readonly name?: number;
}

export interface Chart {
  readonly title: string;
  readonly unit: Unit;
  readonly lines: readonly Line[];
  readonly marks: readonly Mark[];
}

/** Charts that share a legend and an x axis. */
export interface ChartGroup {
  /** The most important first. */
  readonly names: readonly string[];
  /** How many of the names start out in colour. */
  readonly featured: number;
  readonly x:
    | { readonly sizes: readonly number[] }
    | { readonly commits: readonly string[]; readonly dates: readonly string[] };
  readonly charts: readonly Chart[];
}
