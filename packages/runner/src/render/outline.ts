// What a document says to people, in plain text and with no layout. Markdown and HTML each draw it and escape it.
import type { Estimate } from '../base/estimate.js';
import type { ChartGroup } from './chart.js';
import type { Column } from './terminal.js';

export type Tone = 'good' | 'bad' | 'unsure' | 'plain';

export interface TableBlock {
  readonly type: 'table';
  readonly columns: readonly Column[];
  readonly tones?: readonly Tone[];
  /** A figure for each row, which a page draws with its interval on a log scale, with a line at `origin`. */
  readonly gauge?: { readonly head: string; readonly origin?: number; readonly rows: readonly (Estimate | null)[] };
}

export type Block =
  | TableBlock
  | { readonly type: 'heading' | 'code'; readonly text: string }
  /** `notes` are the small print. */
  | { readonly type: 'points' | 'notes'; readonly items: readonly string[] }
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

/** Whether a block has anything in it. */
export function isFilled(block: Block): boolean {
  if (block.type === 'table') return block.columns[0].cells.length > 0;
  if (block.type === 'charts') return block.group.charts.length > 0;
  return 'items' in block ? block.items.length > 0 : block.text !== '';
}
