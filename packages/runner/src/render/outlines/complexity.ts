import type { ComplexityReport, SubjectPoint, SubjectResult } from '../../documents/complexity.js';
import { estimateOf } from '../../stats/intervals.js';
import { containerTitle, growthText, subjectFindings } from '../complexity-summary.js';
import type { Block, Outline, Section } from '../outline.js';
import { originText, shardWarnings } from '../provenance.js';
import { chartOf, cliffMarks, MOST_FEATURED, type Reading } from './charts.js';

const nameOf = ({ container, id }: SubjectResult): string => container?.operation ?? id;
const isBad = ({ status, holds }: SubjectResult): boolean => status === 'failed' || holds === false;

function chartsOf(subjects: readonly SubjectResult[]): Block {
  const sizes = [...new Set(subjects.flatMap(({ points }) => points.map(({ size }) => size)))].sort((a, b) => a - b);
  const rows = (read: (point: SubjectPoint) => Reading): Reading[][] =>
    subjects.map(({ points }) => sizes.map((size) => points.filter((point) => point.size === size).map(read)[0]));
  const cliffs = subjects.flatMap(({ complexity }, name) => cliffMarks(complexity?.cliffs, name));
  const charts = [
    ...chartOf(
      'steps',
      rows(({ stepsPerOp }) => stepsPerOp),
    ),
    ...chartOf(
      'ns',
      rows(({ samples }) => (samples.length > 0 ? estimateOf(samples) : null)),
      cliffs,
    ),
  ];
  return {
    type: 'charts',
    group: { names: subjects.map(nameOf), featured: MOST_FEATURED, x: { sizes }, charts },
    caption:
      'Both axes are logarithmic. Steps are exact, and miss the work inside builtins. Whiskers are 95% intervals; a hollow point had too few samples for one.',
  };
}

function sectionOf(subjects: readonly SubjectResult[]): Section {
  const [first] = subjects;
  const tone = subjects.some(isBad) ? 'bad' : 'plain';
  if (first.container === null) {
    const basis = first.complexity ? `, by ${first.complexity.basis}` : '';
    const heading = `${first.id}: ${growthText(first)}${basis}.`;
    return { heading, lead: subjectFindings(first).join(' '), tone, blocks: [chartsOf(subjects)] };
  }
  const isEmulated = ({ container }: SubjectResult): boolean => container?.emulated === true;
  const columns = [
    { head: 'operation', cells: subjects.map((one) => nameOf(one) + (isEmulated(one) ? ' (emulated)' : '')) },
    { head: 'growth', cells: subjects.map(growthText) },
    { head: 'basis', cells: subjects.map(({ complexity }) => complexity?.basis ?? '-') },
  ];
  return {
    heading: containerTitle(first.container),
    lead: '',
    tone,
    blocks: [
      { type: 'table', columns, tones: subjects.map((one) => (isBad(one) ? 'bad' : 'plain')) },
      { type: 'points', items: subjects.flatMap(subjectFindings) },
      chartsOf(subjects),
    ],
  };
}

export function complexityOutline(report: ComplexityReport): Outline {
  const groups = new Map<string | SubjectResult, SubjectResult[]>();
  for (const subject of report.subjects) {
    const key = subject.container ? containerTitle(subject.container) : subject;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(subject);
  }
  return {
    title: 'How cost grows',
    warnings: shardWarnings(report),
    sections: [...groups.values()].map(sectionOf),
    origin: `${originText(report)} Seed ${report.seed}.`,
  };
}
