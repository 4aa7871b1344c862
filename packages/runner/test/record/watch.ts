import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DIST } from '../cli/project.js';

const { watchProgram } = await import(`${DIST}commands/record/record.js`);
const { suspectsIn } = await import(`${DIST}watch/suspects.js`);

export const BIN = fileURLToPath(new URL('../../bin/container-advisor.js', import.meta.url));
export const NODE = process.execPath;

/** Watches a command, and gives every line that shows an idiom, however little time it took. */
export async function watch(cwd: string, command: string[], ignore: string[] = []) {
  const watched = await watchProgram(command, { cwd, ignore });
  const suspects = suspectsIn(watched.recording, watched.places);
  const leads = suspects.flatMap((suspect) =>
    suspect.leads.map((lead) => ({ idiom: lead.idiom, ...lead.observation })),
  );
  return { ...watched, suspects, leads, lines: leads.map(({ file, line }) => `${file}:${line}`).sort() };
}

export function run(cwd: string, args: string[], options = {}) {
  return spawnSync(NODE, args, { cwd, encoding: 'utf8', ...options });
}

export function record(cwd: string, flags: string[], args: string[], options = {}) {
  return run(cwd, [BIN, 'record', ...flags, '--', NODE, ...args], options);
}

/** Two lines, of which the second shifts 300 times. */
export const QUEUE =
  'const queue = Array.from({ length: 300 }, (_, i) => i);\nwhile (queue.length > 0) queue.shift();\n';
