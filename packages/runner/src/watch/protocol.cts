// What a watched program writes into the recording's folder, and the recorder reads when it has ended.

/** The environment variable that names the folder. */
export const FOLDER_VARIABLE = 'CONTAINER_ADVISOR_RECORDING';
/** In the folder: the regular expressions of the files to leave alone, as a JSON list. */
export const IGNORED_FILE = 'ignored.json';
/** The global constant that holds the probes. */
export const PROBES = '$ca$';
/** Below this size a scan is as good as any other container. */
export const LARGE = 32;

/** What a site takes for a collection. A probe's id is `MODES * index + mode`, so it needs no table to know. */
export const MODE = { array: 0, copy: 1, listing: 2, map: 3, keyed: 4, build: 5, loop: 6 } as const;
export const MODES = 8;

/** What the code at a site looks like. Whether it is a fault depends on what it is seen to do. */
export type Form =
  | 'shift'
  | 'unshift'
  | 'search'
  | 'find'
  | 'find-place'
  | 'filter'
  | 'splice-out'
  | 'splice-in'
  | 'sort'
  | 'least'
  | 'copy'
  | 'copy-keyed'
  | 'count'
  | 'oldest-listed'
  | 'oldest'
  | 'touch'
  | 'key'
  | 'key-use'
  | 'listing'
  | 'feed';

/** A position in the code as it was loaded: lines count from 1, columns from 0. */
export type Position = [line: number, column: number];

export interface Site {
  index: number;
  form: Form;
  at: Position;
  function: string | null;
  /** Equal for the sites of one function and its inline callbacks; 0 at the top level. */
  scope: number;
  /** The variable or property that holds the collection. */
  name: string | null;
  /** The index of the site that this one's time counts towards. */
  partOf?: number;
  /** The code itself shows that the collection changes between calls, even if its size holds. */
  changes?: boolean;
  /** What the predicate asks of an element. */
  test?: 'equal' | 'unequal' | 'unknown';
}

/** One line of a `.files` file. */
export interface LoadedFile {
  file: string;
  sites: Site[];
  /** Where text was put in, in order. */
  insertions: [line: number, column: number, length: number][];
  /** For each line on which a function starts, the line on which it ends. */
  lastLines: Record<number, number>;
  /** The URL in its `sourceMappingURL` comment. */
  map: string | null;
  /** Why it runs without probes. */
  skipped: string | null;
  /** The time that rewriting it took in another thread, while the program waited. */
  waitedMs: number;
}

export type Frame = [file: string, line: number, column: number];

/** What one site did. `calls` is exact; the rest comes from samples, scaled up to all calls. */
export interface Tally {
  index: number;
  calls: number;
  /** The calls on a collection, and the sum and the greatest of its sizes. */
  sized: number;
  sizeSum: number;
  sizeMax: number;
  /** The calls on a large collection, their time, and the sum of size times time. */
  large: number;
  ms: number;
  sizeMs: number;
  /** The samples on a large collection that closely followed others. The next six count among these. */
  judged: number;
  /** The site had seen the collection before. */
  known: number;
  /** The collection was a copy of a copy, several deep. */
  descended: number;
  /** Its size had changed since the last call, but only by a little. */
  resized: number;
  /** A few elements had been added since the last call. */
  fed: number;
  /** The result held nearly all of its elements, or nearly none. */
  keptMost: number;
  keptFew: number;
  /** The elements that a loop visited, over the judged samples. */
  visits: number;
  /** Frames outside packages that led here. */
  callers: Frame[];
}

/** The first line of a `.counts` file, which a thread overwrites as it runs. */
export interface Counts {
  isMainThread: boolean;
  /** The time not spent waiting, and the recorder's own part of it. */
  activeMs: number;
  ownMs: number;
  tallies: Tally[];
}

/** The first line of a `.profile` file. */
export interface Profile {
  /** The time that was sampled, without waiting and the recorder's own work. */
  busyMs: number;
  lines: { frame: Frame; function: string; firstLine: number; ms: number }[];
}
