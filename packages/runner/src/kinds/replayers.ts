import type { ReplayerFactory } from './kind.js';
import { KINDS, type KindName } from './kinds.js';

/** Loads only the replay loop that a process needs: every measured process pays for its imports. */
export function replayerFactoryOf(kind: KindName): Promise<ReplayerFactory> {
  return KINDS[kind].replayer();
}
