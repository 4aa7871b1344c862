// Watches the program, tries a patch for each costly line, keeps those that pay, and watches again.
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { messageOf } from '../../base/errors.js';
import type { Estimate } from '../../base/estimate.js';
import { figure, intervalText } from '../../base/figures.js';
import { isInside } from '../../base/paths.js';
import type { Fix, FixReport } from '../../documents/fix.js';
import { headerFor } from '../../documents/header.js';
import { Workspace } from '../../engine/workspace.js';
import type { Spot } from '../../watch/watch.js';
import { diffOf, packageOf, savePatches, slashed, writeSource } from './deliver.js';
import { isWorthwhile, LEAST_GAIN } from './gain.js';
import { Mirror } from './mirror.js';
import { type Change, identityOf, Sources } from './sources.js';
import { shellText, Trial } from './trial.js';

export interface FixOptions {
  readonly cwd: string;
  readonly test?: string;
  readonly patch?: string;
  readonly write?: boolean;
  readonly unsafe?: boolean;
  readonly ignore?: readonly string[];
  readonly onStep?: (message: string) => void;
}

const MOST_ROUNDS = 4;
/** In one round. */
const MOST_SPOTS = 5;
const MOST_PATCHES_FOR_A_SPOT = 3;
const NO_CURE = 'No mechanical rewrite fits this code.';

/** What became of one line or patch. */
interface Outcome {
  readonly fix: Fix;
  readonly change: Change | null;
}

function slowReason(gain: Estimate | null): string | null {
  if (gain === null) return 'The program failed while it was being timed.';
  if (isWorthwhile(gain)) return null;
  const measured = `${figure(gain.value)}x ${intervalText(gain)}`;
  return gain.value < LEAST_GAIN
    ? `It gains under 10%: ${measured}.`
    : `Its gain could not be told from noise: ${measured}.`;
}

class Fixer {
  readonly warnings: string[] = [];
  /** By place and cure. A later round's outcome replaces an earlier one's. */
  readonly outcomes: Map<string, Outcome> = new Map();
  readonly unpatched: Sources;
  accepted: Sources;
  private readonly originals: Map<string, string> = new Map();
  /** The patches that gave wrong results, or that this round has tried. */
  private readonly settled: Set<string> = new Set();

  constructor(
    private readonly trial: Trial,
    private readonly mirror: Mirror,
    private readonly options: FixOptions,
  ) {
    this.unpatched = new Sources((file) => this.originals.get(file)!);
    this.accepted = this.unpatched;
  }

  /** Gives whether it accepted a patch. */
  async round(): Promise<boolean> {
    const base = this.accepted;
    this.options.onStep?.(base.changes.length === 0 ? 'Watching the program...' : 'Watching the patched program...');
    const { ending, findings, suspects } = await this.trial.watch(base, this.options.ignore ?? []);
    if (ending.exitCode !== 0)
      this.warnings.push('The program failed while it was watched, so some slow lines may have been missed.');
    // A line that had no cure may have got one, or have gone, with the patches so far.
    for (const [key, { change }] of this.outcomes) if (change === null) this.outcomes.delete(key);
    const tried = new Set<string>();
    const passed: Outcome[] = [];
    for (const spot of [...findings, ...suspects].slice(0, MOST_SPOTS))
      for (const each of [spot, ...spot.related].slice(0, MOST_SPOTS))
        passed.push(...(await this.trySpot(each, base, tried, each === spot)));
    for (const outcome of passed) await this.accept(outcome);
    return this.accepted !== base;
  }

  shown(file: string): string {
    return slashed(
      isInside(this.options.cwd, file) || isInside(this.mirror.root, file) ? relative(this.options.cwd, file) : file,
    );
  }

