// The generated sections of docs/calibration.md.
import { UsageError } from './flags.js';
import type { SavedRun } from './saved-runs.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** What figures rest on. Takes at least one run, and all from one machine. */
export function basisOf(runs: readonly SavedRun[], allCases: number): string {
  const distinct = (field: 'name' | 'commit' | 'command'): unknown[] => [...new Set(runs.map((run) => run[field]))];
  const commits = distinct('commit').length;
  return [
    `From ${counted(runs.length, 'run')} of ${distinct('name').length} of the ${counted(allCases, 'case')}` +
      `${commits > 1 ? `, made at ${commits} different commits` : ''}. ${runs[0].machine}.`,
    '',
    '```sh',
    ...distinct('command'),
    '```',
  ].join('\n');
}

/** The page with other text between a part's two markers. */
export function withSection(page: string, part: string, text: string): string {
  const [open, close] = [`<!-- ${part}: generated -->`, `<!-- ${part}: end -->`];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from)
    throw new UsageError(`docs/calibration.md has no section for ${part}. Add the lines ${open} and ${close}.`);
  return `${page.slice(0, from)}${open}\n\n${text}\n\n${page.slice(to)}`;
}
