import type { Purpose } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { importFile } from '../import-file.js';
import { adaptersFor } from '../registry.js';
import { packageOf } from './peer.js';

/** Runs the package's code, so only child processes call it. */
export async function peerImplementation(file: string, id: string, purpose: Purpose): Promise<Implementation> {
  const { adapters } = await packageOf(id)!.load();
  const peer = adaptersFor(adapters, purpose).find((adapter) => adapter.id === id)!;
  const namespace = await importFile<Record<string, Record<string, unknown>>>(file);
  // The exports of CommonJS arrive as the default export, which may be the class itself.
  const exports: Record<string, unknown> = namespace.default ?? namespace;
  const name = peer.exported ?? 'default';
  const Class = name === 'default' && typeof exports === 'function' ? exports : (exports[name] ?? namespace[name]);
  if (typeof Class !== 'function') throw new TypeError(`The package does not export ${id}. Install it again.`);
  return peer.build(purpose, Class as never);
}
