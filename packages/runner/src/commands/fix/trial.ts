// Runs the program in the copy of the project: unpatched, watched, side by side, patched, tested and timed.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../base/errors.js';
import type { Estimate } from '../../base/estimate.js';
import { grouped, printable, quote, shellWord } from '../../base/quote.js';
import type { Benchmark } from '../../engine/benchmark.js';
import { commandBenchmark } from '../../engine/command-benchmark.js';
import type { Workspace } from '../../engine/workspace.js';
import { type Ending, runProgram } from '../../system/program.js';
import { findSpots, type Spots } from '../../watch/watch.js';
import { gainOf, gainQuestion } from './gain.js';
import type { Mirror } from './mirror.js';
import { isTypeScript } from './rewriter/syntax.js';
import { TALLY_FOLDER, type Tally } from './same.cjs';
import type { Change, Sources } from './sources.js';

const PRELOAD = fileURLToPath(new URL('./compare-preload.cjs', import.meta.url));
/** The time for one comparison, beyond the rounds that it always gets. */
const BUDGET_MS = 12_000;
const NEVER_RAN = 'The patched line never ran. If the command runs a build of this file, make the build a part of it.';

export class FailsUnpatched extends Error {}

export const shellText = (words: readonly string[]): string => words.map(shellWord).join(' ');

/** A patch may loop for ever, and side by side is slower than either. */
const limitFor = (ms: number): number => Math.ceil(30_000 + 20 * ms);

function causeOf({ failure, log }: Ending): string {
  const line = log.split('\n').find((each) => /^\s*(\w*Error\b|not ok|FAIL)/.test(each));
  return line ? `${failure}: ${line.trim().slice(0, 200)}` : failure!;
}

export class Trial {
  elapsedMs = 0;
  private testMs = 0;
  /** What unpatched runs printed, by line. */
  private readonly outputs: string[][] = [];
  private readonly command: readonly string[];
  private readonly test: string | undefined;
  private readonly env: NodeJS.ProcessEnv;

  constructor(
    private readonly typed: readonly string[],
    test: string | undefined,
    private readonly mirror: Mirror,
    private readonly workspace: Workspace,
  ) {
    this.command = typed.map((word) => mirror.redirected(word));
    // With a path into the real project, the tests would pass on unpatched code.
    this.test = test?.split(mirror.root + sep).join(mirror.copyOf(mirror.root) + sep);
    this.env = { ...process.env, PWD: mirror.cwd };
  }

  get isRepeatable(): boolean {
    return this.outputs[0].join('\n') === this.outputs[1].join('\n');
  }

  /** Learns what the unpatched program prints, and that its tests pass. */
  async start(): Promise<void> {
    const refuse = (what: string, { failure, log }: Ending): never => {
      const lines = log.split('\n').slice(-12).map(printable).join('\n');
      throw new FailsUnpatched(
        `${what} (${failure}), so no patch can be tried. The copy has no .git folder, and the command gets no input.\n${lines}`.trimEnd(),
      );
    };
    for (const again of ['', ' when it runs a second time']) {
      const startedAt = performance.now();
      const ending = await this.run(this.command, null);
      if (/^spawn .* (ENOENT|EACCES)$/.test(ending.failure ?? ''))
        throw new InputError(
          `Cannot run ${quote(this.typed[0])}. Write the command after -- as you would in a shell, such as: fix -- node app.js`,
        );
      if (ending.failure !== null) refuse(`The program fails unpatched${again}`, ending);
      this.elapsedMs = Math.max(this.elapsedMs, performance.now() - startedAt);
      this.outputs.push(ending.stdout.split('\n'));
    }
    if (this.test === undefined) return;
    const startedAt = performance.now();
    const ending = await this.run([this.test], null, { shell: true });
    if (ending.failure !== null) refuse('The command of --test fails unpatched', ending);
    this.testMs = performance.now() - startedAt;
  }

  watch(sources: Sources, ignore: readonly string[]): Promise<Spots> {
    this.mirror.show(sources.texts);
    const { cwd } = this.mirror;
    return findSpots(this.command, {
      cwd,
      env: { PWD: cwd },
      stdio: 'capture',
      ignore: ignore.map((glob) => this.mirror.redirected(glob)),
    });
  }