  /** The patches for a place, or why there are none. */
  private changesAt(path: string, line: number, column: number | null, base: Sources): Change[] | string {
    const file = this.mirror.realOf(path);
    if (file === path) return 'The file is outside the project. Run fix from a folder that holds it.';
    if (!existsSync(file) || !existsSync(path))
      return 'The file is not in the project: it is generated, or only a source map names it.';
    if (realpathSync(path) !== path) return 'The file is a link.';
    if (!this.originals.has(file)) {
      const bytes = readFileSync(path);
      if (!isUtf8(bytes)) return 'The file is not in UTF-8.';
      this.originals.set(file, bytes.toString());
    }
    try {
      const changes = base.changesAt(file, { line, column });
      return changes.length > 0 ? changes : NO_CURE;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return `The file could not be parsed: ${messageOf(error)}.`;
    }
  }

  private describe(spot: Spot, file: string, line: number): Fix {
    const owner = packageOf(file);
    return {
      file: this.shown(file),
      line,
      pattern: spot.pattern,
      status: 'manual',
      cure: null,
      summary: spot.advice ?? 'This line repeats work, and no cure for it is known.',
      safe: false,
      assumes: [],
      reason: null,
      diff: null,
      speedup: null,
      onTopOf: 0,
      comparedCalls: 0,
      package: owner && { name: owner.name, patchName: owner.patchName },
      written: false,
    };
  }

  /** Tries a spot's patches, each alone, until one passes. */
  private async trySpot(spot: Spot, base: Sources, tried: Set<string>, isMain: boolean): Promise<Outcome[]> {
    const own = this.changesAt(spot.file, spot.line, spot.column - 1, base);
    const callers =
      typeof own === 'string' && spot.caller ? this.changesAt(spot.caller.file, spot.caller.line, null, base) : [];
    const changes = [own, callers].flatMap((each) => (typeof each === 'string' ? [] : each));
    if (changes.length === 0 && isMain) {
      const file = this.mirror.realOf(spot.file);
      const lines = base.texts
        .get(file)
        ?.split('\n')
        .slice(0, spot.line - 1);
      const line = lines ? base.originalLine(file, lines.join('\n').length + spot.column) : spot.line;
      this.outcomes.set(`${file}:${line}`, {
        fix: { ...this.describe(spot, file, line), reason: own as string },
        change: null,
      });
    }
    const failed: string[] = [];
    for (const change of changes.slice(0, MOST_PATCHES_FOR_A_SPOT)) {
      const { file, patch } = change;
      const line = base.originalLine(file, patch.offset);
      const key = `${file}:${line}:${patch.summary}`;
      const earlier = this.outcomes.get(key);
      if (tried.has(key) && earlier?.fix.status === 'verified') return [];
      if (tried.has(key) || this.settled.has(key)) continue;
      tried.add(key);
      const outcome = { fix: await this.tryChange(change, this.describe(spot, file, line)), change };
      // A line that is patched a second time gets a second entry.
      this.outcomes.set(earlier?.fix.status === 'verified' ? `${key}:${base.changes.length}` : key, outcome);
      if (outcome.fix.speedup === null) this.settled.add(key);
      if (outcome.fix.status === 'rejected') failed.push(key);
      else {
        for (const other of failed) this.outcomes.delete(other);
        return [outcome];
      }
    }
    return [];
  }

  private async tryChange(change: Change, fix: Fix): Promise<Fix> {
    const { file, patch, base } = change;
    this.options.onStep?.(`Trying a patch for ${fix.file}:${fix.line}...`);
    const after = base.with(change)!;
    const { calls, fault } = await this.trial.compare(change);
    const wrong = fault ?? (await this.trial.faultOf(after));
    const speedup = wrong === null ? await this.trial.gain(base, after) : null;
    const reason = wrong ?? slowReason(speedup);
    // Where it can, a diff applies to the file as it is, with or without the others.
    const alone = this.unpatched.with(change);
    const assumes = [
      ...new Set([
        ...(alone?.changes[0].patch.assumes ?? patch.assumes),
        ...(alone?.changes[0].patch.assumes.length ? [] : patch.assumes),
      ]),
    ];
    return {
      ...fix,
      status: reason === null ? 'verified' : 'rejected',
      cure: patch.cure,
      summary: `${patch.summary}.`,
      safe: assumes.length === 0,
      assumes,
      reason,
      diff: diffOf(file, (alone ? this.unpatched : base).textOf(file), (alone ?? after).textOf(file), this.options.cwd),
      speedup,
      onTopOf: base.changes.length,
      comparedCalls: calls,
    };
  }

