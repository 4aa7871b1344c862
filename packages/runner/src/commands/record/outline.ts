import type { RecordingReport } from '../../documents/recording.js';
import type { Block, Outline } from '../../render/outline.js';
import { originText } from '../../render/provenance.js';
import {
  findingDetails,
  findingTitle,
  growingText,
  placeText,
  recordingHeadline,
  recordingNotes,
  shareText,
  sourceText,
  suspectDetails,
  unboundedDetails,
  unboundedTitle,
} from './summary.js';

export function recordingOutline(report: RecordingReport): Outline {
  const { findings, suspects = [], unbounded = [], growing, gate, program, scale } = report;
  // Beside findings they would mislead: the profiler gives an inlined line's time to its caller.
  const hotspots = findings.length > 0 ? [] : report.hotspots;
  const blocks: Block[] = [
    ...findings.flatMap((finding, index): Block[] => [
      { type: 'heading', text: `${index + 1}. ${findingTitle(finding)}` },
      { type: 'code', text: sourceText(finding) },
      { type: 'details', items: findingDetails(finding, scale) },
    ]),
    ...suspects.flatMap((suspect): Block[] => [
      { type: 'heading', text: `Suspect: ${findingTitle(suspect)}` },
      { type: 'code', text: sourceText(suspect) },
      { type: 'details', items: suspectDetails(suspect, scale) },
    ]),
    ...unbounded.flatMap((line): Block[] => [
      { type: 'heading', text: `Memory: ${unboundedTitle(line)}` },
      { type: 'code', text: sourceText(line) },
      { type: 'details', items: unboundedDetails(line) },
    ]),
    { type: 'heading', text: growing.length > 0 ? 'Cheap today, but the cost grows with the square of the size' : '' },
    { type: 'points', items: growing.map(growingText) },
    { type: 'heading', text: hotspots.length > 0 ? 'Where the time went' : '' },
    {
      type: 'table',
      columns: [
        { head: 'line', cells: hotspots.map(placeText) },
        { head: 'function', spare: 1, cells: hotspots.map((spot) => spot.function ?? '') },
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
