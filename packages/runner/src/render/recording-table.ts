import { printable } from '../base/quote.js';
import type { Finding, RecordingReport } from '../documents/recording.js';
import {
  findingDetails,
  findingTitle,
  GROWING_HEADING,
  growingText,
  placeText,
  recordingHeadline,
  recordingNotes,
  shareText,
} from './recording-summary.js';
import { bold, paragraph, type Terminal, table } from './terminal.js';

const INDENT = ' '.repeat(9);

function findingBlock(finding: Finding, index: number, terminal: Terminal): string {
  const details = findingDetails(finding).map(
    ({ label, text }) => `   ${label}`.padEnd(INDENT.length) + paragraph(text, terminal, INDENT).trimStart(),
  );
  return [bold(paragraph(`${index + 1}. ${findingTitle(finding)}`, terminal), terminal), ...details].join('\n');
}

/** For the terminal: the answer, the findings, and with none of them where the time went. */
export function recordingTable(report: RecordingReport, terminal: Terminal): string {
  const { findings, growing, hotspots } = report;
  const blocks = [
    bold(paragraph(recordingHeadline(report), terminal), terminal),
    ...findings.map((finding, index) => findingBlock(finding, index, terminal)),
  ];
  if (growing.length > 0) {
    const lines = growing.map((line) => paragraph(growingText(line), terminal, '  '));
    blocks.push([paragraph(`${GROWING_HEADING}:`, terminal), ...lines].join('\n'));
  }
  if (findings.length === 0 && hotspots.length > 0) {
    const columns = [
      { head: 'time', isNumeric: true, cells: hotspots.map(({ timeShare }) => shareText(timeShare)) },
      { head: 'where it went', cells: hotspots.map((spot) => printable(placeText(spot))) },
      { head: 'function', spare: 1, cells: hotspots.map((spot) => printable(spot.function ?? '')) },
    ];
    blocks.push(table(columns, terminal));
  }
  const notes = recordingNotes(report).map((note) => paragraph(note, terminal));
  return `${[...blocks, notes.join('\n')].join('\n\n')}\n`;
}