  /** Adds a patch that passed alone to those that are accepted, if it passes with them too. */
  private async accept({ fix, change }: Outcome): Promise<void> {
    const together = this.accepted.with(change!);
    const fault =
      together === null
        ? 'Another patch changes the same code.'
        : this.accepted === change!.base
          ? null
          : await this.trial.faultOf(together);
    if (fault !== null) {
      Object.assign(fix, {
        status: 'rejected',
        reason: together ? `It passes alone, but not with the other patches. ${fault}` : fault,
      });
      return;
    }
    this.accepted = together!;
    if (fix.safe) fix.assumes = [...this.accepted.changes.at(-1)!.patch.assumes];
    fix.safe = fix.assumes.length === 0;
  }

  private fixOf(change: Change): Fix {
    return [...this.outcomes.values()].find((outcome) => outcome.change === identityOf(change))!.fix;
  }

  /** Writes the accepted patches that may be written. A part of them is tried again first. */
  async write(): Promise<void> {
    const { unsafe } = this.options;
    let chosen = this.unpatched;
    for (const change of this.accepted.changes) {
      const fix = this.fixOf(change);
      if (fix.package !== null || !(unsafe || fix.safe)) continue;
      const next = chosen.with(change);
      if (next && (unsafe || next.changes.at(-1)!.patch.assumes.length === 0)) chosen = next;
      else this.warnings.push(`The patch for ${fix.file}:${fix.line} is not written, as it builds on one that is not.`);
    }
    const isPart = chosen.changes.length > 0 && chosen.changes.length < this.accepted.changes.length;
    const fault = isPart ? await this.trial.faultOf(chosen) : null;
    if (fault !== null)
      this.warnings.push(`Nothing is written: the patches that may be do not pass without the others. ${fault}`);
    for (const [file, text] of fault === null ? chosen.texts : []) {
      const obstacle = writeSource(file, chosen.original(file), text);
      if (obstacle !== null) this.warnings.push(`${this.shown(file)} is not written: ${obstacle}.`);
      else for (const change of chosen.changes) this.fixOf(change).written ||= change.file === file;
    }
  }
}

const ORDER: readonly Fix['status'][] = ['verified', 'rejected', 'manual'];

/** Rejects with `FailsUnpatched` if the program or its tests do. */
export function fixProgram(command: readonly string[], given: FixOptions): Promise<FixReport> {
  const options = { ...given, cwd: realpathSync(given.cwd) };
  const header = headerFor('fix', options.cwd);
  return Workspace.use({ seed: 1 }, async (workspace) => {
    const mirror = new Mirror(options.cwd, workspace.scratch);
    const trial = new Trial(command, options.test, mirror, workspace);
    await trial.start();
    const fixer = new Fixer(trial, mirror, options);
    let rounds = 1;
    while ((await fixer.round()) && rounds < MOST_ROUNDS) rounds++;

    const { accepted, unpatched, warnings, outcomes } = fixer;
    const fixes = [...outcomes.values()]
      .map(({ fix }) => fix)
      .sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
    const speedup =
      accepted.changes.length > 1
        ? await trial.gain(unpatched, accepted)
        : accepted.changes.length === 1
          ? fixes[0].speedup
          : null;
    const unsaved = options.patch === undefined ? [] : savePatches(accepted, options.patch, options.cwd);
    if (options.write) await fixer.write();
    const isSaved = accepted.changes.length > 0 && !unsaved.some((text) => text.includes('could not be saved'));
    return {
      ...header,
      program: { command: shellText(command), elapsedMs: trial.elapsedMs, isRepeatable: trial.isRepeatable },
      test: options.test ?? null,
      fixes,
      speedup,
      patchFile: isSaved ? (options.patch ?? null) : null,
      warnings: [...new Set([...warnings, ...unsaved])],
    };
  });
}
