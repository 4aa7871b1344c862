import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/container-advisor.js', import.meta.url));

/** One round, and a budget that is never reached, so that no outcome depends on the clock. */
export const BRIEFLY = ['--rounds', '1', '--budget', '10m'];
export const TINY_MAP = ['--kind', 'map', '--ops', 'get=2,set=1,delete=1', '--sizes', '8'];

/** Starts the real binary. */
export function start(cwd: string, args: readonly string[], env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<typeof output & { code: number | null }>((resolve) =>
    child.on('close', (code) => resolve({ ...output, code })),
  );
  return { child, ended };
}

export const advisor = (cwd: string, ...args: string[]) => start(cwd, args).ended;

/** Runs one scenario, and gives its result with the candidates by id. */
export async function measure(cwd: string, ...args: string[]) {
  const outcome = await advisor(cwd, 'run', '--format', 'json', ...BRIEFLY, ...args);
  if (outcome.stdout === '') throw new Error(`No report: ${outcome.stderr}`);
  const report = JSON.parse(outcome.stdout);
  const [result] = report.scenarios;
  return { ...outcome, report, result, by: Object.fromEntries(result.candidates.map((each) => [each.id, each])) };
}

/** The source of a candidate that wraps Map. `operations` replace its own. */
export const mapCandidate = (id: string, operations = '') => `{
  id: ${JSON.stringify(id)}, kind: 'map', create: () => new Map(),
  operations: { get: (m, k) => m.get(k), set: (m, k, v) => m.set(k, v), delete: (m, k) => m.delete(k), ${operations} },
}`;
