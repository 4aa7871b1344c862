import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { render } from '../packages/runner/src/cli/views.js';
import { runSchema } from '../packages/runner/src/documents/run.js';

const ROOT = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.+)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...pages])('every link of %s leads somewhere', (page) => {
  const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)).filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README shows the reference run as the advisor prints it', () => {
  const report = runSchema.parse(JSON.parse(read('results/reference.json')));
  const [shown] = /(?<=```\n)job-queue: .*?(?=```)/s.exec(read('README.md'))!;
  expect(render([report], 'table', { width: 100, colour: false })).toContain(shown);
});

test('the README quotes the benchmark’s headline', () => {
  const [, mean, won, tied, lost, undecided] =
    /\*\*([\d.]+x)\*\* over .*: (\d+) won, (\d+) tied, (\d+) lost, (\d+) undecided/.exec(read('docs/benchmarks.md'))!;
  expect(read('README.md')).toContain(`**${mean}**`);
  expect(read('README.md')).toContain(`wins ${won}, ties ${tied} and loses ${lost}. The other ${undecided}`);
});
