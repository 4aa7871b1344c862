import { afterEach, expect, it, vi } from 'vitest';
import { showProgress } from '../../src/cli/progress.js';
import { render } from '../../src/cli/views.js';
import { terminalText } from '../../src/render/terminal.js';
import { sample, shown, TYPES } from './samples.js';

afterEach(() => vi.restoreAllMocks());

it.each(TYPES)('fits a %s into 60 columns, but for code', (type) => {
  const lines = render([sample(type)], 'table', { width: 60, colour: false }).split('\n');
  expect(lines.filter((line) => line.length > 60 && !line.includes('import {'))).toEqual([]);
});

it('wraps a column of prose, and makes a heading bold over two lines', () => {
  const columns = [
    { head: 'a', cells: ['x'] },
    { head: 'b', wraps: true, cells: ['some words that need two lines'] },
  ];
  const section = {
    heading: 'A heading that is too long for a line.',
    lead: 'Why.',
    blocks: [{ type: 'table', columns }],
  };
  expect(terminalText([{ sections: [section], warnings: ['Mind.'] }], { width: 26, colour: true })).toBe(
    '\u001b[1mA heading that is too long\nfor a line.\u001b[22m Why.\n\n  a  b\n  x  some words that need\n     two lines\n\nMind.\n',
  );
});

it('lists the one regression among many changes, and counts the rest', () => {
  const comparison = sample('comparison');
  const [bad, same] = ['regressed', 'unchanged'].map((wanted) =>
    comparison.changes.find(({ verdict }) => verdict === wanted),
  );
  expect(shown({ ...comparison, changes: [...Array(99).fill(same), bad] }, 'table')).toMatch(
    /regressed\n {2}And 99 more/,
  );
});

it('announces a budget that has grown, though stderr is no terminal', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const progress = { name: 'big', index: 0, total: 1, budgetMs: 240_000 };
  showProgress(progress);
  showProgress({ ...progress, isAnnounced: true });
  expect(write.mock.calls).toEqual([['big has a large size, and may take up to 4 min. --budget changes that.\n']]);
});
