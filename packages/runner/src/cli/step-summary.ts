import { appendFileSync, readFileSync, statSync } from 'node:fs';
import { messageOf } from '../base/errors.js';
import { tell } from './output.js';

/** GitHub drops the whole of a step's summary when it is larger. */
const MOST_BYTES = 2 ** 20;

/** Appends to the summary of a GitHub Actions step, if this is one. A failure is only a warning. */
export function addToStepSummary(markdown: () => string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const text = markdown();
  try {
    const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size + Buffer.byteLength(text) + 1 > MOST_BYTES) throw new Error('it would grow past 1 MiB');
    // It is there already when stdout was sent to the same file.
    if (size > 0 && readFileSync(file, 'utf8').endsWith(text)) return;
    appendFileSync(file, size > 0 ? `\n${text}` : text);
  } catch (error) {
    tell(`Warning: nothing was added to the step summary (${messageOf(error)}).`);
  }
}
