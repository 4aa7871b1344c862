import { duration, figure } from '../base/figures.js';
import { grouped, printable } from '../base/quote.js';
import type { SubjectPoint, SubjectResult } from '../documents/complexity.js';
import { median } from '../stats/intervals.js';
import { containerTitle, growthText, subjectFindings } from './complexity-summary.js';
import { bold, type Column, paragraph, type Terminal, table } from './terminal.js';

const SHOWN_SIZES: readonly number[] = [100, 1600, 25_600];
const MOST_ROWS = 6;
const BASIS = { steps: 'by counted steps', time: 'by time, as a builtin hides work from the step count' } as const;

function timeText(point: SubjectPoint | undefined): string {
  return point?.samples.length ? duration(median(point.samples)) : '-';
}

function stepsText(point: SubjectPoint | undefined): string {
  return point === undefined || point.stepsPerOp === null ? '-' : figure(point.stepsPerOp);
}

function functionBlocks(subject: SubjectResult, terminal: Terminal): string[] {
  const { id, complexity, points } = subject;
  const stride = Math.ceil(points.length / MOST_ROWS);
  const rows = points.filter((_, i) => (points.length - 1 - i) % stride === 0);
  const columns: Column[] = [
    { head: 'n', isNumeric: true, cells: rows.map(({ size }) => grouped(size)) },
    { head: 'steps', isNumeric: true, cells: rows.map(stepsText) },
    { head: 'time', isNumeric: true, cells: rows.map(timeText) },
  ];
  const title = `${id}: ${growthText(subject)}${complexity ? `, ${BASIS[complexity.basis]}` : ''}.`;
  const findings = subjectFindings(subject).map((text) => paragraph(text, terminal));
  const lead = [bold(paragraph(title, terminal), terminal), ...findings].join('\n');
  return rows.length > 0 ? [lead, table(columns, terminal)] : [lead];
}

function containerBlocks(subjects: readonly SubjectResult[], terminal: Terminal): string[] {
  const atSizes = (head: string, text: typeof timeText, spare: number): Column[] =>
    SHOWN_SIZES.map((size, i) => ({
      head: `${i === 0 ? `${head} at ` : ''}${grouped(size)}`,
      isNumeric: true,
      // The first of a group holds its name, and so goes last.
      spare: spare + i,
      cells: subjects.map(({ points }) => text(points.find((point) => point.size === size))),
    }));
  const columns: Column[] = [
    {
      head: 'operation',
      cells: subjects.map(({ container }) => container!.operation + (container!.emulated ? '*' : '')),
    },
    { head: 'growth', cells: subjects.map(growthText) },
    { head: 'basis', spare: 1, cells: subjects.map(({ complexity }) => complexity?.basis ?? '-') },
    ...atSizes('steps', stepsText, 20),
    ...atSizes('time', timeText, 10),
  ];
  const isEmulated = subjects.some(({ container }) => container!.emulated);
  const notes = [
    ...(isEmulated ? ['* The container lacks it, so it is done as a programmer would.'] : []),
    ...subjects.flatMap(subjectFindings),
  ];
  return [
    bold(printable(containerTitle(subjects[0].container!)), terminal),
    table(columns, terminal),
    ...(notes.length > 0 ? [notes.map((text) => paragraph(text, terminal, '  ')).join('\n')] : []),
  ];
}

/** For the terminal: a table for each container, and for each function its answer with the figures under it. */
export function complexityTable(subjects: readonly SubjectResult[], terminal: Terminal): string {
  const groups = new Map<string | SubjectResult, SubjectResult[]>();
  for (const subject of subjects) {
    const name = subject.container ? containerTitle(subject.container) : subject;
    groups.set(name, [...(groups.get(name) ?? []), subject]);
  }
  const blocks = [...groups.values()].flatMap((group) =>
    group[0].container ? containerBlocks(group, terminal) : functionBlocks(group[0], terminal),
  );
  return `${blocks.join('\n\n')}\n`;
}
