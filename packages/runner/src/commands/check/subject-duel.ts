import type { Child } from '../../engine/child.js';
import type { SubjectAddress, Trial } from '../../engine/subject-protocol.js';
import { timeFlags } from '../../engine/v8-flags.js';
import type { Workspace } from '../../engine/workspace.js';
import type { Topic } from '../../questions/comparison/verdict.js';
import { type Duel, type PairedSample, pairedSample } from '../../questions/lockstep.js';

const SLICE_MS = { warm: 20, timed: 1.5 } as const;
/** The turns that each process takes at a size. Slow calls and setups get the least, once `ms` is spent. */
const TURNS = { least: 2, most: 16, ms: 300 } as const;

export interface SubjectSetup {
  readonly workspace: Workspace;
  readonly addresses: readonly [base: SubjectAddress, head: SubjectAddress];
  /** The file of an operation's tape. A function has none. */
  readonly tapeFor: (size: number) => Promise<string | null>;
  readonly seed: number;
  readonly silenceMs: number;
}

/** One function, or one operation of a container, in the base and in the head. */
export class SubjectDuel implements Duel {
  private rounds = 0;

  constructor(
    readonly topic: Topic,
    readonly sizes: readonly number[],
    private readonly setup: SubjectSetup,
  ) {}

  async round(sizes: readonly number[]): Promise<PairedSample[]> {
    const { workspace, addresses, tapeFor, silenceMs } = this.setup;
    // Each round draws other inputs, and both sides get the same.
    const seed = this.setup.seed + this.rounds++;
    const trials: Trial[] = [];
    for (const size of sizes) trials.push({ size, seed, tape: await tapeFor(size), ms: SLICE_MS.timed });
    const children = addresses.map(() =>
      workspace.spawn([...timeFlags(workspace.newFile()), '--max-old-space-size=2048']),
    );
    try {
      const loads = await Promise.all(
        children.map((child, i) =>
          child.request('loadSubject', { address: addresses[i], countSteps: false }, silenceMs),
        ),
      );
      if (loads.some(({ failure }) => failure)) return [];
      for (const trial of trials)
        await Promise.all(children.map((child) => this.time(child, { ...trial, ms: SLICE_MS.warm })));
      const samples: PairedSample[] = [];
      for (const trial of trials) samples.push(...(await this.takeTurns(children, trial)));
      return samples;
    } finally {
      await Promise.all(children.map((child) => workspace.release(child)));
    }
  }

  private async takeTurns(children: readonly Child[], trial: Trial): Promise<PairedSample[]> {
    const deadline = performance.now() + TURNS.ms;
    const times: number[][] = [[], []];
    for (let turn = 0; turn < TURNS.least || (turn < TURNS.most && performance.now() < deadline); turn++) {
      for (const side of (turn + this.rounds) % 2 === 0 ? [0, 1] : [1, 0]) {
        const ns = await this.time(children[side], trial);
        if (ns === undefined) return [];
        times[side].push(ns);
      }
    }
    return pairedSample(trial.size, 'time', times[0], times[1]);
  }

  private async time(child: Child, trial: Trial): Promise<number | undefined> {
    const outcome = await child.request('timeSubject', trial, this.setup.silenceMs);
    return outcome.failure ? undefined : outcome.output.callNs;
  }
}
