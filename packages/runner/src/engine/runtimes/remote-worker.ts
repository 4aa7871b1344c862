import { Failed, type Failure } from '../failure.js';
import type { JobName, Jobs, Reply, Request } from '../protocol.js';
import type { Worker } from '../runtime.js';

/** The advisor's side of the talk with a worker. A subclass carries the messages, and can kill it. */
export abstract class RemoteWorker implements Worker {
  private readonly started: Promise<void>;
  private readonly ended: Promise<void>;
  private onEnd: () => void = () => {};
  private onReply: (reply: Reply) => void = () => {};
  private death: Failure | undefined;

  constructor(private readonly signal: AbortSignal | undefined) {
    signal?.throwIfAborted();
    this.started = new Promise((resolve) => {
      this.onReply = () => resolve();
    });
    this.ended = new Promise((resolve) => {
      this.onEnd = resolve;
    });
  }

  async request<Job extends JobName>(job: Job, input: Jobs[Job][0], silenceMs: number): Promise<Jobs[Job][1]> {
    await this.started;
    const reply = this.death ? { failure: this.death } : await this.exchange({ job, input }, silenceMs);
    this.signal?.throwIfAborted();
    if ('failure' in reply) throw new Failed(reply.failure);
    return reply.output as Jobs[Job][1];
  }

  stop(): Promise<void> {
    this.kill();
    return this.ended;
  }

  protected abstract send(request: Request): void;

  /** `end` has to follow. */
  protected abstract kill(): void;

  protected receive(reply: Reply): void {
    this.onReply(reply);
  }

  protected end(death: Failure): void {
    this.death ??= death;
    this.onReply({ advisor: true, failure: this.death });
    this.onEnd();
  }

  private exchange(request: Request, silenceMs: number): Promise<{ output: unknown } | { failure: Failure }> {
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
      this.send(request);
    });
  }
}
