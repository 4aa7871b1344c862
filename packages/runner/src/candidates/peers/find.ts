// Finds the peers in the user's project. None of their code runs here.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { quote } from '../../base/quote.js';
import type { Purpose } from '../adapter.js';
import type { CandidateInfo } from '../candidate.js';
import { manifestOf } from '../installed.js';
import { adaptersFor, describeAdapter } from '../registry.js';
import { PEER_PACKAGES, type PeerPackage } from './peer.js';

export interface SkippedPackage {
  readonly name: string;
  /** Such as "not installed". */
  readonly problem: string;
  /** What to give to `npm install`. */
  readonly spec: string;
  /** Its candidates, which can be described but not measured. */
  readonly candidates: readonly CandidateInfo[];
}

export interface FoundPeers {
  readonly candidates: readonly CandidateInfo[];
  readonly skipped: readonly SkippedPackage[];
}

/** The file of each entry, or why the package cannot be used. */
function locate({ name, series }: PeerPackage, entries: readonly string[], cwd: string): string[] | string {
  const manifest = manifestOf(name, cwd);
  if (manifest === undefined) return 'not installed';
  try {
    const { version } = JSON.parse(readFileSync(manifest, 'utf8'));
    if (!String(version).startsWith(`${series}.`)) return `version ${quote(version)}, not ${series}.x`;
    // Resolving loads nothing, so it finds an ES module as well.
    return entries.map((entry) => createRequire(join(resolve(cwd), 'index.js')).resolve(entry));
  } catch {
    return 'damaged';
  }
}

/** The peers of the purpose's kind, whether or not they suit it. */
export async function findPeers(purpose: Purpose, cwd: string): Promise<FoundPeers> {
  const candidates: CandidateInfo[] = [];
  const skipped: SkippedPackage[] = [];
  for (const peerPackage of PEER_PACKAGES) {
    const { name, series } = peerPackage;
    const peers = adaptersFor((await peerPackage.load()).adapters, purpose);
    if (peers.length === 0) continue;
    const entries = peers.map(({ entry }) => entry ?? name);
    const files = locate(peerPackage, entries, cwd);
    const described = peers.map((peer, index) => {
      const file = typeof files === 'string' ? '' : files[index];
      return describeAdapter(peer, undefined as never, { source: 'npm', id: peer.id, file }, purpose);
    });
    if (typeof files === 'string')
      skipped.push({ name, problem: files, spec: `${name}@${series}`, candidates: described });
    else candidates.push(...described);
  }
  return { candidates, skipped };
}

export function installCommand(packages: readonly SkippedPackage[]): string {
  return `npm install --save-dev ${packages.map(({ spec }) => spec).join(' ')}`;
}
