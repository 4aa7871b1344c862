import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Emit, Failure, JobName, Jobs, Reply } from './protocol.js';

const ENTRY = fileURLToPath(new URL('./worker/main.js', import.meta.url));

export type Outcome<T> = { readonly output: T; readonly failure?: undefined } | { readonly failure: Failure };

/** A child process that does jobs one at a time. It cannot reach our stdout, and is killed when it falls silent. */
export class Child {
  private readonly process: ChildProcess;
  private readonly started: Promise<void>;
  private readonly ended: Promise<void>;
  private death: Failure | undefined;
  private onReply: (reply: Reply) => void = () => {};

  constructor(flags: readonly string[], env: NodeJS.ProcessEnv) {
    this.process = fork(ENTRY, [], {
      execArgv: [...flags],
      env,
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let stderr = '';
    let isOutOfMemory = false;
    this.process.stderr?.on('data', (chunk: Buffer) => {
      stderr = stderr.slice(-200) + chunk.toString();
      isOutOfMemory ||= /heap out of memory|Allocation failed|invalid (size|table size|array length)/i.test(stderr);
    });
    this.process.on('message', (reply: Reply) => reply?.advisor === true && this.onReply(reply));
    this.ended = new Promise((resolve) => {
      const end = (message: string): void => {
        this.death = isOutOfMemory ? { cause: 'memory', message: 'ran out of memory' } : { cause: 'exited', message };
        this.onReply({ advisor: true, failure: this.death });
        resolve();
      };
      this.process.on(
        'error',
        (error) => this.process.pid === undefined && end(`could not be started (${error.message})`),
      );
      this.process.once('exit', (code, signal) => {
        const message = signal ? `was ended by ${signal}` : `ended its process with exit code ${code}`;
        // Its last words may still be in the pipe, which a grandchild could hold open for ever.
        const timer = setTimeout(() => this.process.stderr?.destroy(), 100);
        const finish = (): void => {
          clearTimeout(timer);
          end(message);
        };
        if (this.process.stderr?.closed === false) this.process.stderr.once('close', finish);
        else finish();
      });
    });
    this.started = new Promise((resolve) => {
      this.onReply = () => resolve();
    });
  }

  /** Runs a job. The child is killed once it has reported nothing for `silenceMs`: no timer can stop it from within. */
  async request<Job extends JobName>(
    job: Job,
    input: Jobs[Job][0],
    silenceMs: number,
    emit?: Emit,
  ): Promise<Outcome<Jobs[Job][1]>> {
    await this.started;
    if (this.death) return { failure: this.death };
    return new Promise((resolve) => {
      const timer = setTimeout(
        () => {
          settle({ failure: { cause: 'silent', message: `gave no answer for ${(silenceMs / 1000).toFixed(1)} s` } });
          this.process.kill('SIGKILL');
        },
        Math.min(silenceMs, 2 ** 31 - 1),
      );
      const settle = (outcome: Outcome<Jobs[Job][1]>): void => {
        clearTimeout(timer);
        this.onReply = () => {};
        resolve(outcome);
      };
      this.onReply = (reply) => {
        if ('reading' in reply) {
          timer.refresh();
          emit?.(reply.reading);
        } else if ('failure' in reply) settle({ failure: reply.failure });
        else if ('output' in reply) settle({ output: reply.output as Jobs[Job][1] });
      };
      this.process.send({ job, input }, () => {});
    });
  }

  /** Kills the process at once, and resolves when it is gone. */
  stop(): Promise<void> {
    this.process.kill('SIGKILL');
    return this.ended;
  }
}
