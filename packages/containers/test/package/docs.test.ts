import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LIBRARY, Project, ROOT } from './project.js';
import { CONTAINERS, HANDLES } from './roster.js';

const alone = new Project('containers');
const withAdvisor = new Project('runner');

const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const pages = readdirSync(join(ROOT, 'docs', 'library'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/library/${name}`);

const examples = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```js\n(.*?)^```$/gms), ({ 1: code, index, input }) => [
    `${page}:${input.slice(0, index).split('\n').length}`,
    code,
  ]),
);

it.each(examples)('runs the example at %s as it stands', (_, code) => {
  expect(code).toMatch(/'@?container-advisor\/containers'/);
  const project = code.includes(LIBRARY) ? alone : withAdvisor;
  expect(() => project.node(project.write('example.js', code))).not.toThrow();
});

it('names every class in the overview', () => {
  const overview = read('docs/library/README.md');
  expect([...CONTAINERS, ...HANDLES].filter((name) => !overview.includes(`\`${name}\``))).toEqual([]);
});

it('gives only classes and members that exist in the table of names', async () => {
  const library = await import('../../src/index.js');
  const classes = Object.values(library).filter((value) => typeof value === 'function' && value.prototype);
  const exists = (name) =>
    name in library || name in globalThis || classes.some((Class) => name in Class || name in Class.prototype);
  const rows = read('docs/library/names.md').match(/^\|.*\|$/gm)!;
  const ours = rows.flatMap((row) =>
    Array.from(
      row
        .split('|')
        .at(-2)!
        .matchAll(/`(\w+)[^`]*`/g),
      (match) => match[1],
    ),
  );
  expect(ours).toEqual(expect.arrayContaining(CONTAINERS));
  expect(ours.filter((name) => !exists(name))).toEqual([]);
});
