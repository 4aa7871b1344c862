import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const DIST = new URL('../../dist/', import.meta.url).href;

const root = realpathSync(mkdtempSync(join(tmpdir(), 'advisor-test-')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder with these files, which lasts until the test file ends. */
export function project(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(root, 'project '));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
