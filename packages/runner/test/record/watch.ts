import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DIST, project } from '../cli/project.js';

const { watchProgram } = await import(`${DIST}watch/watch.js`);

export const BIN = fileURLToPath(new URL('../../bin/container-advisor.js', import.meta.url));
export const NODE = process.execPath;

// Rewritten files are kept with the test's own.
process.env.XDG_CACHE_HOME = project();

/** Watches a command, and gives every line that repeats work, however little time it took. */
export async function watch(cwd: string, command: string[], ignore: string[] = [], options = {}) {
  const watched = await watchProgram(command, { cwd, ignore, stdio: 'capture', ...options });
  const all = watched.groups.flatMap((group) => group.leads.map((lead) => ({ idiom: lead.idiom, ...lead.repeat })));
  const leads = all.filter(({ idiom }) => idiom !== null);
  return { ...watched, all, leads, lines: leads.map(({ file, line }) => `${file}:${line}`).sort() };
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
