import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { headerFor } from '../../documents/header.js';
import type { Finding, RecordingReport } from '../../documents/recording.js';
import { collect, type Recording } from '../../watch/collect.js';
import { type Ending, launch } from '../../watch/launch.js';
import { ignorePatterns, Places } from '../../watch/places.js';
import { IGNORED_FILE } from '../../watch/protocol.cjs';
import { hotspotsIn, type Suspect, suspectsIn } from '../../watch/suspects.js';

export interface WatchOptions {
  readonly cwd: string;
  /** Globs of the files to leave alone. */
  readonly ignore?: readonly string[];
}

/** A program that has ended, and what it was seen to do. */
export interface Watched {
  readonly name: string;
  readonly ending: Ending;
  readonly recording: Recording;
  readonly places: Places;
}

export interface ReportOptions {
  readonly cwd: string;
  readonly all?: boolean;
  /** The folder to save the findings' scenarios in. */
  readonly emit?: string;
  /** The greatest share of the time that a finding may take. */
  readonly failAbove?: number;
  /** Ends the measuring. The findings that are left are given without a gain. */
  readonly signal?: AbortSignal;
  readonly onMeasure?: () => void;
}

const MOST_FINDINGS = 3;
const MOST_SKIPPED = 20;
const SHORT_RUN_MS = 200;
const NOTHING_WATCHED =
  'The command ran no Node.js file, or started Node.js with NODE_OPTIONS replaced: the recorder gets in through that variable.';

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'container-advisor-record-'));
  try {
    return await work(folder);
  } finally {
    // A process that the program left running may still be writing.
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Runs the command once, with this process's stdin, stdout and stderr. */
export async function watchProgram(command: readonly string[], { cwd, ignore = [] }: WatchOptions): Promise<Watched> {
  // Node names a file by its real path.
  const root = realpathSync(cwd);
  const ignored = ignorePatterns(ignore, root);
  return inScratchFolder(async (folder) => {
    writeFileSync(join(folder, IGNORED_FILE), JSON.stringify(ignored.map(({ source }) => source)));
    const ending = await launch(command, { cwd }, folder);
    const recording = collect(folder);
    return { name: basename(command[0]), ending, recording, places: new Places(recording.files, root, ignored) };
  });
}

/** The files that ran without probes, those that took most time first, and the share of the time that they took. */
function skippedIn({ recording: { files, profile }, places }: Watched): {
  skipped: RecordingReport['watched']['skipped'];
  share: number;
} {
  const times = new Map([...files.values()].filter(({ skipped }) => skipped !== null).map(({ file }) => [file, 0]));
  for (const {
    frame: [file],
    ms,
  } of profile.lines) {
    if (files.get(file)?.skipped !== null) times.set(file, (times.get(file) ?? 0) + ms);
  }
  const unwanted = [...times].filter(([file]) => files.get(file)?.skipped !== 'ignored');
  return {
    skipped: [...times]
      .sort((a, b) => b[1] - a[1])
      .map(([file]) => ({
        file: places.shown(file),
        reason: files.get(file)?.skipped ?? 'loaded out of the recorder’s reach',
      })),
    share: unwanted.reduce((sum, [, ms]) => sum + ms, 0) / Math.max(1, profile.busyMs),
  };
}

async function findingsOf(
  suspects: readonly Suspect[],
  { ending, recording: { busyMs, overheadMs } }: Watched,
  options: ReportOptions,
  warnings: string[],
): Promise<{ findings: Finding[]; moreFindings: number }> {
  const findings: Finding[] = [];
  if (suspects.length === 0) return { findings, moreFindings: 0 };
  options.onMeasure?.();
  const { measureSuspect, planOf, unmeasuredFinding } = await import('./finding.js');
  const { writeScenario } = await import('../../watch/scenario-files.js');
  const { cwd, all, emit, signal } = options;
  // How long a server was left running says nothing about it.
  const runMs = ending.wasStopped ? busyMs : ending.elapsedMs - overheadMs;
  const waiting = [...suspects];
  await inScratchFolder(async (folder) => {
    while (waiting.length > 0 && (all || findings.length < MOST_FINDINGS)) {
      const suspect = waiting.shift()!;
      const { file, line } = suspect.leads[0].observation;
      const finding = signal?.aborted
        ? unmeasuredFinding(suspect)
        : await measureSuspect(suspect, { folder, busyMs, runMs, signal }).catch((error) => {
            if (!signal?.aborted)
              warnings.push(`The gain at ${file}:${line} could not be measured: ${messageOf(error)}`);
            return unmeasuredFinding(suspect);
          });
      if (finding === null) continue;
      findings.push(finding);
      try {
        if (emit !== undefined) writeScenario(resolve(cwd, emit), planOf(suspect));
      } catch (error) {
        warnings.push(`The scenario of ${file}:${line} could not be saved: ${messageOf(error)}`);
      }
    }
  });
  return { findings, moreFindings: waiting.length };
}

/** Measures the cures of the costly lines, and writes the document. Prints nothing. */
export async function reportOn(watched: Watched, options: ReportOptions): Promise<RecordingReport> {
  const { name, ending, recording, places } = watched;
  const { processes, threads, busyMs } = recording;
  const { failAbove } = options;
  const header = headerFor('recording', options.cwd);
  const suspects = suspectsIn(recording, places);
  const { skipped, share } = skippedIn(watched);
  const files = [...recording.files.values()].filter((file) => file.skipped === null).length;
  const warnings: string[] = [];
  if (files === 0 && skipped.length === 0) warnings.push(NOTHING_WATCHED);
  else if (busyMs < SHORT_RUN_MS) warnings.push('So short a run shows little. Record one with input of a real size.');
  if (share >= 0.1)
    warnings.push(
      `${Math.round(share * 100)}% of the time went to files without probes, where a fault cannot be seen.`,
    );
  const costly = suspects.filter(({ isCostly }) => isCostly);
  const { findings, moreFindings } = await findingsOf(costly, watched, options, warnings);
  return {
    ...header,
    program: {
      name,
      exitCode: ending.exitCode,
      signal: ending.signal,
      elapsedMs: Math.round(ending.elapsedMs),
      busyMs: Math.round(busyMs),
    },
    watched: { processes, threads, files, skippedFiles: skipped.length, skipped: skipped.slice(0, MOST_SKIPPED) },
    findings,
    moreFindings,
    growing: suspects
      .filter(({ isCostly, isQuadratic }) => isQuadratic && !isCostly)
      .slice(0, options.all ? undefined : MOST_FINDINGS)
      .map(({ leads: [{ observation }], timeShare }) => ({ ...observation, timeShare })),
    hotspots: hotspotsIn(recording, places),
    gate:
      failAbove === undefined || files === 0
        ? null
        : { limit: failAbove, holds: findings.every(({ timeShare }) => timeShare <= failAbove) },
    warnings,
  };
}
