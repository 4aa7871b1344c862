import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { loadScenarios, type ScenarioFlags } from '../../src/scenario/index.js';

export const BUILTINS = fileURLToPath(new URL('../../../../scenarios', import.meta.url));
export const MAP = 'kind: map\noperations: { get: 1 }\n';

/** A folder with these files, removed after the test. */
export function folderWith(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(tmpdir(), 'scenario-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Loads the text as q.yaml. */
export function load(text: string | Buffer, flags: ScenarioFlags = {}, beside: Record<string, string | Buffer> = {}) {
  return loadScenarios(['q.yaml'], flags, folderWith({ 'q.yaml': text, ...beside }), BUILTINS)[0];
}

/** The message of the InputError that the action must throw. */
export function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return expect.unreachable('the input was accepted');
}
