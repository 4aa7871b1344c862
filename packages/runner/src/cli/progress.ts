import type { Progress } from '../commands/options.js';
import { status, tell } from './output.js';

const BAR_WIDTH = 20;

function timeText(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  return seconds < 90 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
}

let timer: NodeJS.Timeout | undefined;

/** A bar with the time left, drawn only on a terminal. A budget that the user did not expect is told anywhere. */
export function showProgress({ name, index, total, budgetMs, isAnnounced }: Progress): void {
  if (isAnnounced) tell(`${name} has a large size, and may take up to ${timeText(budgetMs)}. --budget changes that.`);
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  if (timer === undefined) process.once('exit', () => status(''));
  clearInterval(timer);
  const startedAt = performance.now();
  const draw = (): void => {
    const done = index + Math.min(1, (performance.now() - startedAt) / budgetMs);
    const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    status(`[${bar}] up to ${timeText((total - done) * budgetMs)} left  ${index + 1}/${total} ${name}`);
  };
  draw();
  timer = setInterval(draw, 250).unref();
}
