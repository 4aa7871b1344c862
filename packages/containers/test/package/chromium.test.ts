import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { it, onTestFinished } from 'vitest';
import { Project } from './project.js';
import { SMOKE, SMOKE_RESULT } from './roster.js';

const project = new Project('containers');

const MISSING = 'Chromium was not found: put chromium on PATH, or set CHROMIUM_PATH.';
const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .find((path) => existsSync(path));

const MAIN = `
import * as library from '/dist/esm/index.js';
const disposed = [];
const owned = (name) => new library.UniqueHandle(name, (value) => disposed.push(value));
{
  using first = owned('first');
  using second = new library.Vector([owned('second').share()], { dispose: true });
}
let chain = owned('end of the chain');
for (let count = 0; count < 100000; count++) chain = new library.UniqueHandle(chain);
chain.dispose();
const doubled = new library.Deque([1, 2, 3]).values().map((value) => 2 * value).take(2).toArray();
export const result = { containers: ${SMOKE}, disposed, doubled, hasSymbol: 'dispose' in Symbol };
`;

// The real Symbol.dispose cannot be deleted, so Symbol itself is replaced by a copy without it.
const HIDE_SYMBOL = `{
  const real = Symbol;
  globalThis.Symbol = function (description) { return real(description); };
  for (const name of Object.getOwnPropertyNames(real)) if (!/dispose/i.test(name)) Symbol[name] = real[name];
}`;

/** Serves the package as it was packed, with no bundler between it and the browser. */
async function serve(): Promise<string> {
  project.write('node_modules/@container-advisor/containers/main.js', transformSync(MAIN, { target: 'es2022' }).code);
  const server = createServer((request, response) => {
    const path = join(project.installed, request.url!);
    const isScript = path.endsWith('.js') && existsSync(path);
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? readFileSync(path) : '<!doctype html>');
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

it('runs in Chromium, with and without Symbol.dispose', async ({ expect, skip }) => {
  if (!executablePath && process.env.CI) throw new Error(MISSING);
  skip(!executablePath, MISSING);
  const url = await serve();
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  for (const hide of [false, true]) {
    const page = await browser.newPage();
    if (hide) await page.addInitScript(HIDE_SYMBOL);
    await page.goto(url);
    expect(await page.evaluate(`import('/main.js').then((main) => main.result)`)).toEqual({
      containers: SMOKE_RESULT,
      disposed: ['second', 'first', 'end of the chain'],
      doubled: [2, 4],
      hasSymbol: hide ? false : expect.any(Boolean),
    });
  }
});
