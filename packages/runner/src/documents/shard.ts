// Splits work over machines. The unit is a whole scenario, so that its rivals are measured on one machine.
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import type { Shard } from './parts.js';

const MOST_SHARDS = 1000;

/** The shard that `2/4` spells, with nothing planned yet. Without a text, there is none. */
export function parseShard(text: string | undefined): Shard | undefined {
  if (text === undefined) return undefined;
  const [index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count, plan: [] };
  throw new InputError(
    `--shard: ${quote(text)} will not do. Write 2/4 for the second of four: shards count from 1, up to ${MOST_SHARDS}.`,
  );
}

/**
 * Enters a name in the shard's plan, and tells whether this shard measures it. Names are dealt out in turn, so every
 * shard must offer the same ones in the same order. With no shard, everything is measured.
 */
export function claims(shard: Shard | undefined, name: string): boolean {
  if (shard === undefined) return true;
  // Each runtime offers the names again.
  if (!shard.plan.includes(name)) shard.plan.push(name);
  return shard.plan.indexOf(name) % shard.count === shard.index - 1;
}

export function idleShardText({ index, count, plan }: Shard): string {
  return `shard ${index}/${count} has nothing to measure. ${plan.length} would be enough shards.`;
}
