import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { render } from '../../src/cli/views.js';

export const TYPES = ['run', 'complexity', 'comparison', 'recording'] as const;
export const SCREEN = { width: 120, colour: false };

/** Real output of format version 1. These files are never changed: they stand for what users have saved. */
export const samplePath = (type: string) => fileURLToPath(new URL(`fixtures/v1/${type}.json`, import.meta.url));
export const sample = (type: string) => JSON.parse(readFileSync(samplePath(type), 'utf8'));
export const shown = (document, format) => render([document], format, SCREEN);

/** Text that means something to HTML, XML, Markdown, a spreadsheet, a chart's template or a terminal. */
export const ODD_NAMES = [
  '</script><img src=x onerror="document.title=1"><!--',
  '=1+1',
  'a|b\\|c',
  '*a* _b_ `c` [d](e) ~~f~~ &amp; {a} {b|c} ]]>',
  '# 1. "x",y;=2',
];
export const CONTROLS = '\u001b[31m\u009b2J\u0007\nred\ud800';

const FREE_TEXT = new Set(
  'name id candidate scenario current tiedWith description reason snippet caveats warnings label file function use why cpu'.split(
    ' ',
  ),
);

/** The sample with `text` in front of everything that a user can word. */
export function sampleWith(type: string, text: string) {
  const visit = (value, key) => {
    if (Array.isArray(value)) return value.map((item) => visit(item, key));
    if (typeof value === 'string') return FREE_TEXT.has(key) ? text + value : value;
    if (value === null || typeof value !== 'object') return value;
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, visit(part, name)]));
  };
  return visit(sample(type), '');
}

/** A sample as it might be `hour` hours later, at another commit. */
export function later(type: string, hour: number, change = (_document) => {}) {
  const document = sample(type);
  document.createdAt = new Date(Date.UTC(2027, 0, 1, hour)).toISOString();
  document.environment.commit = `c${String(hour).padStart(6, '0')}`.padEnd(40, '0');
  delete document.committedAt;
  change(document);
  return document;
}

export const laterRun = (hour: number, change = (_scenario, _run) => {}) =>
  later('run', hour, (run) => change(run.scenarios[0], run));

export const atTarget = (scenario, id) =>
  scenario.candidates
    .find((candidate) => candidate.id === id)
    .measurements.find(({ size }) => size === scenario.targetSize);

export const asFiles = (documents) =>
  Object.fromEntries(documents.map((document, i) => [`results/${i}.json`, JSON.stringify(document)]));
