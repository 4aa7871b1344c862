import type { RecordingReport } from '../../documents/recording.js';
import type { Block, Outline } from '../outline.js';
import { originText } from '../provenance.js';
import {
  findingDetails,
  findingTitle,
  GROWING_HEADING,
  growingText,
  placeText,
  recordingHeadline,
  recordingNotes,
  shareText,
} from '../recording-summary.js';

export function recordingOutline(report: RecordingReport): Outline {
  const { findings, growing, gate, program } = report;
  // Beside findings they would mislead: the profiler gives an inlined line's time to its caller.
  const hotspots = findings.length > 0 ? [] : report.hotspots;
  const blocks: Block[] = [
    ...findings.flatMap((finding, index): Block[] => [
      { type: 'heading', text: `${index + 1}. ${findingTitle(finding)}` },
      { type: 'points', items: findingDetails(finding).map(({ label, text }) => `${label}: ${text}`) },
    ]),
    { type: 'heading', text: growing.length > 0 ? GROWING_HEADING : '' },
    { type: 'points', items: growing.map(growingText) },
    { type: 'heading', text: hotspots.length > 0 ? 'Where the time went' : '' },
    {
      type: 'table',
      columns: [
        { head: 'line', cells: hotspots.map(placeText) },
        { head: 'function', cells: hotspots.map((spot) => spot.function ?? '') },
        { head: 'time', isNumeric: true, cells: hotspots.map(({ timeShare }) => shareText(timeShare)) },
      ],
    },
    { type: 'notes', items: recordingNotes(report) },
  ];
  const isOver = gate?.holds === false;
  return {
    title: `Recording of ${program.name}`,
    warnings: [],
    sections: [
      {
        heading: recordingHeadline(report),
        lead: isOver ? 'A finding takes more of the time than the limit allows.' : '',
        tone: isOver ? 'bad' : 'plain',
        blocks,
      },
    ],
    origin: originText(report),
  };
}
