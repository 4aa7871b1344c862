// Does a worker's jobs. Each imports its code on demand, since every worker pays for its imports.
import type { Jobs, Reply, Request } from '../protocol.js';
import { failureOf } from './failure.js';
import { type Host, useHost } from './host.js';
import type { CreateTask, Task } from './task.js';

/** Tells the advisor that the worker is ready. The runtime calls the results with each request and uncaught error. */
export function serve(
  host: Host,
  send: (reply: Reply) => unknown,
): { onRequest(request: Request): void; onError(error: unknown): void } {
  let task: Task = {};
  const run = async ({ job, input }: Request): Promise<unknown> => {
    if (job === 'call') {
      const { module, name, args } = input as Jobs['call'][0];
      return (await import(module))[name](...args);
    }
    const report = (size: number): void => void send({ advisor: true, size });
    if (job === 'profile') {
      const slice = input as Jobs['profile'][0];
      const stop = await host.startProfiling?.();
      for (const end = host.now() + slice.turn.wholeMs; stop && host.now() < end; ) await task.slice!(slice, report);
      return stop?.() ?? [];
    }
    if (job !== 'load') return task[job]!(input as never, report);
    const { module, setup, counts, isLight } = input as Jobs['load'][0];
    const release = isLight && !counts ? host.holdOptimiser?.() : undefined;
    const { createTask }: { createTask: CreateTask<unknown> } = await import(module);
    task = await createTask(setup, counts ? await host.startCounting!() : undefined);
    release?.();
    return undefined;
  };
  const onError = (error: unknown): void => void send({ advisor: true, failure: failureOf(error) });
  useHost(host);
  send({ advisor: true, ready: true });
  return {
    onRequest: (request) => void run(request).then((output) => send({ advisor: true, output }), onError),
    onError,
  };
}
