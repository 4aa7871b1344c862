import { getHeapSpaceStatistics } from 'node:v8';

/** The size of V8's young generation, or 0 where the runtime does not tell. */
export function youngBytes(): number {
  const young = process.versions.bun
    ? undefined
    : getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
  return young ? young.space_used_size + young.space_available_size : 0;
}
