import { type ChildProcess, fork } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { OWN_GROUP } from '../../../system/leftovers.js';
import type { Scratch } from '../../../system/scratch.js';
import { Failed, type Failure } from '../../failure.js';
import type { JobName, Jobs, Reply } from '../../protocol.js';
import type { Worker } from '../../runtime.js';

const ENTRY = fileURLToPath(new URL('./main.js', import.meta.url));

/** With a `compileLog`, V8 writes to it what it optimises, which tells the worker when its code has settled. */
function launch(flags: readonly string[], compileLog: string | null, scratch: Scratch): ChildProcess {
  // Coverage that the caller collects for its own tests would slow the candidates, and some more than others.
  // Reading extra certificates can double the time that Node takes to start.
  const env = {
    ...process.env,
    NODE_V8_COVERAGE: '',
    NODE_EXTRA_CA_CERTS: undefined,
    CONTAINER_ADVISOR_SCRATCH: scratch.folder,
    CONTAINER_ADVISOR_COMPILE_LOG: compileLog ?? undefined,
  };
  const log = compileLog === null ? [] : [openSync(compileLog, 'a')];
  // V8 cuts this path at 128 bytes, so it is given the descriptor's wherever there is one.
  const logPath = process.platform === 'win32' ? compileLog : '/dev/fd/4';
  const tracing =
    log.length > 0 ? ['--trace-opt', '--redirect-code-traces', `--redirect-code-traces-to=${logPath}`] : [];
  try {
    return fork(ENTRY, [], {
      execArgv: [...flags, ...tracing],
      env,
      detached: OWN_GROUP,
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', ...log],
    });
  } finally {
    log.forEach(closeSync);
  }
}

/** A worker in a child process, which cannot reach our stdout. */
export class NodeProcess implements Worker {
  private readonly process: ChildProcess;
  private readonly kill: () => void;
  private readonly started: Promise<void>;
  private readonly ended: Promise<void>;
  private death: Failure | undefined;
  private onReply: (reply: Reply) => void = () => {};

  constructor(
    flags: readonly string[],
    compileLog: string | null,
    private readonly scratch: Scratch,
  ) {
    scratch.signal?.throwIfAborted();
    const child = launch(flags, compileLog, scratch);
    this.process = child;
    this.kill = child.pid === undefined ? () => {} : scratch.adopt(child.pid);
    let stderr = '';
    let isOutOfMemory = false;
    child.stderr?.on('data', (chunk: Buffer) => {
      stderr = stderr.slice(-200) + chunk.toString();
      isOutOfMemory ||= /heap out of memory|Allocation failed|invalid (size|table size|array length)/i.test(stderr);
    });
    child.on('message', (reply: Reply) => reply?.advisor === true && this.onReply(reply));
    this.ended = new Promise((resolve) => {
      const end = (message: string): void => {
        this.death = isOutOfMemory ? { cause: 'memory', message: 'ran out of memory' } : { cause: 'exited', message };
        this.onReply({ advisor: true, failure: this.death });
        resolve();
      };
      child.on('error', (error) => child.pid === undefined && end(`could not be started (${error.message})`));
      child.once('exit', (code, signal) => {
        this.kill();
        // Its last words may still be in the pipe, which a process that has left its group could hold open for ever.
        const timer = setTimeout(() => child.stderr?.destroy(), 100);
        const finish = (): void => {
          clearTimeout(timer);
          end(signal ? `was ended by ${signal}` : `ended its process with exit code ${code}`);
        };
        if (child.stderr?.closed === false) child.stderr.once('close', finish);
        else finish();
      });
    });
    this.started = new Promise((resolve) => {
      this.onReply = () => resolve();
    });
  }

  async request<Job extends JobName>(job: Job, input: Jobs[Job][0], silenceMs: number): Promise<Jobs[Job][1]> {
    await this.started;
    const reply = this.death ? { failure: this.death } : await this.exchange(job, input, silenceMs);
    this.scratch.signal?.throwIfAborted();
    if ('failure' in reply) throw new Failed(reply.failure);
    return reply.output as Jobs[Job][1];
  }

  stop(): Promise<void> {
    this.kill();
    return this.ended;
  }

  private exchange(
    job: JobName,
    input: unknown,
    silenceMs: number,
  ): Promise<{ output: unknown } | { failure: Failure }> {
    return new Promise((resolve) => {
      let place: { size?: number } = {};
      const timer = setTimeout(
        () => {
          const message = `gave no answer for ${(silenceMs / 1000).toFixed(1)} s`;
          this.onReply({ advisor: true, failure: { cause: 'silent', message } });
          this.kill();
        },
        Math.min(silenceMs, 2 ** 31 - 1),
      );
      this.onReply = (reply) => {
        if ('size' in reply) {
          place = { size: reply.size };
          timer.refresh();
        } else if (!('ready' in reply)) {
          clearTimeout(timer);
          this.onReply = () => {};
          resolve('failure' in reply ? { failure: { ...place, ...reply.failure } } : reply);
        }
      };
      this.process.send({ job, input }, () => {});
    });
  }
}
