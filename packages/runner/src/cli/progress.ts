import { printable } from '../base/quote.js';
import type { Progress } from '../commands/options.js';

const BAR_WIDTH = 20;

function timeText(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  return seconds < 90 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
}

/** One line on stderr with the time left, drawn only on a terminal. */
export class ProgressBar {
  private timer: NodeJS.Timeout | undefined;

  constructor() {
    process.once('exit', () => this.clear());
  }

  start({ name, index, total, budgetMs }: Progress): void {
    this.clear();
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const startedAt = performance.now();
    const draw = (): void => {
      const done = index + Math.min(1, (performance.now() - startedAt) / budgetMs);
      const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
      const line = `[${bar}] up to ${timeText((total - done) * budgetMs)} left  ${index + 1}/${total} ${printable(name)}`;
      process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\u001b[K`);
    };
    draw();
    this.timer = setInterval(draw, 250).unref();
  }

  clear(): void {
    if (this.timer === undefined) return;
    clearInterval(this.timer);
    this.timer = undefined;
    process.stderr.write('\r\u001b[K');
  }
}
