import type { Complexity as Measured } from '../stats/classify.js';

export const SCHEMA_VERSION = 1;

export interface Environment {
  node: string;
  v8: string;
  cpu: string;
  cores: number;
  os: string;
  arch: string;
  commit: string | null;
  /** Whether tracked files differed from that commit. */
  dirty: boolean | null;
}

/** One part of a run that was split over machines. */
export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
  /** What all the shards measure between them, by name. It is dealt out in turn: the first name to shard 1. */
  plan: string[];
}

/** What every document starts with. */
export interface DocumentHeader<Type extends string> {
  schemaVersion: typeof SCHEMA_VERSION;
  type: Type;
  tool: { name: string; version: string };
  createdAt: string;
  environment: Environment;
  /** Only in the document of one shard. */
  shard?: Shard;
  /** Only in a document that was merged without some of its shards. */
  missingShards?: Shard[];
}

export type Complexity = Measured;
