import type { RuntimeInfo } from '../../base/runtimes.js';
import type { ComparisonReport } from '../../documents/comparison.js';
import { lastingName } from '../../documents/runtimes.js';

/** One report of the checks on these runtimes. It passes only if each did. */
export function joinedReport(reports: readonly ComparisonReport[], runtimes: readonly RuntimeInfo[]): ComparisonReport {
  if (reports.length === 1) return reports[0];
  const parts = runtimes.map((runtime) => ({ runtime }));
  const changes = reports.flatMap((report, i) =>
    report.changes.map((change) => {
      const field = change.scenario === null ? 'candidate' : 'scenario';
      return { ...change, ...parts[i], [field]: lastingName(change[field]!, parts[i], parts) };
    }),
  );
  const gravest =
    reports.find(({ outcome }) => outcome === 'failed') ??
    reports.find(({ outcome }) => outcome !== 'passed') ??
    reports[0];
  return { ...gravest, changes, warnings: [...new Set(reports.flatMap(({ warnings }) => warnings))] };
}
