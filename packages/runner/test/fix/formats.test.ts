import { expect, test } from 'vitest';
import { sample, shown } from '../formats/samples.js';

test.each(['table', 'markdown', 'html', 'junit'])('%s shows the diff and the gain', (format) => {
  const text = shown(sample('fix'), format);
  expect(text).toMatch(/\+ +const employee = employeeByBadge\.get\(sheet\.badge\);/);
  expect(text).toContain('x as fast');
});

test('Markdown fences a diff that has a fence in it', () => {
  const report = sample('fix');
  report.fixes[0].diff += '+```\n';
  expect(shown(report, 'markdown')).toMatch(/^````diff\n@@.*\n\+```\n````$/ms);
});

test('a line with no patch comes with the command that will verify a change by hand', () => {
  const report = sample('fix');
  Object.assign(report.fixes[0], { status: 'manual', diff: null, reason: 'None fits.' });
  expect(shown(report, 'table')).toContain('check --against HEAD -- node payroll.mjs');
  expect(shown(report, 'csv')).toContain('manual');
});
