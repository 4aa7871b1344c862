import type { FixReport } from '../../documents/fix.js';
import { csv } from '../../render/csv.js';
import type { TestCase } from '../../render/junit.js';
import { detailText } from '../../render/outline.js';
import type { View } from '../../render/view.js';
import { fixDetails, fixHeadline, fixOutline, fixTitle } from './outline.js';

function fixCsv({ fixes }: FixReport): string {
  return csv(fixes, {
    file: ({ file }) => file,
    line: ({ line }) => line,
    pattern: ({ pattern }) => pattern,
    status: ({ status }) => status,
    summary: ({ summary }) => summary,
    safe: ({ safe }) => String(safe),
    assumes: ({ assumes }) => assumes.join('; '),
    reason: ({ reason }) => reason,
    speedup: ({ speedup }) => speedup?.value,
    speedupLow: ({ speedup }) => speedup?.low,
    speedupHigh: ({ speedup }) => speedup?.high,
  });
}

/** `fix` is no gate, so no case fails. */
function fixCases(report: FixReport): TestCase[] {
  const suite = 'fix';
  return [
    { suite, name: 'program', outcome: 'passed', lines: [fixHeadline(report)], ms: report.program.elapsedMs },
    ...report.fixes.map(
      (fix): TestCase => ({
        suite,
        name: fixTitle(fix),
        outcome: fix.status === 'verified' ? 'passed' : 'skipped',
        lines: [...fixDetails(fix, report).map(detailText), ...(fix.diff?.trimEnd().split(/\r?\n/) ?? [])],
      }),
    ),
  ];
}

export const fixView: View<FixReport> = { outline: fixOutline, csv: fixCsv, testCases: fixCases };
