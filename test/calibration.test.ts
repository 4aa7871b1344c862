import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { advice } from '../calibration/advice/calibrate.js';
import { builtins } from '../calibration/builtins/calibrate.js';
import { Figures } from '../calibration/figures.js';
import { commandOf, matches, parseFlags } from '../calibration/flags.js';
import { basisOf, withSection } from '../calibration/page.js';
import { SavedRuns } from '../calibration/saved-runs.js';
import { makeMissingRuns } from '../calibration/schedule.js';

const folder = mkdtempSync(join(tmpdir(), 'calibration-'));
afterAll(() => rmSync(folder, { recursive: true }));
const HERE = { machine: 'Node 20 on a test', commit: 'a' };

function figuresOf(part, cases) {
  const figures = new Figures();
  part.report(
    Object.entries(cases).map(([name, results]) => ({ name, results })),
    figures,
  );
  return figures;
}

test('slices add up to the whole, with no run made twice, and only on one machine', async () => {
  const file = join(folder, 'slices.jsonl');
  const made = [];
  const cases = ['a', 'b'].map((name) => ({ name, runs: 2, measure: (run) => made.push(name + run) }));
  const slice = (until, origin) =>
    makeMissingRuns(cases, new SavedRuns(file, origin), {
      command: `slice ${until}`,
      isOver: () => made.length >= until,
      onRun() {},
    });
  expect(await slice(3, HERE)).toBe(false);
  expect(await slice(9, { ...HERE, commit: 'b' })).toBe(true);
  expect(made).toEqual(['a1', 'b1', 'a2', 'b2']);

  const elsewhere = new SavedRuns(file, { ...HERE, machine: 'another' });
  expect(elsewhere.of('a')).toEqual([]);
  elsewhere.forget(['a', 'b']);
  new SavedRuns(file, HERE).forget(['a']);
  const saved = new SavedRuns(file, HERE);
  expect(basisOf([...saved.of('a'), ...saved.of('b')], 2)).toBe(
    'From 2 runs of 1 of the 2 cases, made at 2 different commits. Node 20 on a test.\n\n```sh\nslice 3\nslice 9\n```',
  );
});

test.each(['advice', 'builtins', 'complexity', 'gate', 'history', 'record'])(
  'writing the section of %s leaves the rest of the page alone',
  (part) => {
    const page = readFileSync(new URL('../docs/calibration.md', import.meta.url), 'utf8');
    const [before, , after] = page.split(new RegExp(`<!-- ${part}: \\w+ -->`));
    expect(withSection(page, part, '$& new')).toBe(
      `${before}<!-- ${part}: generated -->\n\n$& new\n\n<!-- ${part}: end -->${after}`,
    );
  },
);

test('a part with no section, or a bad flag, is an error that says what to do', () => {
  expect(() => withSection('# Page', 'fix', '')).toThrow('Add the lines <!-- fix: generated -->');
  expect(() => parseFlags(['--repeats', '0'])).toThrow('--repeats takes a whole number from 1 up');
  expect(() => parseFlags(['--repeat', '2'])).toThrow('--repeats N');
});

test('--only takes a case, a group or a pattern, and is stated with the figures', () => {
  const names = ['quiet/sort', 'busy/sort', 'quiet/sorted'];
  const chosen = (pattern) => names.filter((name) => matches(pattern, name));
  expect(['busy', 'sort', 'quiet/sort*', 'so'].map(chosen)).toEqual([
    ['busy/sort'],
    ['quiet/sort', 'busy/sort'],
    ['quiet/sort', 'quiet/sorted'],
    [],
  ]);
  expect(commandOf('gate', parseFlags(['--only', 'a,b', '--write-docs', '--repeats', '3']))).toBe(
    'npm run calibrate -- gate --only "a,b" --repeats 3',
  );
});

test('builtins gives median times and the commonest winner, and one run shows no steadiness', () => {
  const runs = (...pairs) => pairs.map(([seconds, winner]) => ({ seconds, winner, near: [] }));
  const { markdown, failures } = figuresOf(builtins, {
    close: runs([9, 'Map'], [1, 'HashMap'], [2, 'HashMap']),
    clear: runs([3, 'Deque'], [3, 'Deque']),
    once: runs([30, 'Set']),
  });
  expect(markdown).toContain('| `close` | 2.0 s | `HashMap` | 2 of 3 |');
  expect(markdown).toContain('| Median time over the scenarios | 3.0 s |');
  expect(markdown).toContain('of their runs | 1 of 2 |');
  expect(failures).toHaveLength(1);
});

test('twins that are left undecided are counted apart, and only those called different fail', () => {
  const twins = (...standings) => figuresOf(advice, { 'twins/100': standings.map((standing) => ({ standing })) });
  expect(twins('tied', 'undecided', 'undecided').markdown).toMatch(
    /tie \| 1 of 3.*undecided \| 2 of 3.*different \| 0 of 3/s,
  );
  expect(twins('tied', 'undecided').failures).toEqual([]);
  expect(twins('tied', 'different').failures).toHaveLength(1);
});
