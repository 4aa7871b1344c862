import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { checkDestination, saveDocument } from '../../src/documents/save.js';
import { DIST, project } from '../cli/project.js';

const report = (mark) => ({ schemaVersion: 1, type: 'run', createdAt: '2026-01-02T03:04:05.678Z', mark }) as never;
const marksIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8')).mark]),
  );

test('two reports of the same moment get two names', () => {
  const folder = project();
  for (const mark of [1, 2]) saveDocument(report(mark), undefined, folder);
  expect(marksIn(join(folder, 'results'))).toEqual({
    '2026-01-02T03-04-05-678Z-run.json': 1,
    '2026-01-02T03-04-05-678Z-run.1.json': 2,
  });
});

test('a report that is at --out moves to a numbered name, and an empty file is replaced', () => {
  const folder = project({ 'out.json': '' });
  const moved = [1, 2, 3].map((mark) => {
    checkDestination('out.json', folder);
    const { earlier } = saveDocument(report(mark), 'out.json', folder);
    return earlier && basename(earlier);
  });
  expect(moved).toEqual([null, 'out.1.json', 'out.2.json']);
  expect(marksIn(folder)).toEqual({ 'out.json': 3, 'out.1.json': 1, 'out.2.json': 2 });
});

test.for(['results/out.json', undefined])('processes that save to %s at once lose no report', async (out) => {
  const folder = project();
  const script = (first) => `
    import { checkDestination, saveDocument } from '${DIST}documents/save.js';
    for (let mark = ${first}; mark < ${first + 50}; mark++) {
      checkDestination(${JSON.stringify(out)}, '.');
      saveDocument({ ...${JSON.stringify(report(0))}, mark }, ${JSON.stringify(out)}, '.');
    }`;
  const save = (first) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', script(first)], { cwd: folder });
  await Promise.all([0, 50, 100, 150].map(save));
  const marks = Object.values(marksIn(join(folder, 'results'))).sort((a, b) => a - b);
  expect(marks).toEqual(Array.from({ length: 200 }, (_, mark) => mark));
});

test.for([
  ['notes.txt', /exists and is not a report/],
  ['folder', /that is a folder/],
  ['absent/', /that is a folder/],
  ['notes.txt/out.json', /"notes.txt" is not a folder/],
  ['x'.repeat(300), /cannot be read/],
  [undefined, /"results" is not a folder/],
] as const)('a destination that will not do is refused before measuring (%#)', ([out, message]) => {
  const folder = project({ 'notes.txt': 'mine', 'folder/a': '', results: 'a file' });
  expect(() => checkDestination(out, folder)).toThrow(InputError);
  expect(() => checkDestination(out, folder)).toThrow(message);
});
