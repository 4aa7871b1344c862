// What every format says about a recording, as plain text. Each format escapes it in its own way.

import { duration, figure, intervalText, listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { Finding, Observation, Pattern, Place, RecordingReport } from '../../documents/recording.js';
import type { Detail } from '../../render/outline.js';

const PATTERN_TEXT: Readonly<Record<Pattern, string>> = {
  'array-queue': 'shift or unshift on a long array',
  'linear-search': 'a linear search',
  'array-removal': 'removing or inserting in the middle of an array',
  'sort-after-insert': 'keeping an array sorted at each insert',
  'scan-for-least': 'a scan for the least or greatest element',
  'copy-on-update': 'a copy of the whole collection at each update',
  'count-keys': 'listing all keys to count them',
  'map-as-queue': 'a Map or Set used as a queue',
  'string-key': 'a string built to serve as a key',
  recomputed: 'the same result computed again from unchanged input',
};

function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

function patternText(pattern: Pattern): string {
  return PATTERN_TEXT[pattern];
}

export function shareText(share: number): string {
  return share < 0.01 ? 'under 1%' : `${Math.round(share * 100)}%`;
}

export function placeText({ file, line }: Place): string {
  return `${file}:${line}`;
}

/** The gain for the whole program, such as "2.1-5.4x". */
function speedupText({ speedup }: Finding): string {
  return speedup ? `${Number(speedup.low.toPrecision(3))}-${figure(speedup.high)}x` : 'not measured';
}

/** The answer, in one sentence. */
export function recordingHeadline({ findings, moreFindings, watched }: RecordingReport): string {
  if (watched.files === 0) return 'No JavaScript was watched, so there is no answer.';
  if (findings.length === 0) return 'No container problem here.';
  const more = moreFindings > 0 ? ` With --all, ${counted(moreFindings, 'lesser one')} would be measured too.` : '';
  return `Another container would pay at ${counted(findings.length, 'place')}.${more}`;
}

export function findingTitle(finding: Observation): string {
  const inside = finding.function === null ? '' : ` in ${finding.function}`;
  return `${placeText(finding)}${inside}: ${patternText(finding.pattern)}`;
}

function evidenceText({ calls, size, timeShare }: Observation): string {
  const sizes = `${figure(size.mean)} elements on average and ${grouped(size.max)} at most`;
  return `${counted(calls, 'call')} on ${sizes}; ${shareText(timeShare)} of the time.`;
}

function gainText(finding: Finding): string {
  if (finding.measured === null) return 'Not measured.';
  const { size, ratio, candidate } = finding.measured;
  return (
    `The whole program would run ${speedupText(finding)} as fast. Alone, at ${grouped(size)} elements, ` +
    `${candidate} measured ${figure(ratio.value)}x${ratio.low === null ? '' : ` ${intervalText(ratio)}`}.`
  );
}

/** What stands under a finding's title, in order. */
export function findingDetails(finding: Finding): Detail[] {
  const { advice, caller, related } = finding;
  const others = related.map((other) => `${placeText(other)} (${patternText(other.pattern)})`);
  return [
    { label: 'Seen', text: evidenceText(finding) },
    { label: 'With', text: others.length > 0 ? `${listed(others)}, whose time is included.` : '' },
    { label: 'From', text: caller ? placeText(caller) : '' },
    { label: 'Use', text: `${advice.use}. ${advice.why}` },
    { label: 'Or', text: advice.alternatives.map((text) => `${text}.`).join(' ') },
    { label: 'Gain', text: gainText(finding) },
    { label: 'Mind', text: advice.caveats.join(' ') },
  ].filter(({ text }) => text !== '');
}

export function growingText(line: Observation): string {
  return `${findingTitle(line)}. ${evidenceText(line)}${line.caller ? ` From ${placeText(line.caller)}.` : ''}`;
}

/** What was watched and what was not, the warnings, and the gate's verdict. */
export function recordingNotes({ program, watched, warnings, gate }: RecordingReport): string[] {
  const { files, processes, threads, skippedFiles, skipped } = watched;
  const ending = program.signal ? `was ended by ${program.signal}` : `exited with code ${program.exitCode}`;
  const workers = threads > processes ? ` and ${counted(threads - processes, 'worker')}` : '';
  const examples = skipped.slice(0, 3).map(({ file, reason }) => `${file} (${reason})`);
  const limit = gate && `${Number((gate.limit * 100).toFixed(2))}% of the time`;
  return [
    `Watched ${counted(files, 'file')} in ${counted(processes, 'process', 'processes')}${workers}. The program was ` +
      `busy for ${duration(program.busyMs * 1e6)} and ${ending}.`,
    ...(skippedFiles > 0
      ? [
          `${counted(skippedFiles, 'file')} ran without probes${skippedFiles > 3 ? ', such as' : ':'} ${listed(examples)}.`,
        ]
      : []),
    ...warnings,
    ...(gate
      ? [gate.holds ? `No finding takes more than ${limit}.` : `Failed: the limit for a finding is ${limit}.`]
      : []),
  ];
}
