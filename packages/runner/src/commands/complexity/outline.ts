import { duration, figure } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { ComplexityReport, SubjectPoint, SubjectResult } from '../../documents/complexity.js';
import { byRuntime } from '../../documents/runtimes.js';
import type { Block, Column, Outline, Section } from '../../render/outline.js';
import { chartOf, cliffMarks, MOST_FEATURED, type Reading } from '../../render/plot.js';
import { originText, shardWarnings } from '../../render/provenance.js';
import { estimateOf, median } from '../../stats/intervals.js';
import { containerTitle, growthText, subjectFindings } from './summary.js';

const SHOWN_SIZES: readonly number[] = [100, 1600, 25_600];
const MOST_ROWS = 6;
const BASIS = { steps: 'by counted steps', time: 'by time, as a builtin hides work from the step count' } as const;
const UNCOUNTED = 'by time alone, as its steps could not be counted in Node';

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

function timeText(point: SubjectPoint | undefined): string {
  return point?.samples.length ? duration(median(point.samples)) : '-';
}

function stepsText(point: SubjectPoint | undefined): string {
  return point === undefined || point.stepsPerOp === null ? '-' : figure(point.stepsPerOp);
}

function functionSection(subject: SubjectResult): Section {
  const { id, complexity, points } = subject;
  const stride = Math.ceil(points.length / MOST_ROWS);
  const rows = points.filter((_, i) => (points.length - 1 - i) % stride === 0);
  const columns: Column[] = [
    { head: 'n', isNumeric: true, cells: rows.map(({ size }) => grouped(size)) },
    { head: 'steps', isNumeric: true, cells: rows.map(stepsText) },
    { head: 'time', isNumeric: true, cells: rows.map(timeText) },
  ];
  return {
    heading: `${id}: ${growthText(subject)}${complexity ? `, ${points.some(({ stepsPerOp }) => stepsPerOp !== null) ? BASIS[complexity.basis] : UNCOUNTED}` : ''}.`,
    lead: '',
    tone: isBad(subject) ? 'bad' : 'plain',
    blocks: [{ type: 'points', items: subjectFindings(subject) }, { type: 'table', columns }, chartsOf([subject])],
  };
}

function containerSection(subjects: readonly SubjectResult[]): Section {
  const isEmulated = ({ container }: SubjectResult): boolean => container?.emulated === true;
  const atSizes = (head: string, text: typeof timeText, spare: number): Column[] =>
    SHOWN_SIZES.map((size, i) => ({
      head: `${i === 0 ? `${head} at ` : ''}${grouped(size)}`,
      isNumeric: true,
      // The first of a group holds its name, and so goes last.
      spare: spare + i,
      cells: subjects.map(({ points }) => text(points.find((point) => point.size === size))),
    }));
  const columns: Column[] = [
    { head: 'operation', cells: subjects.map((one) => nameOf(one) + (isEmulated(one) ? '*' : '')) },
    { head: 'growth', cells: subjects.map(growthText) },
    { head: 'basis', spare: 1, cells: subjects.map(({ complexity }) => complexity?.basis ?? '-') },
    ...atSizes('steps', stepsText, 20),
    ...atSizes('time', timeText, 10),
  ];
  const emulated = subjects.some(isEmulated) ? ['* The container lacks it, so it is done as a programmer would.'] : [];
  return {
    heading: containerTitle(subjects[0].container!),
    lead: '',
    tone: subjects.some(isBad) ? 'bad' : 'plain',
    blocks: [
      { type: 'table', columns, tones: subjects.map((one) => (isBad(one) ? 'bad' : 'plain')) },
      { type: 'notes', items: emulated },
      { type: 'points', items: subjects.flatMap(subjectFindings) },
      chartsOf(subjects),
    ],
  };
}

/** One section for each function, and one for all the operations of a container. `label` names their runtime. */
export function subjectSections(subjects: readonly SubjectResult[], label: string | null = null): Section[] {
  const groups = new Map<string | SubjectResult, SubjectResult[]>();
  for (const subject of subjects) {
    const key = subject.container ? containerTitle(subject.container) : subject;
    groups.set(key, [...(groups.get(key) ?? []), subject]);
  }
  return [...groups.values()]
    .map((group) => (group[0].container ? containerSection(group) : functionSection(group[0])))
    .map((section) => (label === null ? section : { ...section, heading: `On ${label}, ${section.heading}` }));
}

export function complexityOutline(report: ComplexityReport): Outline {
  return {
    title: 'How cost grows',
    warnings: shardWarnings(report),
    sections: byRuntime(report.subjects).flatMap(({ parts, label }) => subjectSections(parts, label)),
    origin: `${originText(report, report.subjects)} Seed ${report.seed}.`,
  };
}
