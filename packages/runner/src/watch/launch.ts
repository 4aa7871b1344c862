// Runs the program as a shell would: our stdin, stdout and stderr are its own, and it gets each signal once.
import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { FOLDER_VARIABLE } from './protocol.cjs';

export interface Ending {
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly elapsedMs: number;
  /** Whether a signal asked it to stop, so that its length says nothing about its work. */
  readonly wasStopped: boolean;
  /** What it printed. Empty unless `stdio` is `capture`. */
  readonly stdout: string;
  readonly stderr: string;
}

export interface LaunchOptions {
  readonly cwd: string;
  /** Added to our own environment. */
  readonly env?: NodeJS.ProcessEnv;
  /** `inherit`, the default, hands the program our own streams. `capture` gives it no input, and keeps its output. */
  readonly stdio?: 'inherit' | 'capture';
}

const PRELOAD = fileURLToPath(new URL('./preload.cjs', import.meta.url));
const IS_WINDOWS = process.platform === 'win32';
const SIGNALS: readonly NodeJS.Signals[] = IS_WINDOWS
  ? ['SIGINT']
  : ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];
const WITNESS_WAIT_MS = 200;

/**
 * Ctrl-C goes to the whole process group, and `kill` to us alone. A process in the group that dies of any signal
 * tells the two apart. It also ends when we do, because its input closes.
 */
class Witness {
  private child!: ChildProcess;
  private death!: Promise<unknown>;

  constructor() {
    this.start();
  }

  private start(): void {
    this.child = spawn('/bin/sh', ['-c', 'ulimit -c 0; read line'], { stdio: ['pipe', 'ignore', 'ignore'] });
    this.death = once(this.child, 'exit').catch(() => new Promise(() => {}));
  }

  async sawSignal(): Promise<boolean> {
    const { child } = this;
    const isDead = await Promise.race([this.death.then(() => true), sleep(WITNESS_WAIT_MS, false, { ref: false })]);
    if (isDead && child === this.child) this.start();
    return isDead;
  }

  dismiss(): void {
    this.child.kill('SIGKILL');
  }
}

function startProgram([name, ...args]: readonly string[], given: LaunchOptions, folder: string): ChildProcess {
  const preload = `--require "${PRELOAD.replace(/["\\]/g, '\\$&')}"`;
  const env = { ...process.env, ...given.env, [FOLDER_VARIABLE]: folder } as NodeJS.ProcessEnv;
  env.NODE_OPTIONS = `${preload} ${env.NODE_OPTIONS ?? ''}`.trim();
  const stdio: StdioOptions = given.stdio === 'capture' ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const options = { cwd: given.cwd, env, stdio };
  if (!IS_WINDOWS || /^node$|\.exe$/i.test(name)) return spawn(name, args, options);
  // npm and its kin are batch files there, which only a shell can start.
  const words = [name, ...args].map((word) =>
    /^[\w./\\:=@-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`,
  );
  return spawn(words.join(' '), { ...options, shell: true });
}

export async function launch(command: readonly string[], options: LaunchOptions, folder: string): Promise<Ending> {
  const witness = IS_WINDOWS ? null : new Witness();
  let program: ChildProcess | undefined;
  let isOver = false;
  let wasStopped = false;
  const relay = async (signal: NodeJS.Signals): Promise<void> => {
    wasStopped = true;
    if (witness !== null && !(await witness.sawSignal())) program?.kill(signal);
    if (isOver) witness?.dismiss();
  };
  for (const signal of SIGNALS) process.on(signal, relay);
  const startedAt = performance.now();
  try {
    program = startProgram(command, options, folder);
    const printed = [program.stdout, program.stderr].map((stream) => (stream ? text(stream) : ''));
    const [exitCode, signal] = await once(program, 'exit');
    const elapsedMs = performance.now() - startedAt;
    const [stdout, stderr] = await Promise.all(printed);
    return { exitCode, signal, elapsedMs, wasStopped: wasStopped || signal !== null, stdout, stderr };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT' ? 'there is no such command' : code === 'EACCES' ? 'it is not executable' : message;
    const mend = /\.[cm]?[jt]s$/.test(command[0])
      ? `Write: record -- node ${command[0]}`
      : 'Write it after -- as you would in a shell, without quotes around the whole.';
    throw new InputError(`Cannot run ${quote(command[0])}: ${reason}. ${mend}`);
  } finally {
    isOver = true;
    for (const signal of SIGNALS) process.off(signal, relay);
    witness?.dismiss();
  }
}
