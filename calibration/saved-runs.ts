import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Where a run was made. */
export interface Origin {
  /** The processor, the system and the version of Node. */
  readonly machine: string;
  readonly commit: string | null;
}

export interface SavedRun extends Origin {
  readonly name: string;
  /** The command that made it. */
  readonly command: string;
  readonly result: unknown;
}

const lineOf = (run: SavedRun): string => `${JSON.stringify(run)}\n`;

/** A part's runs, one line of JSON each. Those of another machine or Node stay in the file, and are never counted. */
export class SavedRuns {
  private runs: SavedRun[];

  constructor(
    private readonly file: string,
    private readonly origin: Origin,
  ) {
    mkdirSync(dirname(file), { recursive: true });
    const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
    this.runs = lines.filter((line) => line !== '').map((line) => JSON.parse(line));
  }

  of(name: string): SavedRun[] {
    return this.runs.filter((run) => run.name === name && run.machine === this.origin.machine);
  }

  /** Saves at once, so that an interrupted calibration loses only the run that it was making. */
  add(name: string, command: string, result: unknown): void {
    const line = lineOf({ name, ...this.origin, command, result });
    appendFileSync(this.file, line);
    this.runs.push(JSON.parse(line));
  }

  forget(names: readonly string[]): void {
    const forgotten = new Set(names.flatMap((name) => this.of(name)));
    this.runs = this.runs.filter((run) => !forgotten.has(run));
    writeFileSync(this.file, this.runs.map(lineOf).join(''));
  }
}
