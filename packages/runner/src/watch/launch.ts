// Runs the program as a shell would: our stdin, stdout and stderr are its own, and it gets each signal once.
import { type ChildProcess, type StdioOptions, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, fstatSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { nodeOptionsFor, PRELOAD_FLAG } from './children.cjs';
import { FOLDER_VARIABLE, STACK_FLAG } from './protocol.cjs';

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

const LEAST_SYSTEM_STACK_KB = 7000;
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

/** The descriptors that we were started with beyond the first three, each at its own number. */
function otherDescriptors(): (number | 'ignore')[] {
  const open = (existsSync('/dev/fd') ? readdirSync('/dev/fd') : []).map(Number).flatMap((fd) => {
    try {
      return fd > 2 ? [{ fd, stats: fstatSync(fd) }] : [];
    } catch {
      // The one that listed the folder.
      return [];
    }
  });
  // Node's own are event queues, which have no type, and pipes of which it holds both ends.
  const given = open.filter(({ fd, stats }) =>
    stats.isFIFO()
      ? !open.some((other) => other.fd !== fd && other.stats.ino === stats.ino)
      : stats.isFile() || stats.isSocket() || stats.isDirectory() || stats.isCharacterDevice(),
  );
  const count = Math.max(2, ...given.map(({ fd }) => fd)) - 2;
  return Array.from({ length: count }, (_, i) => (given.some(({ fd }) => fd === i + 3) ? i + 3 : 'ignore'));
}

/** NODE_OPTIONS cannot hold the size of the stack. The recorder takes the flag out of `process.execArgv` again. */
function withDeepStack([name, ...args]: readonly string[]): string[] {
  const isNode = name === process.execPath || /^node(js)?$/.test(basename(name));
  if (IS_WINDOWS || !isNode) return args;
  const limit = spawnSync('/bin/sh', ['-c', 'ulimit -s'], { encoding: 'utf8' }).stdout?.trim();
  return limit === 'unlimited' || Number(limit) >= LEAST_SYSTEM_STACK_KB ? [STACK_FLAG, ...args] : args;
}

function startProgram(
  command: readonly string[],
  given: LaunchOptions,
  folder: string,
  descriptors: readonly (number | 'ignore')[],
): ChildProcess {
  const env = { ...process.env, ...given.env, [FOLDER_VARIABLE]: folder } as NodeJS.ProcessEnv;
  env.NODE_OPTIONS = nodeOptionsFor(command, `${PRELOAD_FLAG} ${env.NODE_OPTIONS ?? ''}`, given.cwd, folder);
  const [name] = command;
  const args = env.NODE_OPTIONS.includes(PRELOAD_FLAG) ? withDeepStack(command) : command.slice(1);
  const stdio: StdioOptions = given.stdio === 'capture' ? ['ignore', 'pipe', 'pipe'] : [0, 1, 2, ...descriptors];
  const options = { cwd: given.cwd, env, stdio };
  if (!IS_WINDOWS || /^node$|\.exe$/i.test(name)) return spawn(name, args, options);
  // npm and its kin are batch files there, which only a shell can start.
  const words = [name, ...args].map((word) =>
    /^[\w./\\:=@-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`,
  );
  return spawn(words.join(' '), { ...options, shell: true });
}

export async function launch(command: readonly string[], options: LaunchOptions, folder: string): Promise<Ending> {
  const descriptors = otherDescriptors();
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
    program = startProgram(command, options, folder, descriptors);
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
