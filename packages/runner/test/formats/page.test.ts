import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { render } from '../../src/cli/views.js';
import { collectReports } from '../../src/documents/collect.js';
import { project } from '../cli/project.js';
import {
  asFiles,
  atTarget,
  CONTROLS,
  laterRun,
  ODD_NAMES,
  SCREEN,
  sample,
  sampleWith,
  shown,
  TYPES,
} from './samples.js';

const WHISKERS = '[stroke-opacity="0.55"]';
const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);

describe.skipIf(!executablePath && !process.env.CI)('in Chromium (on PATH, or at CHROMIUM_PATH)', () => {
  let browser;
  afterAll(() => browser?.close());

  /** Opens the page from a file. The test fails if it throws, logs or asks for anything else. */
  async function open(html, options = {}) {
    browser ??= await chromium.launch({ executablePath });
    const page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 900 }, ...options });
    const url = pathToFileURL(join(project({ 'page.html': html }), 'page.html')).href;
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => troubles.push(message.text()));
    page.on('request', (request) => request.url() === url || troubles.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  async function labelsOf(plot) {
    await plot.scrollIntoViewIfNeeded();
    await plot.locator('svg text').first().waitFor();
    return plot.locator('svg text').allTextContents();
  }

  it('puts the advice first, and draws time and memory on log axes with the crossover and the cliff', async () => {
    const page = await open(shown(sample('run'), 'html'));
    expect(await page.locator('section > :first-child').textContent()).toBe('job-queue: use Deque.');
    const [time, memory] = await page.locator('.plot').all();
    expect(await labelsOf(time)).toEqual(
      expect.arrayContaining(['Deque from about 16', '17x cliff', '10 ns', '1 µs', '100k']),
    );
    expect(await labelsOf(memory)).toContain('10 B');
    const places = [];
    for (const size of ['100', '1k', '10k']) {
      const { x, width } = await time.getByText(size, { exact: true }).boundingBox();
      places.push(x + width / 2);
    }
    expect(places[2] - places[1]).toBeCloseTo(places[1] - places[0], 0);
  });

  it('adds a candidate’s intervals and cliff when its name is pressed', async () => {
    const page = await open(shown(sample('run'), 'html'));
    const time = page.locator('.plot').first();
    expect(await labelsOf(time)).not.toContain('13x cliff');
    const whiskers = await time.locator(WHISKERS).count();
    await page.getByRole('button', { name: 'Vector', exact: true }).click();
    expect(await labelsOf(time)).toContain('13x cliff');
    const { measurements } = sample('run').scenarios[0].candidates.find(({ id }) => id === 'Vector');
    expect(await time.locator(WHISKERS).count()).toBe(
      whiskers + measurements.filter(({ nsPerOp }) => nsPerOp.low).length,
    );
  });

  it('fits a phone with the deciding size in view, and follows it into the dark', async () => {
    const page = await open(render(TYPES.map(sample), 'html', SCREEN), { viewport: { width: 360, height: 740 } });
    await labelsOf(page.locator('.plot').first());
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const { x, width } = await page.getByRole('columnheader', { name: '100,000', exact: true }).boundingBox();
    expect(x + width).toBeLessThan(360);
    const inkOf = () => page.evaluate(() => document.querySelector('.plot svg text').getAttribute('fill'));
    const light = await inkOf();
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(inkOf, { timeout: 60_000 }).not.toBe(light);
  });

  it.each([3, 70])('marks a change and another machine in a history of %i runs', async (count) => {
    const runs = Array.from({ length: count }, (_, i) =>
      laterRun(i, (scenario, run) => {
        if (i >= 1) atTarget(scenario, 'Deque').stepsPerOp *= 1.5;
        if (i === count - 1) run.environment.cpu = 'other';
      }),
    );
    const cwd = project(asFiles(runs));
    const { histories } = collectReports([cwd], cwd, () => {});
    const page = await open(render(histories, 'html', SCREEN));
    const steps = page.getByRole('img', { name: 'Steps for one operation' });
    expect(await labelsOf(steps)).toEqual(expect.arrayContaining(['c000000', '1.5x', 'other machine']));
  });

  it('keeps odd names as text in headings, tables, legends, labels and tooltips', async () => {
    const name = ODD_NAMES.join(' ');
    const page = await open(
      render(
        TYPES.map((type) => sampleWith(type, name)),
        'html',
        SCREEN,
      ),
    );
    const time = page.locator('.plot').first();
    expect((await labelsOf(time)).join()).toContain('</script><img');
    await time.hover();
    await page.locator('.tip').waitFor();
    for (const selector of ['h2', 'h3', 'td', 'code', '.legend button', '.tip'])
      expect(await page.locator(selector).first().textContent()).toContain(name);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('reads JUnit with odd names as well-formed XML, whose counts match its cases', async () => {
    const page = await open(shown(sample('comparison'), 'html'));
    const name = ODD_NAMES.join(' ');
    for (const type of TYPES) {
      const { tests, cases, errors } = await page.evaluate(
        (xml) => {
          const tree = new DOMParser().parseFromString(xml, 'application/xml');
          return {
            errors: tree.querySelectorAll('parsererror, img').length,
            tests: Number(tree.documentElement.getAttribute('tests')),
            cases: [...tree.querySelectorAll('testcase')].map(
              (one) => one.getAttribute('classname') + one.getAttribute('name'),
            ),
          };
        },
        shown(sampleWith(type, name + CONTROLS), 'junit'),
      );
      expect([errors, new Set(cases).size]).toEqual([0, tests]);
      expect(cases.at(-1)).toContain(name);
    }
  });
});
