// What a run has measured so far. On disk, it lets a long run be made in pieces.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Reading, Suite, Weight } from './suite.js';

export class Kept {
  readings: Reading[] = [];
  /** By the name of the suite. */
  weights: Record<string, Weight[]> = {};

  /** With no file, it starts empty and saves nothing. */
  constructor(private readonly file?: string) {
    if (file !== undefined && existsSync(file)) Object.assign(this, JSON.parse(readFileSync(file, 'utf8')));
  }

  /** Ours gives one reading for a row in each round. */
  roundsOf({ name, rows, contenders }: Suite, size: number): number {
    const [ours] = Object.keys(contenders);
    return this.readings.filter(
      (each) => each.suite === name && each.row === rows[0] && each.contender === ours && each.size === size,
    ).length;
  }

  forget({ name }: Suite): void {
    this.readings = this.readings.filter(({ suite }) => suite !== name);
    delete this.weights[name];
    this.save();
  }

  save(): void {
    if (this.file === undefined) return;
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, JSON.stringify({ readings: this.readings, weights: this.weights }));
  }
}