  /** Runs the old and the new code side by side. `fault` is null if they always agreed. */
  async compare({ file, patch, base }: Change): Promise<{ calls: number; fault: string | null }> {
    // The copy that compares is not written to pass a type check.
    const text = isTypeScript(file)
      ? patch.checking.replace(/^\ufeff?(#!.*\r?\n)?/, '$&// @ts-nocheck\n')
      : patch.checking;
    this.mirror.show(base.texts.set(file, text));
    const folder = this.workspace.scratch.newFile();
    mkdirSync(folder);
    const options = `--require "${PRELOAD.replace(/["\\]/g, '\\$&')}" ${this.env.NODE_OPTIONS ?? ''}`;
    const ending = await this.run(this.command, limitFor(this.elapsedMs), {
      env: { NODE_OPTIONS: options, [TALLY_FOLDER]: folder },
    });
    const tallies: Tally[] = readdirSync(folder).flatMap((name) =>
      JSON.parse(readFileSync(join(folder, name), 'utf8') || '[]'),
    );
    const calls = tallies.reduce((sum, tally) => sum + tally.calls, 0);
    const differsAt = tallies.find((tally) => tally.differsAt !== null)?.differsAt;
    if (differsAt)
      return { calls, fault: `The new code gave another result than the old, at call ${grouped(differsAt)}.` };
    if (ending.failure !== null)
      return { calls, fault: `The program failed with the new code beside the old (${causeOf(ending)}).` };
    return { calls, fault: calls === 0 ? NEVER_RAN : null };
  }

  /** What goes wrong with these changes in place, or null. */
  async faultOf(sources: Sources): Promise<string | null> {
    this.mirror.show(sources.texts);
    const ending = await this.run(this.command, limitFor(this.elapsedMs));
    if (ending.failure !== null) return `The patched program failed (${causeOf(ending)}).`;
    const lines = ending.stdout.split('\n');
    if (this.differenceIn(lines) !== null) {
      // Two runs can agree on a time or a date by chance.
      this.mirror.show(new Map());
      this.outputs.push((await this.run(this.command, limitFor(this.elapsedMs))).stdout.split('\n'));
      const line = this.differenceIn(lines);
      if (line !== null) return `The patched program printed something else, from line ${grouped(line)} of its output.`;
      this.mirror.show(sources.texts);
    }
    if (this.test === undefined) return null;
    const tested = await this.run([this.test], limitFor(this.testMs), { shell: true });
    return tested.failure === null ? null : `The tests failed (${causeOf(tested)}).`;
  }

  /** How many times faster the program runs. Null if a run failed. */
  async gain(before: Sources, after: Sources): Promise<Estimate | null> {
    const sides = { before: this.benchmarkOf('unpatched', before), after: this.benchmarkOf('patched', after) };
    const seen = await this.workspace.measure(gainQuestion(sides, limitFor(this.elapsedMs)), BUDGET_MS);
    return Object.values(sides).every((side) => seen.of(side).failure === null && !seen.of(side).limits.time)
      ? gainOf(sides, seen)
      : null;
  }

  /** The first line that differs, of those on which all unpatched runs agree. */
  private differenceIn(lines: readonly string[]): number | null {
    const [first] = this.outputs;
    // Where even the number of lines varies, only the start that they share is sure.
    const isAligned = this.outputs.every(({ length }) => length === first.length);
    for (let i = 0; i < Math.max(first.length, lines.length); i++) {
      const isSure = this.outputs.every((output) => output[i] === first[i]);
      if (!isSure && !isAligned) return null;
      if (isSure && lines[i] !== first[i]) return i + 1;
    }
    return null;
  }

  /** Both sides run in one folder, so each puts its files in place before its clock starts. */
  private benchmarkOf(id: string, { texts }: Sources): Benchmark {
    const { command, env, mirror } = this;
    const plain = commandBenchmark(this.workspace.scratch, { id, command, cwd: mirror.cwd, env, warmsUp: false });
    return {
      id,
      async start(runtime, start) {
        const session = await plain.start(runtime, start);
        return {
          ...session,
          slice(size, turn) {
            mirror.show(texts);
            return session.slice(size, turn);
          },
        };
      },
    };
  }

  private async run(
    [name, ...args]: readonly string[],
    limitMs: number | null,
    { shell = false, env = {} } = {},
  ): Promise<Ending> {
    const signal = limitMs === null ? undefined : AbortSignal.timeout(limitMs);
    try {
      return await runProgram(name, args, { cwd: this.mirror.cwd, env: { ...this.env, ...env }, shell, signal });
    } catch (error) {
      if (!signal?.aborted) throw error;
      return { failure: `no end after ${Math.round(limitMs! / 1000)} s`, stdout: '', log: '' };
    }
  }
}
