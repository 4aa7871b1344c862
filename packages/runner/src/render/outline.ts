// What a document says to people, in plain text and with no layout. The terminal, Markdown and HTML each
// draw it and escape it.
import type { Estimate } from '../base/estimate.js';
import type { ChartGroup } from './chart.js';

export type Tone = 'good' | 'bad' | 'unsure' | 'plain';

export interface Column {
  readonly head: string;
  readonly cells: readonly string[];
  readonly isNumeric?: boolean;
  /** Prose, which a terminal breaks into lines. One column of a table at most. */
  readonly wraps?: boolean;
  /**
   * When the table is too wide, the column with the highest `spare` goes first. Without one, it stays.
   * A phone leaves out those from 10 up.
   */
  readonly spare?: number;
}

export interface TableBlock {
  readonly type: 'table';
  readonly columns: readonly Column[];
  readonly tones?: readonly Tone[];
  /** How many rows, from the top, are worth a terminal's room. Default: all. */
  readonly keyRows?: number;
  /** A figure for each row, which a page draws with its interval on a log scale, with a line at `origin`. */
  readonly gauge?: { readonly head: string; readonly origin?: number; readonly rows: readonly (Estimate | null)[] };
}

/** A point under a short label, such as "Seen" or "Use". */
export interface Detail {
  readonly label: string;
  readonly text: string;
}

export type Block =
  | TableBlock
  | { readonly type: 'heading'; readonly text: string }
  /** Default: JavaScript. */
  | { readonly type: 'code'; readonly text: string; readonly language?: 'diff' }
  /** `notes` are the small print. */
  | { readonly type: 'points' | 'notes'; readonly items: readonly string[] }
  | { readonly type: 'details'; readonly items: readonly Detail[] }
  | { readonly type: 'charts'; readonly group: ChartGroup; readonly caption: string };

export interface Section {
  /** The answer. */
  readonly heading: string;
  /** Why, in a sentence or two. May be empty. */
  readonly lead: string;
  readonly tone: Tone;
  readonly blocks: readonly Block[];
}

export interface Outline {
  readonly title: string;
  /** What has to be known before anything else is believed. */
  readonly warnings: readonly string[];
  readonly sections: readonly Section[];
  /** When, where and with what it was measured. */
  readonly origin: string;
}

export function detailText({ label, text }: Detail): string {
  return `${label}: ${text}`;
}

/** Whether a block has anything in it. */
export function isFilled(block: Block): boolean {
  if (block.type === 'table') return block.columns[0].cells.length > 0;
  if (block.type === 'charts') return block.group.charts.length > 0;
  return 'items' in block ? block.items.length > 0 : block.text !== '';
}
