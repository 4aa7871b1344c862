import { spawn } from 'node:child_process';
import { OWN_GROUP, removeAtEnd } from './leftovers.js';

const KEPT_OF_LOG = 4000;

export interface Launch {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** Runs the command in a shell, and takes all that it prints for its log. */
  readonly shell?: boolean;
  readonly signal?: AbortSignal;
}

export interface Ending {
  /** Such as "exit code 2". Null when it succeeded. */
  readonly failure: string | null;
  readonly stdout: string;
  /** The end of its messages. */
  readonly log: string;
}

/** Runs a program in a process group of its own, so that nothing that it starts outlives it or the advisor. */
export async function runProgram(command: string, args: readonly string[], launch: Launch): Promise<Ending> {
  const { cwd, env, shell = false, signal } = launch;
  signal?.throwIfAborted();
  const child = spawn(command, args, { cwd, env, shell, detached: OWN_GROUP, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = child.pid === undefined ? (): void => {} : removeAtEnd(child.pid);
  signal?.addEventListener('abort', kill);
  let [stdout, log] = ['', ''];
  const note = (text: string): void => {
    log = (log + text).slice(-KEPT_OF_LOG);
  };
  child.stderr.setEncoding('utf8').on('data', note);
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    if (shell) note(text);
    else stdout += text;
  });
  const failure = await new Promise<string | null>((resolve) => {
    child.once('error', (error) => resolve(error.message));
    child.once('exit', () => {
      if (!shell) return;
      kill();
      // A daemon that left the group could hold the pipes open for ever.
      setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), 500).unref();
    });
    child.once('close', (code, by) => resolve(code === 0 ? null : (by ?? `exit code ${code}`)));
  });
  kill();
  signal?.removeEventListener('abort', kill);
  signal?.throwIfAborted();
  return { failure, stdout, log: log.trim() };
}
